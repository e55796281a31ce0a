#include "code/python/syntax/script.hpp"

#include <map>

#include "core/base/strings.hpp"

namespace pixelstep::code::python {
namespace {

using Kind = Statement::Kind;

[[noreturn]] void failAt(Tokens tokens) {
    fail("syntax", {excerpt(spell(tokens))}, tokens.front().line);
}

std::optional<Kind> kindByKeyword(Tokens tokens) {
    static const std::map<std::string_view, Kind> kinds{{"if", Kind::Condition},
                                                        {"elif", Kind::Condition},
                                                        {"while", Kind::Condition},
                                                        {"for", Kind::For},
                                                        {"with", Kind::With},
                                                        {"def", Kind::Function},
                                                        {"class", Kind::Class},
                                                        {"else", Kind::Clause},
                                                        {"try", Kind::Clause},
                                                        {"except", Kind::Clause},
                                                        {"finally", Kind::Clause},
                                                        {"return", Kind::Return},
                                                        {"break", Kind::Jump},
                                                        {"continue", Kind::Jump},
                                                        {"raise", Kind::Jump},
                                                        {"yield", Kind::Jump},
                                                        {"pass", Kind::Plain},
                                                        {"del", Kind::Plain},
                                                        {"assert", Kind::Plain},
                                                        {"import", Kind::Declaration},
                                                        {"from", Kind::Declaration},
                                                        {"global", Kind::Declaration},
                                                        {"nonlocal", Kind::Declaration},
                                                        {"@", Kind::Decorator}};
    const auto found = kinds.find(tokens[isAt(tokens, 0, "async") && tokens.size() > 1 ? 1 : 0].spelling);
    return found == kinds.end() ? std::nullopt : std::optional(found->second);
}

bool isUpdateSign(const Token& token) {
    const std::string& sign = token.spelling;
    if (token.kind != Token::Kind::Sign || sign.size() < 2 || sign.back() != '=') return false;
    return sign != "==" && sign != "!=" && sign != "<=" && sign != ">=" && sign != ":=";
}

Statement simpleStatement(Tokens tokens) {
    Statement statement{kindByKeyword(tokens).value_or(Kind::Expression), {tokens.begin(), tokens.end()}};
    statement.lastLine = tokens.back().line;
    if (statement.kind > Kind::Decorator) failAt(tokens);
    if (statement.kind != Kind::Expression) return statement;

    if (isAt(tokens, 0, "print") && tokens.size() > 1 && tokens[1].endsValue())
        fail("syntax.print", {}, tokens[0].line);
    for (std::size_t at = findOutermost(tokens, "="); at < tokens.size(); at = findOutermost(tokens, "=", at + 1)) {
        statement.kind = Kind::Assignment;
        statement.split = at;
    }
    if (statement.kind == Kind::Assignment) return statement;

    const auto sign = std::find_if(tokens.begin(), tokens.end(), isUpdateSign);
    if (sign != tokens.end()) {
        statement.kind = Kind::Update;
        statement.split = sign - tokens.begin();
    } else if (findOutermost(tokens, ":") < tokens.size() ||
               (tokens.size() == 1 && tokens[0].kind == Token::Kind::Text)) {
        statement.kind = Kind::Declaration;
    }
    return statement;
}

/// simple_statements = statement (";" statement)* ";"?
void addSimpleStatements(Tokens tokens, std::vector<Statement>& block) {
    for (std::size_t start = 0; start < tokens.size();) {
        const std::size_t end = findOutermost(tokens, ";", start);
        if (end == start) failAt(tokens);
        block.push_back(simpleStatement(tokens.subspan(start, end - start)));
        start = end + 1;
    }
}

class BlockReader {
public:
    explicit BlockReader(std::string_view text) : lines_(tokenize(text)) {}

    /// block = (clause | simple_statements)+, all at one indent
    std::vector<Statement> readBlock(int indent, int depth) {
        std::vector<Statement> block;
        while (next_ < lines_.size() && lines_[next_].indent >= indent) {
            const Tokens tokens = lines_[next_].tokens;
            if (lines_[next_++].indent > indent) fail("syntax.indent", {}, tokens[0].line);
            if (depth > limits::nesting) fail("limit.nesting", {std::to_string(limits::nesting)}, tokens[0].line);
            if (isAt(tokens, 0, "match") && tokens.back().spelling == ":") refuse("match", tokens[0].line);

            const std::optional<Kind> kind = kindByKeyword(tokens);
            if (kind && *kind > Kind::Decorator) {
                block.push_back(readClause(*kind, tokens, indent, depth));
            } else {
                addSimpleStatements(tokens, block);
            }
        }
        return block;
    }

private:
    /// clause = heading ":" (simple_statements | NEWLINE block)
    Statement readClause(Kind kind, Tokens tokens, int indent, int depth) {
        const std::size_t colon = findOutermost(tokens, ":");
        if (colon == tokens.size()) fail("syntax.colon", {tokens[0].spelling}, tokens.back().line);
        Statement clause{kind, {tokens.begin(), tokens.begin() + colon}};
        clause.split = findOutermost(clause.tokens, kind == Kind::For ? "in" : "(");
        if (((kind == Kind::For || kind == Kind::Function) && clause.split == colon) ||
            (kind != Kind::Clause && colon < 2)) {
            failAt(tokens);
        }

        clause.hasBlock = true;
        addSimpleStatements(tokens.subspan(colon + 1), clause.block);
        if (clause.block.empty()) {
            if (next_ == lines_.size() || lines_[next_].indent <= indent)
                fail("syntax.block", {tokens[0].spelling}, clause.line());
            clause.block = readBlock(lines_[next_].indent, depth + 1);
        }
        clause.lastLine = clause.block.back().lastLine;
        return clause;
    }

    std::vector<LogicalLine> lines_;
    std::size_t next_ = 0;
};

/// Such as `a` and `b` of `a, (b, c.d, e[f])`.
void addPlainNames(Tokens tokens, std::vector<std::string>& names) {
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        const bool isPartOfPath = i > 0 && (tokens[i - 1].spelling == "." || tokens[i - 1].endsValue());
        const bool goesOn = isAt(tokens, i + 1, ".") || isAt(tokens, i + 1, "[") || isAt(tokens, i + 1, "(");
        if (tokens[i].opens() && isPartOfPath) {
            i = closingOf(tokens, i);
        } else if (tokens[i].kind == Token::Kind::Name && !isPartOfPath && !goesOn) {
            names.push_back(tokens[i].spelling);
        }
    }
}

}  // namespace

bool Statement::continues() const {
    return keyword() == "elif" || (kind == Kind::Clause && keyword() != "try");
}

Tokens Statement::target() const {
    const Tokens before = Tokens(tokens).first(split);
    return kind == Kind::For ? before.subspan(1) : before.first(findOutermost(before, ":"));
}

std::vector<std::string> Statement::boundNames() const {
    std::vector<std::string> names;
    if (kind == Kind::Assignment || kind == Kind::Update || kind == Kind::For) addPlainNames(target(), names);
    if (keyword() == "global") addPlainNames(tokens, names);
    for (std::size_t i = 1; i < tokens.size(); ++i) {
        if (tokens[i].spelling == ":=") names.push_back(tokens[i - 1].spelling);
    }
    return names;
}

Script::Script(std::string_view text) : top_(BlockReader(text).readBlock(0, 0)) {
    std::set<std::string> globals;
    index(top_, nullptr, globals);
}

void Script::index(std::vector<Statement>& block, const Statement* owner, std::set<std::string>& globals) {
    for (Statement& statement : block) {
        statement.id = all_.size();
        statement.owner = owner;
        all_.push_back(&statement);
        if (owner == nullptr || statement.keyword() == "global") {
            for (const std::string& name : statement.boundNames()) {
                if (globals.insert(name).second) globals_.push_back(name);
            }
        }
        const bool isScope = statement.kind == Kind::Function || statement.kind == Kind::Class;
        index(statement.block, isScope ? &statement : owner, globals);
    }
}

}  // namespace pixelstep::code::python
