#include "code/cpp/front/qt_forms.hpp"

namespace pixelstep::code::cpp {

Tokens withoutQtForm(const Tokens& tokens) {
    Tokens kept;
    const auto is = [&](std::size_t at, const char* text) { return at < tokens.size() && tokens[at].is(text); };
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        const bool startsStatement = at > 0 && tokens[at - 1].is(";", "{", "}", "else");
        if (startsStatement && is(at, "ui") && is(at + 1, "->")) {
            while (at + 1 < tokens.size() && !is(at, ";")) ++at;
        }
        // ui->name->toPlainText().toInt()
        if (is(at, "ui") && is(at + 3, "->") && is(at + 7, ".") && is(at + 10, ")") &&
            tokens[at + 8].is("toInt", "toFloat", "toDouble")) {
            for (Token token :
                 tokenize("typedInField(\"" + tokens[at + 2].text + "\")." + tokens[at + 8].text + "()")) {
                token.line = tokens[at].line;
                token.isForeign = tokens[at].isForeign;
                kept.push_back(std::move(token));
            }
            at += 10;
            continue;
        }
        kept.push_back(tokens[at]);
        if (is(at, "Ui") && is(at + 1, "::")) {
            kept.back().text = "QtForm";
            at += 2;
        }
    }
    return kept;
}

}  // namespace pixelstep::code::cpp
