#pragma once

#include <map>

#include "code/cpp/front/syntax.hpp"
#include "code/cpp/machine/code.hpp"

namespace pixelstep::code::cpp {

/// Writes a statement as the pieces of a step's sentence, evenly spaced, with places for the values that it read.
class Phrasing {
public:
    /// Says that the node's value will be in a slot.
    void note(const Node& node, int slot, const Type* type) { values_[&node] = {"", slot, type}; }

    Phrasing& text(std::string_view words);
    Phrasing& value(int slot, const Type* type);
    Phrasing& expression(const Node& node);
    /// As `expression`, but `i++` is written out as an assignment.
    Phrasing& statement(const Node& node);

    std::vector<Site::Piece> take();

private:
    void parts(const Node& node);
    void assignment(const Node& target, std::string_view operation, const Node* operand);

    std::map<const Node*, Site::Piece> values_;
    std::vector<Site::Piece> pieces_;
};

}  // namespace pixelstep::code::cpp
