// Edits of whole lines: a statement moved, repeated or taken out.

#include "core/base/strings.hpp"
#include "study/mark/edits.hpp"

namespace pixelstep {
namespace {

class Mover {
public:
    Mover(const SourceWords& words, int line, std::vector<Edit>& edits)
        : words_(words), line_(line), first_(words.firstOn(line)), edits_(edits) {}

    void propose() {
        if (!isSimple(line_)) return;
        constexpr int reach = 14;
        add({{words_.startOfLine(line_), words_.startOfLine(line_ + 1), ""}}, 5);
        for (const int way : {-1, 1}) {
            int passed = 0;
            for (int after = line_ + (way < 0 ? -2 : 1); after >= 1 && after < words_.lineCount() && passed < reach;
                 after += way) {
                if (words_[words_.firstOn(after)].line != after) continue;
                ++passed;
                for (const std::string& indent : indentsAfter(after)) placeAfter(after, indent, passed);
            }
        }
        if (!words_.isPython()) return;
        for (const std::string& indent : indentsAfter(words_[first_ - 1].line)) {
            if (indent != indentOf(line_)) add({{words_.startOfLine(line_), words_.begin(first_), indent}}, 2);
        }
    }

private:
    void add(std::vector<Edit::Splice> splices, int doubt) {
        edits_.push_back({std::move(splices), Edit::Kind::Statement, 0, doubt});
    }
    std::size_t lastOn(int line) const { return words_.firstOn(line + 1) - 1; }

    std::string indentOf(int line) const {
        const std::string text = words_.line(line);
        return text.substr(0, text.find_first_not_of(" \t"));
    }

    /// A whole statement alone on its line, which declares nothing and heads no block.
    bool isSimple(int line) const {
        const std::size_t first = words_.firstOn(line);
        const std::size_t last = lastOn(line);
        const SourceWords::Kind kind = words_[first].kind;
        if (words_[first].line != line || words_[first].depth != 0 || line >= words_.lineCount()) return false;
        if (kind != SourceWords::Kind::Name && kind != SourceWords::Kind::Call && !words_.is(first, {"++", "--"}))
            return false;
        return words_.isPython() ? words_[last].depth == 0 && !words_.is(last, {":", "\\", "(", "["})
                                 : words_.is(last, {";"});
    }

    /// How a statement that follows a line can be indented. In Python that says which blocks have ended.
    std::vector<std::string> indentsAfter(int line) const {
        const std::size_t last = lastOn(line);
        if (line < 1 || last + 1 >= words_.size() || words_[last + 1].depth > 0) return {};
        const int next = words_[last + 1].line;
        if (words_.is(last, {words_.isPython() ? ":" : "{"})) return {indentOf(next)};
        if (!words_.isPython()) {
            if (!words_.is(last, {";", "}"}) || words_.is(last + 1, {"else"})) return {};
            return {words_.is(last + 1, {"}"}) ? indentOf(line) : indentOf(next)};
        }
        std::vector<std::string> indents{indentOf(line)};
        const std::size_t least = std::max<std::size_t>(
            indentOf(next).size() + (words_.is(last + 1, {"else", "elif"}) ? 1 : 0), indentOf(line_).empty() ? 0 : 1);
        for (int above = line - 1; above >= 1 && indents.back().size() > least; --above) {
            const std::string indent = indentOf(above);
            if (words_[words_.firstOn(above)].line == above && indent.size() < indents.back().size())
                indents.push_back(indent);
        }
        if (indents.back().size() < least) indents.pop_back();
        return indents;
    }

    /// Whether this statement works something out from a name that the other line assigns to.
    bool readsWhatIsSetOn(int other) const {
        const std::string_view name = words_[words_.firstOn(other)].text;
        for (std::size_t at = first_ + 1; words_[at].line == line_; ++at) {
            if (words_[at].text == name) return true;
        }
        return false;
    }

    void placeAfter(int after, const std::string& indent, int distance) {
        const std::size_t place = words_.startOfLine(after + 1);
        const Edit::Splice put{place, place, indent + words_.line(line_).substr(indentOf(line_).size())};
        const Edit::Splice taken{words_.startOfLine(line_), words_.startOfLine(line_ + 1), ""};
        const bool isOtherBlock = indent != indentOf(line_);
        add(after < line_ ? std::vector{put, taken} : std::vector{taken, put},
            (distance == 1 ? 2 : 4) + distance / 4 + (isOtherBlock && distance > 2 ? 2 : 0));

        // A pixel that is drawn once more outside its loop, or a value that is worked out again once it is stale.
        const bool isCall =
            words_[words_.endOfOperand(first_) + 1].line != line_ || words_.is(words_.endOfOperand(first_) + 1, {";"});
        const bool callsForValue = words_.is(first_ + 1, {"="}) && words_[first_ + 2].kind == SourceWords::Kind::Call;
        if (isCall && indent.size() < indentOf(line_).size()) edits_.push_back({{put}, Edit::Kind::Bound, 0, 4});
        if (callsForValue && after > line_) add({put}, readsWhatIsSetOn(after) ? 2 : 5);
    }

    const SourceWords& words_;
    int line_;
    std::size_t first_;
    std::vector<Edit>& edits_;
};

}  // namespace

void addStatementEdits(const SourceWords& words, int line, std::vector<Edit>& edits) {
    Mover(words, line, edits).propose();
}

}  // namespace pixelstep
