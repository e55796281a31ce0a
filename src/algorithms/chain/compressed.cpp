#include "algorithms/chain/compressed.hpp"

#include "algorithms/chain/family.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep::chain {
namespace {

Tag degreesOf(int rank) {
    return {turnsByRank[rank] > 0 && rank < 7 ? "+#°" : "#°", 45 * turnsByRank[rank]};
}

void showWords(std::optional<int> current, Scene& scene) {
    Marks& marks = scene.figure("@figure.words", {0, -3.5, 4, 0.5}, 4);
    for (int rank = 0; rank < 8; ++rank) {
        const Vec2 left = toVec2(Point{2 * (rank / 4), -(rank % 4)});
        if (rank == current) marks.area(cornersOf({left.x, left.y - 0.5, left.x + 2, left.y + 0.5}), Role::Chosen);
        marks.text(left + Vec2{0.5, 0}, Role::Ideal, "{0}", {degreesOf(rank)});
        marks.text(left + Vec2{1.4, 0}, Role::First, "{0}", {wordOfRank(rank)});
    }
}

void marks(const Moment& now, Scene& scene) {
    markObject(now.input(), scene);
    const Contour contour = contourOf(pictureOf(now.input()), objectOf(now.input()));
    const Codes& codes = contour.codes;
    std::optional<std::size_t> current;
    if (!now["_index"].empty()) current = now["_index"].integer();

    const auto linesOf = [&](std::size_t i) -> Row {
        if (now.is("trace") || (!now.is("decode") && i > current)) return {codes[i]};
        if (i == 0) return {codes[0], Tag{"—"}, wordOfCode(codes[0])};
        const int rank = rankOfTurn(codes[i - 1], codes[i]);
        return {codes[i], degreesOf(rank), wordOfRank(rank)};
    };
    showStrip({codes.size(), current, linesOf, 3}, scene);
    showWords(current > 0U ? std::optional(rankOfTurn(codes[*current - 1], codes[*current])) : std::nullopt, scene);
    if (!contour.start) return;

    std::vector<Vec2> path;
    for (const Point pixel : pixelsOf(*contour.start, codes)) path.push_back(toVec2(pixel));
    scene.path(path, Role::Ideal);
    if (!current) return;
    if (*current > 0) scene.segment(path[*current], 2.0 * path[*current] - path[*current - 1], Role::Probe).dashed();
    scene.arrow(path[*current], path[*current + 1], Role::Chosen);
}

void addTerms(const Moment& now, Terms& terms) {
    if (!now.is("trace", "decode.done", "decode.no-gain")) {
        const auto coded = now.arguments<Coded>();
        terms.set("degrees", 45 * turnsByRank[coded.rank]);
        terms.set("wordBits", coded.word.width);
        return;
    }
    const std::size_t codes = now.arguments<Length>().codes;
    terms.set("freemanBits", 3 * codes);
    terms.set("note", Word{"frame"});
    if (codes > 0) terms.set("perCode", std::round(100 * now["bits"].number() / static_cast<double>(codes)) / 100);
}

Algorithm describe() {
    Algorithm algorithm = contourAlgorithm("chain.compressed", 1502, [](const Input& in, auto& t) {
        compressContour(contourOf(pictureOf(in), objectOf(in)), t);
    });
    algorithm.marks = marks;
    algorithm.terms = addTerms;
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep::chain
