#pragma once

#include <string>
#include <vector>

#include "core/describing/algorithm.hpp"
#include "text/texts.hpp"

namespace pixelstep {

struct CodeLine {
    std::string label;  ///< Empty for a line that is never a step, such as "else".
    std::string text;
};

struct VariableView {
    std::string name;
    std::string label;
    std::string value;
    std::string oldValue;  ///< Empty unless it has changed from another value.
    bool changed = false;
};

/// Puts a moment into words, by filling the algorithm's templates with the moment's numbers.
///
///     $name, ${name}   a term (see `Algorithm::terms`); these go in first, so {$u} can name a variable
///     {p}              a member of the step's struct, or else a variable, or else a term
///     {old.p}          its value before this step
///     {prev.p}         its value when this decision began
///     {0}              an argument of the caption, or one that the step was given by position
///     {p:form}         any of those in a form of `formatValue`
///
/// A word's text is itself a template, which lets a term choose between phrases. The moment must stay where it
/// is while the narrator is in use.
class Narrator {
public:
    Narrator(const Moment& moment, TextStyle style);

    const Texts& texts() const { return texts_; }
    const Moment& moment() const { return moment_; }

    std::string sentence() const;
    std::vector<CodeLine> pseudocode() const;
    /// The definitions that complete the pseudocode: the lines of `rules`, where `@NAME` stands for those of
    /// `rule.NAME`.
    std::vector<std::string> rules() const;
    /// The listed variables, and how they differ from just before the step `since`.
    std::vector<VariableView> variables(std::size_t since) const;

    std::string say(std::string_view key) const { return fill(texts_[key], arguments_); }
    std::string fill(std::string_view pattern) const { return fill(pattern, arguments_); }
    std::string fill(const Caption& caption) const;
    /// Replaces only `$name`.
    std::string insertTerms(std::string_view pattern) const;
    /// What a name in braces stands for; empty if nothing.
    Value lookUp(std::string_view name) const { return lookUp(name, arguments_); }

private:
    std::string fill(std::string_view pattern, const Row& arguments) const;
    Value lookUp(std::string_view name, const Row& arguments) const;

    const Moment& moment_;
    Texts texts_;
    Terms terms_;
    Row arguments_;
};

}  // namespace pixelstep
