#pragma once

#include <map>

#include "study/mark/source_words.hpp"

namespace pixelstep {

/// A small change to a source.
struct Edit {
    struct Splice {
        std::size_t begin;
        std::size_t end;
        std::string text;
    };
    enum class Kind : std::uint8_t { Bound, Operator, Constant, Name, Rounding, Absolute, Type, Term, Statement };

    std::vector<Splice> splices;  ///< In order, and apart.
    Kind kind = Kind::Operator;
    int line = 0;
    int doubt = 0;  ///< The less, the likelier a slip it undoes.

    std::string appliedTo(std::string text) const;
};

/// Edits within these lines, each of which adds its own doubt. A slip that stands in several places is also undone in
/// all of them at once.
std::vector<Edit> editsOf(const SourceWords& words, const std::map<int, int>& doubtOfLine);

// Its two halves.
void addExpressionEdits(const SourceWords& words, std::size_t index, std::vector<Edit>& edits);
void addStatementEdits(const SourceWords& words, int line, std::vector<Edit>& edits);

}  // namespace pixelstep
