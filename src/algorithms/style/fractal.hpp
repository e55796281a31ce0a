#pragma once

#include <array>
#include <numbers>
#include <string>

#include "algorithms/style/fractal_steps.hpp"

namespace pixelstep::style {

/// A Lindenmayer system. F and G draw a step, + and - turn left and right, and A and B only stand for their rules.
struct LSystem {
    struct Rule {
        char letter = 0;
        std::string_view replacement;
    };

    std::array<Rule, 2> rules;  ///< The first one's letter is the axiom.
    int turn;                   ///< In degrees: 60 or 90.
    int ratio;                  ///< How many times finer each round makes the curve.
    bool joinsCells;            ///< Whether it runs between the centres of cells, and so spans one step fewer.

    /// A symbol with no rule stands for itself, and has none.
    std::string_view replacementOf(char symbol) const {
        return symbol == rules[0].letter ? rules[0].replacement
                                         : (symbol == rules[1].letter ? rules[1].replacement : std::string_view());
    }
};

inline constexpr LSystem koch{{{{'F', "F+F--F+F"}, {}}}, 60, 3, false};
inline constexpr LSystem hilbert{{{{'A', "+BF-AFA-FB+"}, {'B', "-AF+BFB+FA-"}}}, 90, 2, true};
inline constexpr LSystem sierpinski{{{{'F', "+G-F-G+"}, {'G', "-F+G+F-"}}}, 60, 2, false};

/// One round: every letter is replaced at once, so nothing that it writes is rewritten in the same round.
inline std::string rewrite(const LSystem& system, const std::string& word) {
    std::string next;
    for (const char symbol : word) {
        const std::string_view replacement = system.replacementOf(symbol);
        next += replacement.empty() ? std::string_view(&symbol, 1) : replacement;
    }
    return next;
}

/// How many steps in a straight line would lead from the curve's start to its end; at least 1.
inline std::int64_t stepsAcross(const LSystem& system, int depth) {
    std::int64_t steps = 1;
    for (int round = 0; round < depth; ++round) steps *= system.ratio;
    return system.joinsCells && depth > 0 ? steps - 1 : steps;
}

/// Obeys a string a symbol at a time. Its heading is a whole number of degrees, so turning adds no error.
struct Turtle {
    Vec2 position;
    Vec2 stride;      ///< A step at heading 0.
    int heading = 0;  ///< Anticlockwise, from 0 up to 360.

    Vec2 nextStep() const {
        constexpr double root = std::numbers::sqrt3 / 2;
        constexpr std::array<double, 12> cosines{1, root, 0.5, 0, -0.5, -root, -1, -root, -0.5, 0, 0.5, root};
        return cosines[heading / 30] * stride + cosines[(heading / 30 + 9) % 12] * Vec2{-stride.y, stride.x};
    }

    /// Returns whether it has moved.
    bool obey(char symbol, int turn) {
        if (symbol == '+') heading = (heading + turn) % 360;
        if (symbol == '-') heading = (heading + 360 - turn) % 360;
        if (symbol != 'F' && symbol != 'G') return false;
        position = position + nextStep();
        return true;
    }
};

/// A fractal curve by rewriting: the axiom is rewritten `depth` times, and a turtle draws the string.
///
/// Result: equal segments that lead from `from` to `to`, on the left of that chord. Hilbert's curve has none at depth
/// 0. If the ends are equal, the segments have no length.
template <class Tracer>
void fractalCurve(const LSystem& system, int depth, const Segment& chord, Tracer& t) {
    std::string word(1, system.rules[0].letter);
    for (int round = 0; round <= depth; ++round) {
        if (round > 0) word = rewrite(system, word);
        t.set("round", round);
        t.set("symbols", word.size());
        t.step(round == 0 ? "axiom" : "rewrite");
        t.endPhase();
    }

    Turtle pen{chord.from, 1 / static_cast<double>(stepsAcross(system, depth)) * (chord.to - chord.from)};
    const double stepLength = length(pen.stride);
    const auto step = t.watch("s", stepLength, "P", pen.position, "heading", pen.heading);
    step.phase("scale");

    std::vector<Segment> segments;
    for (std::size_t i = 0; i < word.size(); ++i) {
        const Vec2 before = pen.position;
        if (pen.obey(word[i], system.turn)) segments.push_back({before, pen.position});
        turtle::tellSymbol(word[i], i + 1, segments.size(), step, t);
    }
    t.result().facts = {{"count", segments.size()}, {"length", static_cast<double>(segments.size()) * stepLength}};
    t.result().segments = std::move(segments);
    step("done");
}

}  // namespace pixelstep::style
