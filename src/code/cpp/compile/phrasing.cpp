#include "code/cpp/compile/phrasing.hpp"

#include <utility>

#include "core/base/strings.hpp"

namespace pixelstep::code::cpp {
namespace {

/// A sentence is read at a glance. A table of a thousand numbers is cut short.
constexpr std::size_t mostPieces = 160;

}  // namespace

Phrasing& Phrasing::text(std::string_view words) {
    if (pieces_.size() <= mostPieces) pieces_.push_back({pieces_.size() < mostPieces ? std::string(words) : "…"});
    return *this;
}

Phrasing& Phrasing::value(int slot, const Type* type) {
    pieces_.push_back({"", slot, type});
    return *this;
}

Phrasing& Phrasing::expression(const Node& node) {
    const auto known = values_.find(&node);
    const std::size_t first = pieces_.size();
    const bool hasValue = known != values_.end() && first < mostPieces;
    if (hasValue) pieces_.push_back(known->second);
    parts(node);
    if (hasValue) pieces_[first].covers = pieces_.size() - first - 1;
    return *this;
}

Phrasing& Phrasing::statement(const Node& node) {
    if (node.is("update_expression") && values_.contains(&node["argument"])) {
        assignment(node["argument"], node.says("++") ? "+" : "-", nullptr);
    } else {
        parts(node);
    }
    return *this;
}

// `p += 2 * dy` reads p = 0 + 2 * 4.
void Phrasing::assignment(const Node& target, std::string_view operation, const Node* operand) {
    parts(target);
    text(" = ").expression(target).text(" ").text(operation).text(" ");
    if (operand == nullptr) {
        text("1");
        return;
    }
    const bool bindsTighter =
        (operation == "+" || operation == "-") && (operand->says("*") || operand->says("/") || operand->says("%"));
    const bool needsBrackets = operand->is("binary_expression", "conditional_expression") && !bindsTighter;
    text(needsBrackets ? "(" : "").expression(*operand).text(needsBrackets ? ")" : "");
}

void Phrasing::parts(const Node& node) {
    if (node.is("assignment_expression") && !node.says("=") && values_.contains(&node["left"])) {
        return assignment(node["left"], node.words[0].substr(0, node.words[0].size() - 1), &node["right"]);
    }
    if (node.is("lambda_expression") || node.first == node.last) {
        text(excerpt(node.text()));
        return;
    }
    const bool spacesOut =
        node.is("binary_expression", "assignment_expression", "conditional_expression", "initializer_pair");
    auto child = node.children.begin();
    for (const Token* token = node.first; token <= node.last; ++token) {
        const bool followsWord =
            token != node.first && token[-1].kind == Token::Kind::Name && token->kind != Token::Kind::Punctuator;
        if (followsWord && !spacesOut) text(" ");
        while (child != node.children.end() && child->first < token) ++child;
        if (child != node.children.end() && child->first == token) {
            expression(*child);
            token = child++->last;
        } else {
            text(spacesOut ? " " + token->text + " " : token->is(",") ? ", " : token->text);
        }
    }
}

std::vector<Site::Piece> Phrasing::take() {
    values_.clear();
    return std::exchange(pieces_, {});
}

}  // namespace pixelstep::code::cpp
