#include "study/search.hpp"

#include "core/describing/registry.hpp"
#include "support/runs.hpp"
#include "text/texts.hpp"

namespace pixelstep::test {
namespace {

std::vector<std::string> idsFound(std::string_view query) {
    std::vector<std::string> ids;
    for (const Algorithm* algorithm : searchAlgorithms(query)) ids.push_back(algorithm->id);
    return ids;
}

TEST(Search, TheBestMatchComesFirst) {
    const std::vector<std::pair<const char*, const char*>> cases{
        {"flood", "seed.stack"},
        {"floodfill", "seed.stack"},
        {"漫水填充算法", "seed.stack"},
        {"有效边表", "fill.aet"},
        {"活性", "fill.aet"},
        {"ＡＥＴ", "fill.aet"},
        {"z buffer", "hidden.zbuffer"},
        {"深度缓冲", "hidden.zbuffer"},
        {"扫描线Z缓冲", "hidden.scanline"},
        {"梁友栋", "clip.liang-barsky"},
        {"光线追踪", "ray.trace"},
        {"bezier", "curve.de-casteljau"},
        {"Bézier surface", "surface.bezier"},
        {"floyd steinberg", "image.error-diffusion"},
        {"BRES circle", "circle.bresenham"},
        {"Bresenham's algorithm", "line.bresenham"},
        {"circle", "circle.midpoint"},
        {"phong", "shade.phong"},
        {"edge fill", "fill.edge"},
    };
    for (const auto& [query, id] : cases) {
        const std::vector<std::string> found = idsFound(query);
        EXPECT_EQ(found.empty() ? "nothing" : found.front(), id) << query;
    }
}

TEST(Search, EveryWordMustMatch) {
    EXPECT_EQ(idsFound("flood"), (std::vector<std::string>{"seed.stack", "seed.scanline"}));
    EXPECT_EQ(idsFound("flood circle"), std::vector<std::string>());
    EXPECT_EQ(searchAlgorithms(" "), allAlgorithms());
}

TEST(Search, AFamilyIsNeverSplit) {
    std::set<std::string> passed;
    std::string family;
    for (const Algorithm* algorithm : searchAlgorithms("circle")) {
        EXPECT_TRUE(algorithm->family == family || passed.insert(algorithm->family).second) << algorithm->id;
        family = algorithm->family;
    }
    EXPECT_GT(passed.size(), 3);
}

TEST(Search, EveryAlgorithmIsFoundByEachOfItsNames) {
    for (const Algorithm* algorithm : allAlgorithms()) {
        EXPECT_EQ(idsFound(algorithm->id).at(0), algorithm->id);
        for (const Language language : allLanguages) {
            const Texts texts(language, *algorithm);
            EXPECT_EQ(idsFound(texts["name"]).at(0), algorithm->id);
            for (const std::string& alias : cellsOf(texts["aliases"])) {
                const std::vector<std::string> found = idsFound(alias);
                EXPECT_NE(std::find(found.begin(), found.end(), algorithm->id), found.end()) << alias;
            }
        }
    }
    EXPECT_EQ(missingTexts(), std::set<std::string>());
}

}  // namespace
}  // namespace pixelstep::test
