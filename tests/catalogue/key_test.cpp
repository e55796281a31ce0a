#include "catalogue/all_ids.hpp"
#include "core/showing/side_views.hpp"
#include "study/catalogue.hpp"
#include "study/key_wording.hpp"
#include "support/figure_oracle.hpp"
#include "support/headless_canvas.hpp"
#include "support/runs.hpp"

namespace pixelstep::test {
namespace {

/// Whether the key shows the mark's colour and dash. Of colours that are data, it shows a few.
bool showsLookOf(const Key& key, const std::string& words, const Mark& mark) {
    for (const Key::Entry& entry : key.entries()) {
        for (const Swatch& swatch : entry.swatches) {
            const bool isDashedAnyway = mark.shape == Mark::Shape::Cell && mark.role == Role::Candidate;
            if (entry.words != words || swatch.isDashed != (mark.isDashed || isDashedAnyway)) continue;
            if (mark.color != transparent ? swatch.color != transparent : swatch.role == mark.role) return true;
        }
    }
    return false;
}

/// The text keys of the marks on and by the canvas that its key does not explain. Only bare labels, shapes of no size
/// and the ruling of a table need no entry.
void addUnexplained(const Readout& readout, std::set<std::string>& unexplained) {
    const Key key = keyOf(readout);
    std::vector<const Marks*> layers{&readout.scene};
    for (const Figure& figure : readout.scene.figures) {
        if (figure.features.find<BesideCanvas>() != nullptr || figure.features.find<BelowCanvas>() != nullptr)
            layers.push_back(&figure.marks);
    }
    for (const Marks* marks : layers) {
        for (const Mark& mark : marks->all()) {
            const std::optional<Specimen> specimen = specimenOf(mark);
            const bool isLabel = mark.shape == Mark::Shape::Text || mark.shape == Mark::Shape::Note;
            if (!specimen && !isLabel && mark.meaning != "ruling" && length(boxOf(mark, false).size()) > 0 &&
                !mark.points.empty())
                unexplained.insert("a mark with no specimen");
            const std::string* words = specimen ? wordsFor(*specimen, readout.texts) : nullptr;
            if (specimen && (words == nullptr || !showsLookOf(key, *words, mark)))
                unexplained.insert(specimen->textKeys.front());
        }
    }
    for (const Specimen& specimen : specimensOf(readout.trace)) {
        if (wordsFor(specimen, readout.texts) == nullptr) unexplained.insert(specimen.textKeys.front());
    }
}

std::vector<std::string> wordsOf(const Key& key) {
    std::vector<std::string> words;
    for (const Key::Entry& entry : key.entries()) words.push_back(entry.words);
    return words;
}

class Keyed : public testing::TestWithParam<std::string> {};

TEST_P(Keyed, EveryMarkHasAnEntryAndTheKeyHoldsStill) {
    constexpr std::size_t mostSteps = 150;
    const Algorithm& algorithm = findAlgorithm(GetParam());
    std::set<std::string> unexplained;
    for (const Example& example : algorithm.examples) {
        Session session(exampleInput(algorithm, example));
        const bool isShort = session.trace().steps.size() <= mostSteps;
        for (const Language language : allLanguages) {
            session.seek(0);
            const std::vector<std::string> atFirst = wordsOf(keyOf(Readout(session, language)));
            std::vector<std::string> longest = atFirst;
            for (const std::size_t step :
                 sampleSteps(session.trace(), language != Language::English ? 0 : (isShort ? mostSteps : 7))) {
                session.seek(step);
                const Readout readout(session, language);
                addUnexplained(readout, unexplained);
                if (const auto now = wordsOf(keyOf(readout)); now != atFirst) longest = now;
            }
            EXPECT_EQ(longest, atFirst) << example.name;
        }
    }
    EXPECT_EQ(unexplained, std::set<std::string>());
}

INSTANTIATE_TEST_SUITE_P(, Keyed, testing::ValuesIn(allIds()), testName);

TEST(Key, IsOneLineOfAThousandPixelsForMostAlgorithmsAndNeverMoreThanTwo) {
    for (const Language language : allLanguages) {
        std::string longer;
        for (const Algorithm* algorithm : allAlgorithms()) {
            const Readout readout(Session(exampleInput(*algorithm, algorithm->examples.front())), language);
            EXPECT_LE(heightOfKey(readout, 1000), 40) << algorithm->id;
            if (heightOfKey(readout, 1000) > 20) longer += algorithm->id + " ";
        }
        EXPECT_LE(std::count(longer.begin(), longer.end(), ' '), allAlgorithms().size() / 5) << longer;
    }
}

TEST(Key, SaysWhatMarksMeanInThisAlgorithm) {
    const std::vector<std::string> words = wordsOf(keyOf(Readout(Session(inputOf("fill.aet")), Language::English)));
    for (const char* expected : {"active edge", "scan line", "crossing"})
        EXPECT_EQ(std::count(words.begin(), words.end(), expected), 1) << expected;
}

TEST(Key, LeavesOutSideViewsThatAreNotShown) {
    const Readout readout(Session(inputOf("hidden.zbuffer")), Language::English);
    const auto mentions = [&](bool withSideViews, const char* words) {
        const std::vector<std::string> all = wordsOf(keyOf(readout, withSideViews));
        return std::find(all.begin(), all.end(), words) != all.end();
    };
    EXPECT_TRUE(mentions(true, "frustum"));
    EXPECT_FALSE(mentions(false, "frustum"));
    EXPECT_TRUE(mentions(false, "this triangle"));
}

TEST(Key, AnOverlayIsExplainedByItsMeaningAndNotByTheAlgorithm) {
    Marks overlay;
    overlay.horizontal(1, Role::Probe).dashed();
    overlay.ellipse({1, 1}, {1, 1}, Role::Rejected).means("breakpoint");
    overlay.ellipse({5, 1}, {1, 1}, Role::Rejected).means("breakpoint");
    const Key key = keyOf(overlay, Texts(Language::English, inputOf("fill.aet")));
    ASSERT_EQ(wordsOf(key), std::vector<std::string>{"breakpoint"});
    EXPECT_EQ(key.entries().front().swatches.size(), 1);
}

}  // namespace
}  // namespace pixelstep::test
