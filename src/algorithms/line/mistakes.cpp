#include "algorithms/line/mistakes.hpp"

namespace pixelstep {

LineFrame frameFor(const Input& input, const PixelBox& visible, Tie tie) {
    const Point from = input.point("from");
    const Point to = input.point("to");
    const std::string_view mistake = input.has("mistake") ? std::string_view(input.choice("mistake")) : "none";

    LineFrame line(from, to);
    if (mistake == "none") {
        line.skipInvisible(visible, tie);
    } else if (mistake == "no-swap") {
        line = LineFrame(from, to, false);
    } else if (mistake == "no-negative") {
        // `for (x = x0; x <= x1; x++)` with a signed Δy and only ever y++.
        if (line.su < 0) line.uLast = line.uFirst;
        line.dv *= line.sv;
        line.sv = 1;
    } else if (mistake == "initial-value") {
        line.lead = line.du;
    } else if (mistake == "last-pixel" && line.du > 0) {
        line.uLast -= line.su;
    }
    return line;
}

std::vector<Mistake> frameMistakes(const Runner& run) {
    return {{"no-swap", run}, {"no-negative", run}, {"last-pixel", run}};
}

}  // namespace pixelstep
