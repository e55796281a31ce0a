// What a declarator says, as far as it can be read without knowing any type.

#include "code/cpp/compile/unit.hpp"

namespace pixelstep::code::cpp {
namespace {

const Node* innerOf(const Node& declarator) {
    if (const Node* inner = declarator.find("declarator")) return inner;
    const bool hasOneChild =
        declarator.kind.ends_with("reference_declarator") || declarator.kind.ends_with("parenthesized_declarator");
    return hasOneChild && !declarator.children.empty() ? &declarator.children.back() : nullptr;
}

bool isName(const Node& node) {
    return !node.kind.ends_with("_declarator") || node.is("structured_binding_declarator");
}

}  // namespace

const Node* nameIn(const Node* declarator) {
    while (declarator != nullptr && !isName(*declarator)) declarator = innerOf(*declarator);
    return declarator;
}

std::string plainName(const Node& name) {
    if (name.is("qualified_identifier", "template_type", "template_function", "template_method"))
        return plainName(name["name"]);
    if (name.is("dependent_name", "dependent_type")) return plainName(name.child(0));
    if (name.is("operator_cast")) return "operator cast";
    if (name.is("destructor_name")) return "~";
    std::string text;
    for (const Token* token = name.first; token <= name.last; ++token) text += token->text;
    return text == "operator(" ? "operator()" : text == "operator[" ? "operator[]" : text;
}

bool declaresFunction(const Node& declarator) {
    const Node* nearest = nullptr;
    const Node* node = &declarator;
    for (; node != nullptr && !isName(*node); node = innerOf(*node)) {
        if (!node->is("parenthesized_declarator")) nearest = node;
    }
    return (nearest != nullptr && nearest->is("function_declarator")) ||
           (node != nullptr && plainName(*node) == "operator cast");
}

std::vector<std::pair<const Node*, const Node*>> declaratorsOf(const Node& declaration) {
    std::vector<std::pair<const Node*, const Node*>> found;
    for (const Node& child : declaration.children) {
        if (child.role == "declarator")
            found.emplace_back(&child, child.is("init_declarator") ? &child["value"] : nullptr);
        if ((child.role == "default_value" || child.role == "value") && !found.empty()) found.back().second = &child;
    }
    return found;
}

std::vector<const Type*> Function::parameterTypes() const {
    std::vector<const Type*> types;
    for (const Parameter& parameter : parameters) types.push_back(parameter.type);
    return types;
}

bool Function::accepts(std::size_t arguments) const {
    return arguments < parameters.size() ? parameters[arguments].initial != nullptr
                                         : arguments == parameters.size() || isVariadic;
}

}  // namespace pixelstep::code::cpp
