// <iostream>, <iomanip> and <sstream>.

typedef long streamsize;
enum __Manipulator { endl, flush, fixed, scientific, defaultfloat, left, right, boolalpha, noboolalpha, showpos, noshowpos, showpoint, dec, hex, oct, ws };
struct __Width { int count; };
struct __Precision { int digits; };
struct __Fill { char letter; };
__Width setw(int count) { return {count}; }
__Precision setprecision(int digits) { return {digits}; }
__Fill setfill(char letter) { return {letter}; }

struct ios {
    static void sync_with_stdio(bool = true) {}
};
typedef ios ios_base;

// One class serves both ways, so that a stringstream needs only one base.
struct ostream {
    enum Device { CONSOLE, NOWHERE, STRING };
    Device device_;
    string text_;
    size_t read_ = 0;
    int width_ = 0, precision_ = 6;
    char fill_ = ' ', real_ = 'g', base_ = 'd';
    bool isLeft_ = false, spellsBool_ = false, showsPlus_ = false, showsPoint_ = false, failed_ = false;

    ostream(Device device) : device_(device) {}

    void write_(const char* text) {
        if (device_ == CONSOLE) printf("%s", text);
        if (device_ == STRING) text_ += text;
    }
    ostream& put(char letter) {
        char text[] = {letter, 0};
        return write_(text), *this;
    }
    ostream& operator<<(const char* text) {
        if (isLeft_) write_(text);
        for (long count = width_ == 0 ? 0 : width_ - (long)strlen(text); count > 0; --count) put(fill_);
        if (!isLeft_) write_(text);
        return width_ = 0, *this;
    }
    ostream& operator<<(char letter) {
        char text[] = {letter, 0};
        return *this << text;
    }
    ostream& whole_(long value, char form) {
        char text[32], format[] = {'%', showsPlus_ ? '+' : '-', 'l', base_ == 'd' ? form : base_, 0};
        return sprintf(text, format, value), *this << text;
    }
    ostream& operator<<(double value) {
        char text[400], format[] = {'%', showsPlus_ ? '+' : '-', showsPoint_ ? '#' : '-', '.', '*', real_, 0};
        return sprintf(text, format, precision_, value), *this << text;
    }
    ostream& operator<<(int value) { return whole_(base_ == 'd' ? (long)value : (long)(unsigned)value, 'd'); }
    ostream& operator<<(long value) { return whole_(value, 'd'); }
    ostream& operator<<(long long value) { return whole_(value, 'd'); }
    ostream& operator<<(unsigned value) { return whole_(value, 'u'); }
    ostream& operator<<(unsigned long value) { return whole_(value, 'u'); }
    ostream& operator<<(unsigned long long value) { return whole_(value, 'u'); }
    ostream& operator<<(unsigned char letter) { return *this << (char)letter; }
    ostream& operator<<(signed char letter) { return *this << (char)letter; }
    ostream& operator<<(bool value) { return spellsBool_ ? *this << (value ? "true" : "false") : *this << (int)value; }
    ostream& operator<<(const string& text) { return *this << text.c_str(); }
    ostream& operator<<(const void* pointer) {
        char text[32];
        return sprintf(text, "%p", pointer), *this << (pointer ? text : "0");
    }
    ostream& operator<<(__Width width) { return width_ = width.count, *this; }
    ostream& operator<<(__Precision precision) { return precision_ = precision.digits, *this; }
    ostream& operator<<(__Fill fill) { return fill_ = fill.letter, *this; }
    ostream& operator<<(__Manipulator what) {
        if (what == endl) write_("\n");
        if (what >= fixed && what <= defaultfloat) real_ = "feg"[what - fixed];
        if (what == left || what == right) isLeft_ = what == left;
        if (what == boolalpha || what == noboolalpha) spellsBool_ = what == boolalpha;
        if (what == showpos || what == noshowpos) showsPlus_ = what == showpos;
        if (what == showpoint) showsPoint_ = true;
        if (what >= dec && what <= oct) base_ = "dxo"[what - dec];
        return *this;
    }
    void precision(int digits) { precision_ = digits; }
    void width(int count) { width_ = count; }
    void fill(char letter) { fill_ = letter; }
    void flush() {}
    void tie(void*) {}

    template <class T>
    ostream& scan_(const char* format, T& value) {
        if (failed_) return *this;
        char counting[16];
        int length = 0;
        const int count = device_ == CONSOLE ? scanf(format, &value) : sscanf(text_.c_str() + read_, strcat(strcpy(counting, format), "%n"), &value, &length);
        read_ += length;
        if (count == 0) value = 0;
        return failed_ = count != 1, *this;
    }
    ostream& operator>>(int& value) { return scan_("%d", value); }
    ostream& operator>>(unsigned& value) { return scan_("%u", value); }
    ostream& operator>>(short& value) { return scan_("%hd", value); }
    ostream& operator>>(long& value) { return scan_("%ld", value); }
    ostream& operator>>(unsigned long& value) { return scan_("%lu", value); }
    ostream& operator>>(long long& value) { return scan_("%lld", value); }
    ostream& operator>>(float& value) { return scan_("%f", value); }
    ostream& operator>>(double& value) { return scan_("%lf", value); }
    ostream& operator>>(char& value) { return scan_(" %c", value); }
    ostream& operator>>(bool& value) { return scan_("%hhd", value); }
    ostream& operator>>(char* word) { return scan_("%s", *word); }
    ostream& operator>>(string& word) {
        char letters[4001];
        if (*this >> letters) word = letters;
        return *this;
    }
    ostream& operator>>(__Manipulator) {
        while (isspace(peek())) get();
        return *this;
    }
    int peek() { return device_ == CONSOLE ? __peek() : read_ < text_.size() ? (unsigned char)text_[read_] : EOF; }
    int get() {
        if (device_ == CONSOLE) return getchar();
        return read_ < text_.size() ? (unsigned char)text_[read_++] : (failed_ = true, EOF);
    }
    ostream& get(char& letter) { return letter = get(), *this; }
    ostream& ignore(long count = 1, int last = EOF) {
        while (count-- > 0 && peek() != EOF && get() != last) {}
        return *this;
    }
    bool fail() { return failed_; }
    bool good() { return !failed_; }
    bool eof() { return device_ == STRING && peek() == EOF; }
    void clear() { failed_ = false; }
    explicit operator bool() { return !failed_; }
};
typedef ostream istream;

ostream cout(ostream::CONSOLE), cin(ostream::CONSOLE), cerr(ostream::NOWHERE), clog(ostream::NOWHERE);

istream& getline(istream& in, string& line, char last = '\n') {
    line.clear();
    in.failed_ = in.failed_ || in.eof();
    while (!in.failed_ && !in.eof()) {
        const char letter = in.device_ == ostream::CONSOLE ? __take() : in.get();
        if (letter == last) break;
        line += letter;
    }
    return in;
}

struct stringstream : ostream {
    stringstream(const string& text = "") : ostream(STRING) { text_ = text; }
    string str() { return text_; }
    void str(const string& text) { text_ = text, read_ = 0; }
};
typedef stringstream ostringstream, istringstream;
