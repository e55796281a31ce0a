// Whatever a sentence or a table's present row names is marked on the canvas, or in a view by it, under that name.

#include <regex>

#include "catalogue/all_ids.hpp"
#include "core/showing/side_views.hpp"
#include "study/catalogue.hpp"
#include "support/headless_canvas.hpp"
#include "text/step_table.hpp"
#include "text/value_format.hpp"
#include "view/fitting.hpp"

namespace pixelstep::test {
namespace {

struct Exemption {
    std::regex algorithms;
    std::regex names;
};

/// What has a name but no place in the picture.
const std::vector<Exemption>& exemptions() {
    const auto exempt = [](const char* algorithms, const char* names) {
        return Exemption{std::regex(algorithms), std::regex(names)};
    };
    static const std::vector<Exemption> all{
        // The operation on outcodes, and the implicit function.
        exempt("clip.*", "OR"),
        exempt("line.midpoint|circle.*|ellipse.*|hex.ellipse|curve.(implicit-.*|plus-minus)", "F"),
        // Numbers: coefficients, decision variables, a coordinate, counts, a colour, and an entry of Bayer's matrix.
        exempt("line.midpoint", "A|B"),
        exempt("(line|circle).double-step", "D"),
        exempt("ellipse.midpoint", "d₁|d₂|p1|p2"),
        exempt("clip.liang-barsky", "x0|y0"),
        exempt("hex.ellipse", "X"),
        exempt("mesh.half-edge", "V|E|F"),
        exempt("shade.flat", "I"),
        exempt("ray.path", "L"),
        exempt("image.ordered-dither", "M"),
        // The matrix, which heads a figure of its own.
        exempt("transform.*", "M"),
        // A family whose members are each marked: E1 to E3, every Q, and the unknowns, as D or V.
        exempt("fill.triangle", "E"),
        exempt("surface.bspline", "Q"),
        exempt("curve.(cubic-spline|bspline-fit)", R"(X\[\d+\])"),
    };
    return all;
}

/// A letter with a number or an index, such as W1, t₂, P[3] or Ia, or capitals alone, such as M or SE. An edge such as
/// P2P3 or AB is named by its ends.
std::set<std::string> namesIn(std::string text) {
    const std::string digit = "(?:[0-9]|\xE2\x82[\x80-\x89])";
    static const std::regex properNames("Bézier|B ?样条|Z ?缓冲");
    static const std::regex word("(?:[A-Za-z]|Δ|′|" + digit + R"()+(?:\[(?:−)?[0-9,]+\])?)");
    static const std::regex whole(R"([A-Z]|[NS][EW]|OR|[IN][ab]|[A-Z]\[.*\])");
    static const std::regex part("[A-Za-z]" + digit + "+(?:′)?|[A-Z]");
    static const std::regex parts("(?:[A-Za-z]" + digit + "+(?:′)?)+|[A-Z]{2}");
    text = std::regex_replace(text, properNames, " ");
    std::set<std::string> names;
    for (std::sregex_iterator found(text.begin(), text.end(), word), end; found != end; ++found) {
        const std::string name = found->str();
        if (std::regex_match(name, whole)) {
            names.insert(name);
        } else if (std::regex_match(name, parts)) {
            for (std::sregex_iterator one(name.begin(), name.end(), part); one != end; ++one) names.insert(one->str());
        }
    }
    return names;
}

/// The sentence, the rows that the step lights, and its row of the step table.
std::string wordsAbout(const Session& session, const Readout& readout, StepTable& steps) {
    std::string words = readout.sentence;
    const Moment& now = session.now();
    for (const TableLayout& table : session.algorithm().tables) {
        std::set<std::size_t> rows;
        for (std::size_t row = 0; row < now.rowCount(table.name); ++row) {
            if (now.isFresh(table.name, row)) rows.insert(row);
        }
        // A table that is written whole has no present row.
        if (rows.size() > 3) rows.clear();
        for (const Scene::Highlight& highlight : readout.scene.highlights) {
            if (highlight.row.table == table.name) rows.insert(highlight.row.index);
        }
        for (const std::size_t row : rows) {
            for (const Value& cell : row < now.rowCount(table.name) ? now.row(table.name, row) : Row())
                words += " | " + formatValue(cell, readout.texts);
        }
    }
    if (const std::size_t rows = steps.rowsThrough(now.step()); rows > 0 && steps.stepOf(rows - 1) == now.step()) {
        for (const std::string& cell : steps[rows - 1].cells) words += " | " + cell;
    }
    return words;
}

/// The labels that really find a place, on a canvas and side views of a usual size.
std::string labelsOf(const Readout& readout) {
    std::string words;
    for (const PlacedLabel& label : labelsOn(readout, fittedView(readout, {{800, 520}}), 1))
        words += label.text + " | ";
    for (const Figure& figure : readout.scene.figures) {
        // An operation of a solid's tree has no shape of its own, and is named in the tree, which is drawn all along.
        const bool isSolidsTree = readout.trace->input.algorithm().id == "ray.csg";
        if (figure.features.find<BesideCanvas>() == nullptr && !isSolidsTree) continue;
        for (const PlacedLabel& label : labelsOn(figure.marks, viewOf(figure, {0, 0, 300, 240}), 1))
            words += label.text + " | ";
    }
    return words;
}

class Named : public testing::TestWithParam<std::string> {};

TEST_P(Named, WhatIsNamedIsMarked) {
    const Algorithm& algorithm = findAlgorithm(GetParam());
    const auto isExempt = [&](const std::string& name) {
        return std::any_of(exemptions().begin(), exemptions().end(), [&](const Exemption& exemption) {
            return std::regex_match(algorithm.id, exemption.algorithms) && std::regex_match(name, exemption.names);
        });
    };
    std::set<std::string_view> reported;
    for (const Example& example : algorithm.examples) {
        Session session(exampleInput(algorithm, example));
        // In Chinese, no ordinary word looks like a name, as "A" does in English.
        StepTable steps(session.sharedTrace(), Language::Chinese);
        for (const std::size_t step : sampleSteps(session.trace(), 12)) {
            session.seek(step);
            const Readout readout(session, Language::Chinese);
            const std::string words = wordsAbout(session, readout, steps);
            const std::set<std::string> marked = namesIn(labelsOf(readout));
            std::string unmarked;
            for (const std::string& name : namesIn(words)) {
                if (!marked.contains(name) && !isExempt(name)) unmarked += name + " ";
            }
            if (unmarked.empty() || !reported.insert(session.now().label()).second) continue;
            ADD_FAILURE() << "unmarked: " << unmarked << "in " << algorithm.id << " " << example.name << " " << step
                          << " (" << session.now().label() << "): " << words;
        }
    }
}

INSTANTIATE_TEST_SUITE_P(, Named, testing::ValuesIn(allIds()), testName);

}  // namespace
}  // namespace pixelstep::test
