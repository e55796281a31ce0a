#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace pixelstep {

/// A source as its tokens, without comments. It is only as exact as proposing an edit needs: each is then tried.
class SourceWords {
public:
    enum class Kind : std::uint8_t { Name, Call, Keyword, Number, Sign, Other };
    struct Word {
        std::string_view text;
        Kind kind = Kind::Other;
        int line = 0;
        int depth = 0;  ///< Of round and square brackets. Those of a pair are outside it.
    };

    /// The text must outlive it.
    SourceWords(const std::string& text, bool isPython);

    const std::string& text() const { return text_; }
    bool isPython() const { return isPython_; }
    std::size_t size() const { return words_.size(); }
    /// An empty word, for any index that there is none at.
    const Word& operator[](std::size_t index) const { return index < words_.size() ? words_[index] : none_; }
    bool is(std::size_t index, std::initializer_list<std::string_view> texts) const;
    bool hasName(std::string_view name) const;

    std::size_t begin(std::size_t index) const { return words_[index].text.data() - text_.data(); }
    std::size_t end(std::size_t index) const { return begin(index) + words_[index].text.size(); }
    /// The source from one word to another, both included.
    std::string between(std::size_t first, std::size_t last) const {
        return text_.substr(begin(first), end(last) - begin(first));
    }

    /// The bracket that closes this one. The last word if none does.
    std::size_t closer(std::size_t opener) const;
    /// The last word of the operand that starts here, such as `p[i].x` or `abs(d)`.
    std::size_t endOfOperand(std::size_t first) const;
    /// The last word of the arithmetic that starts here.
    std::size_t endOfSum(std::size_t first) const;
    /// Whether an operand that is read starts here.
    bool startsOperand(std::size_t index) const;

    int lineCount() const { return static_cast<int>(lineStarts_.size()) - 1; }
    /// Lines count from 1, and one more than the last starts at the end of the text.
    std::size_t startOfLine(int line) const { return lineStarts_[line - 1]; }
    /// With its end.
    std::string line(int number) const {
        return text_.substr(startOfLine(number), startOfLine(number + 1) - startOfLine(number));
    }
    /// The index of the first word on this line or a later one.
    std::size_t firstOn(int line) const;

private:
    const std::string& text_;
    bool isPython_;
    std::vector<Word> words_;
    std::vector<std::size_t> lineStarts_{0};
    Word none_{};
};

}  // namespace pixelstep
