#include "code/python/syntax/listing.hpp"

#include "code/python/syntax/dialect.hpp"

namespace pixelstep::code::python {
namespace {

using Kind = Statement::Kind;

class Lister {
public:
    explicit Lister(Marking marking) : marking_(marking) {}

    Listing take() { return std::move(listing_); }

    void writeBlock(std::span<const Statement> block) {
        bool isDecorated = false;
        for (const Statement& statement : block) {
            const bool marksItself = statement.kind == Kind::Condition || statement.continues();
            if (!isDecorated && !marksItself)
                writeMarker(statement, isStep(statement) ? Marker::Begin : Marker::Locate);
            isDecorated = statement.kind == Kind::Decorator;
            if (statement.hasBlock) {
                writeClause(statement);
            } else {
                writeSimple(statement);
            }
        }
    }

private:
    /// A class's body only defines it.
    static bool isInClass(const Statement& s) { return s.owner != nullptr && s.owner->kind == Kind::Class; }
    static bool isStep(const Statement& s) {
        return !isInClass(s) && (s.kind < Kind::Declaration || s.kind == Kind::Condition || s.kind == Kind::With);
    }
    bool reports(const Statement& statement) const { return marking_ == Marking::Watched && isStep(statement); }

    static std::string callOf(const Statement& statement, Marker marker) {
        return std::to_string(firstMarker + statement.id * markersPerStatement + static_cast<std::size_t>(marker)) +
               "(";
    }

    void startLine(const Statement& statement) {
        if (!listing_.text.empty()) listing_.text += '\n';
        listing_.text.append(depth_, ' ');
        listing_.lines.push_back(statement.line());
    }

    void add(Tokens tokens) {
        for (const Token& token : inDialect(tokens)) {
            if (token.line > listing_.lines.back()) {
                listing_.text += "\\\n";
                listing_.lines.push_back(token.line);
            }
            listing_.text += token.spelling + ' ';
            listing_.lines.insert(listing_.lines.end(), std::count(token.spelling.begin(), token.spelling.end(), '\n'),
                                  token.line);
        }
    }

    /// The tokens from `start` on are put between `before` and `after`.
    void addWrapped(const Statement& statement, std::size_t start, const std::string& before, const char* after) {
        add(Tokens(statement.tokens).first(start));
        listing_.text += before;
        add(Tokens(statement.tokens).subspan(start));
        listing_.text += after;
    }

    void writeMarker(const Statement& statement, Marker marker) {
        if (marking_ == Marking::None) return;
        startLine(statement);
        listing_.text += callOf(statement, marker) + ")";
    }

    void writeSimple(const Statement& statement) {
        const Kind kind = statement.kind;
        const bool isBareReturn = kind == Kind::Return && statement.tokens.size() == 1;
        const bool endsFirst = (kind == Kind::Jump && statement.keyword() != "raise") || isBareReturn;
        if (reports(statement) && endsFirst) writeMarker(statement, Marker::Done);

        startLine(statement);
        const bool hasValue =
            kind == Kind::Expression || kind == Kind::Assignment || (kind == Kind::Return && !isBareReturn);
        const std::size_t valueStart = kind == Kind::Assignment ? statement.split + 1 : kind == Kind::Return ? 1 : 0;
        if (!hasValue) {
            add(statement.tokens);
        } else if (reports(statement)) {
            addValue(statement, valueStart, callOf(statement, Marker::Value));
        } else {
            addValue(statement, valueStart, "");
        }

        if (reports(statement) && kind != Kind::Jump && kind != Kind::Return) writeMarker(statement, Marker::Done);
        if (isInClass(statement) && isAt(statement.tokens, 1, ":")) {
            // MicroPython forgets a class's annotations, which a dataclass is made from.
            startLine(statement);
            listing_.text += "__annotate__(locals(), '" + statement.keyword() + "')";
        }
    }

    /// The tokens from `start` on are a value, to be passed through `marker` if there is one.
    void addValue(const Statement& statement, std::size_t start, const std::string& marker) {
        const std::vector<Tokens> items = splitAtCommas(Tokens(statement.tokens).subspan(start));
        const auto isSpread = [](Tokens item) { return isAt(item, 0, "*"); };
        if (items.size() > 1 && std::any_of(items.begin(), items.end(), isSpread)) {
            addWrapped(statement, start, marker + "__tuple__(", marker.empty() ? ")" : "))");
        } else {
            addWrapped(statement, start, marker.empty() ? "" : marker + "(", marker.empty() ? "" : "))");
        }
    }

    void writeHeading(const Statement& clause) {
        startLine(clause);
        if (clause.kind == Kind::Condition && marking_ != Marking::None && isStep(clause)) {
            const std::string test = reports(clause) ? callOf(clause, Marker::Test) : "(";
            addWrapped(clause, 1, test + callOf(clause, Marker::Begin) + ") or (", "))");
        } else if (clause.kind == Kind::For && isAt(clause.tokens, clause.split + 1, "range")) {
            // MicroPython would turn this into a counting loop, which accepts floats where CPython does not.
            addWrapped(clause, clause.split + 1, "None or (", ")");
        } else {
            add(clause.tokens);
        }
        listing_.text += ':';
    }

    void writeClause(const Statement& clause) {
        writeHeading(clause);
        ++depth_;
        if (clause.kind == Kind::Function) writeMarker(clause, Marker::Enter);
        if (clause.kind == Kind::For && !isInClass(clause)) writeMarker(clause, Marker::Round);
        if (clause.kind == Kind::With && reports(clause)) writeMarker(clause, Marker::Done);
        writeBlock(clause.block);
        if (clause.kind == Kind::Function) writeMarker(clause, Marker::Leave);
        --depth_;
    }

    Marking marking_;
    std::size_t depth_ = 0;
    Listing listing_;
};

bool isImport(const Statement& statement) {
    return statement.keyword() == "import" || statement.keyword() == "from";
}

bool prepares(const Statement& statement) {
    const auto mentions = [&](std::string_view name) {
        return std::any_of(statement.tokens.begin(), statement.tokens.end(),
                           [&](const Token& t) { return t.spelling == name; });
    };
    switch (statement.kind) {
        case Kind::Function:
        case Kind::Class:
        case Kind::Decorator: return true;
        case Kind::Assignment: return !mentions("input");
        case Kind::Expression: return mentions("setrecursionlimit");
        case Kind::Clause: return isImport(statement.block.front());
        default: return isImport(statement);
    }
}

}  // namespace

Listing listingOf(std::span<const Statement> statements, Marking marking) {
    Lister lister(marking);
    lister.writeBlock(statements);
    return lister.take();
}

std::vector<Listing> preparationsOf(const Script& script, Marking marking) {
    const std::span<const Statement> top = script.top();
    std::vector<Listing> listings;
    for (std::size_t start = 0, end = 1; start < top.size(); start = end++) {
        while (end < top.size() && (top[end].continues() || top[end - 1].kind == Kind::Decorator)) ++end;
        if (prepares(top[start])) listings.push_back(listingOf(top.subspan(start, end - start), marking));
    }
    return listings;
}

}  // namespace pixelstep::code::python
