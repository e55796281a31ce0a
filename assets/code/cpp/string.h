// <string>

struct string {
    typedef char *iterator, *const_iterator, value_type;
    typedef size_t size_type;
    static const size_t npos = -1;

    char* items_;
    size_t size_ = 0, capacity_ = 15;

    string() : items_((char*)calloc(16, 1)) {}
    string(const char* text) : string() { append(text, strlen(text)); }
    string(const char* text, size_t count) : string() { append(text, count); }
    string(size_t count, char letter) : string() { resize(count, letter); }
    string(const string& other) : string() { append(other.items_, other.size_); }
    ~string() { free(items_); }
    string& operator=(const string& other) { return this == &other ? *this : (clear(), append(other.items_, other.size_)); }
    string& operator=(char letter) { return clear(), *this += letter; }

    size_t size() { return size_; }
    size_t length() { return size_; }
    bool empty() { return size_ == 0; }
    char* c_str() { return items_; }
    char* data() { return items_; }
    char* begin() { return items_; }
    char* end() { return items_ + size_; }
    char& operator[](size_t index) {
        if (index > size_) __out_of_bounds(index, size_);
        return items_[index];
    }
    char& at(size_t index) { return (*this)[index == size_ ? -1 : index]; }
    char& front() { return at(0); }
    char& back() { return at(size_ - 1); }

    string& append(const char* text, size_t count) {
        char* old = NULL;
        if (size_ + count > capacity_) {
            old = items_;
            items_ = (char*)memcpy(malloc((capacity_ = 2 * (size_ + count)) + 1), old, size_);
        }
        memcpy(items_ + size_, text, count);
        items_[size_ += count] = 0;
        return free(old), *this;
    }
    string& append(const string& text) { return append(text.items_, text.size_); }
    string& operator+=(const string& text) { return append(text); }
    string& operator+=(const char* text) { return append(text, strlen(text)); }
    string& operator+=(char letter) { return append(&letter, 1); }
    void push_back(char letter) { append(&letter, 1); }
    void pop_back() { back() = 0, --size_; }
    void clear() { items_[size_ = 0] = 0; }
    void reserve(size_t) {}
    void resize(size_t count, char letter = 0) {
        while (size_ < count) push_back(letter);
        items_[size_ = count] = 0;
    }
    string substr(size_t from = 0, size_t count = npos) { return string(&(*this)[from], count < size_ - from ? count : size_ - from); }
    string& insert(size_t at, const string& text) { return *this = substr(0, at) + text + substr(at); }
    string& erase(size_t at, size_t count = npos) { return *this = substr(0, at) + (count < size_ - at ? substr(at + count) : ""); }
    size_t find(const string& part, size_t from = 0) {
        char* found = from > size_ ? NULL : strstr(items_ + from, part.items_);
        return found ? found - items_ : npos;
    }
    size_t find(char letter, size_t from = 0) { return find(string(1, letter), from); }
    int compare(const string& other) { return strcmp(items_, other.items_); }
};

string operator+(string left, const string& right) { return left += right; }
string operator+(string left, char right) { return left += right; }
string operator+(char left, const string& right) { return string(1, left) += right; }
bool operator==(const string& a, const string& b) { return a.compare(b) == 0; }
bool operator!=(const string& a, const string& b) { return a.compare(b) != 0; }
bool operator<(const string& a, const string& b) { return a.compare(b) < 0; }
bool operator>(const string& a, const string& b) { return a.compare(b) > 0; }
bool operator<=(const string& a, const string& b) { return a.compare(b) <= 0; }
bool operator>=(const string& a, const string& b) { return a.compare(b) >= 0; }

template <class T>
string to_string(T value) {
    char text[400];
    return sprintf(text, T(0.5) != 0 ? "%f" : value < 0 ? "%ld" : "%lu", +value), text;
}
template <class T>
T __parsed(const string& text, const char* format) {
    T value;
    if (sscanf(text.c_str(), format, &value) != 1) __failed();
    return value;
}
int stoi(const string& text) { return __parsed<int>(text, "%d"); }
float stof(const string& text) { return __parsed<float>(text, "%f"); }
double stod(const string& text) { return __parsed<double>(text, "%lf"); }
