#include "code/cpp/front/syntax.hpp"

#include <tree_sitter/api.h>

#include <algorithm>
#include <chrono>
#include <memory>

extern "C" const TSLanguage* tree_sitter_cpp();

namespace pixelstep::code::cpp {
namespace {

constexpr std::size_t mostTokens = 200'000;
/// Each level of the student's nesting is about two of the tree's.
constexpr int mostDepth = 2 * limits::nesting;

/// Null if the time runs out. tree-sitter 0.25 changed the way to limit it.
TSTree* parseWithin(std::chrono::microseconds time, TSParser* parser, std::string_view text) {
#if TREE_SITTER_LANGUAGE_VERSION >= 15
    using Clock = std::chrono::steady_clock;
    Clock::time_point deadline = Clock::now() + time;
    const auto read = [](void* payload, std::uint32_t at, TSPoint /*place*/, std::uint32_t* size) {
        const std::string_view all = *static_cast<std::string_view*>(payload);
        const std::string_view rest = all.substr(std::min<std::size_t>(at, all.size()));
        *size = static_cast<std::uint32_t>(rest.size());
        return rest.data();
    };
    const auto isLate = [](TSParseState* state) {
        return Clock::now() > *static_cast<Clock::time_point*>(state->payload);
    };
    return ts_parser_parse_with_options(parser, nullptr, {&text, read, TSInputEncodingUTF8, nullptr},
                                        {&deadline, isLate});
#else
    ts_parser_set_timeout_micros(parser, time.count());
    return ts_parser_parse_string(parser, nullptr, text.data(), static_cast<std::uint32_t>(text.size()));
#endif
}

/// Copies the parser's tree, whose places are bytes of the spelt text, into nodes that point at tokens.
class TreeCopier {
public:
    TreeCopier(const Tokens& tokens, const std::vector<std::uint32_t>& offsets, TSNode root)
        : tokens_(tokens), offsets_(offsets), cursor_(ts_tree_cursor_new(root)) {}
    TreeCopier(const TreeCopier&) = delete;
    TreeCopier& operator=(const TreeCopier&) = delete;
    ~TreeCopier() { ts_tree_cursor_delete(&cursor_); }

    Node copy(int depth) {
        const TSNode from = ts_tree_cursor_current_node(&cursor_);
        const char* role = ts_tree_cursor_current_field_name(&cursor_);
        const std::uint32_t end = std::max(ts_node_end_byte(from), 1U) - 1;
        Node node{ts_node_type(from), role == nullptr ? "" : role, tokenAt(std::min(ts_node_start_byte(from), end)),
                  tokenAt(end)};
        if (depth > mostDepth) fail("limit.nesting", {std::to_string(limits::nesting)}, node.line());
        if (ts_node_is_missing(from)) {
            node.words = {node.kind};
            node.kind = "MISSING";
        }
        if (!ts_tree_cursor_goto_first_child(&cursor_)) return node;
        do {
            const TSNode child = ts_tree_cursor_current_node(&cursor_);
            if (ts_node_is_named(child) || ts_node_is_missing(child)) {
                node.children.push_back(copy(depth + 1));
            } else {
                const std::string_view word = ts_node_type(child);
                node.words.push_back(word == "<=" ? tokenAt(ts_node_start_byte(child))->text : word);
            }
        } while (ts_tree_cursor_goto_next_sibling(&cursor_));
        ts_tree_cursor_goto_parent(&cursor_);

        const bool isOurNegation =
            node.is("unary_expression") && node.first->kind == Token::Kind::Name && node.says("!");
        const bool isOurComma =
            node.is("comma_expression") && node.first->is("(") && node.children[0].is("number_literal");
        if ((!isOurNegation && !isOurComma) || node.children.empty()) return node;
        node.children.back().role = node.role;
        return std::move(node.children.back());
    }

private:
    const Token* tokenAt(std::uint32_t byte) const {
        return &tokens_[std::upper_bound(offsets_.begin(), offsets_.end(), byte) - offsets_.begin() - 1];
    }

    const Tokens& tokens_;
    const std::vector<std::uint32_t>& offsets_;
    TSTreeCursor cursor_;
};

void noteErrors(Node& node) {
    for (Node& child : node.children) {
        noteErrors(child);
        if (node.error == nullptr) node.error = child.error;
    }
    if (node.error == nullptr && node.is("ERROR", "MISSING")) node.error = &node;
}

}  // namespace

const Node* Node::find(std::string_view childRole) const {
    const auto found =
        std::find_if(children.begin(), children.end(), [&](const Node& node) { return node.role == childRole; });
    return found == children.end() ? nullptr : &*found;
}

const Node* Node::ofKind(std::string_view childKind) const {
    const auto found =
        std::find_if(children.begin(), children.end(), [&](const Node& node) { return node.kind == childKind; });
    return found == children.end() ? nullptr : &*found;
}

const Node& Node::operator[](std::string_view childRole) const {
    const Node* found = find(childRole);
    if (found == nullptr) fail("syntax", {first->text}, line());
    return *found;
}

const Node& Node::child(std::size_t index) const {
    if (index >= children.size()) fail("syntax", {first->text}, line());
    return children[index];
}

bool Node::says(std::string_view word) const {
    return std::find(words.begin(), words.end(), word) != words.end() ||
           std::any_of(children.begin(), children.end(), [&](const Node& node) {
               return node.role.empty() && node.first == node.last && node.first->text == word;
           });
}

Syntax::Syntax(const Tokens& tokens, KnownNames known, bool isC)
    : tokens_(modernize(tokens)), known_(std::move(known)) {
    if (tokens_.size() > mostTokens) fail("limit.macro", {std::to_string(mostTokens)}, tokens_[mostTokens].line);
    if (tokens_.empty()) tokens_.push_back({Token::Kind::Punctuator, ";", 1});
    known_.learn(tokens_);

    std::string text;
    std::vector<std::uint32_t> offsets;
    const std::vector<std::string_view> spellings = spellingsOf(tokens_, known_, isC);
    for (std::size_t at = 0; at < tokens_.size(); ++at) {
        offsets.push_back(static_cast<std::uint32_t>(text.size()));
        // The parser recovers from an error better if it sees the lines.
        const bool endsLine = at + 1 < tokens_.size() && tokens_[at + 1].line != tokens_[at].line;
        text.append(spellings[at]).push_back(endsLine ? '\n' : ' ');
    }

    const std::unique_ptr<TSParser, void (*)(TSParser*)> parser(ts_parser_new(), ts_parser_delete);
    ts_parser_set_language(parser.get(), tree_sitter_cpp());
    // Recovery from errors can take quadratic time.
    const bool isLibrary = tokens_.front().isForeign && tokens_.front().line == 0;
    const std::unique_ptr<TSTree, void (*)(TSTree*)> tree(
        parseWithin(std::chrono::seconds(isLibrary ? 3600 : 1), parser.get(), text), ts_tree_delete);
    if (!tree) fail("limit.parsing", {}, 1);
    root_ = TreeCopier(tokens_, offsets, ts_tree_root_node(tree.get())).copy(0);
    noteErrors(root_);
}

void checkSyntax(const Node& node) {
    const Node* error = node.error;
    if (error == nullptr) return;
    if (error->is("MISSING") && error->words[0].size() == 1)
        fail("syntax.missing", {std::string(error->words[0])}, error->line());
    constexpr std::ptrdiff_t shown = 6;
    fail("syntax", {spell(error->first, error->first + std::min(error->last - error->first, shown))}, error->line());
}

}  // namespace pixelstep::code::cpp
