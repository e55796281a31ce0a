#include "core/describing/registry.hpp"
#include "study/catalogue.hpp"
#include "window/driver.hpp"

namespace pixelstep::test {
namespace {

/// The first step with each label, so that each sentence and each kind of mark is drawn once.
std::vector<std::size_t> firstOfEachLabel(const Trace& trace) {
    std::set<std::uint32_t> seen;
    std::vector<std::size_t> steps;
    for (std::size_t step = 0; step < trace.steps.size(); ++step) {
        if (seen.insert(trace.steps[step].label).second) steps.push_back(step);
    }
    return steps;
}

TEST(EveryScreen, NothingIsMissingOrCutOffAtTheSmallestSize) {
    Driver window("line.dda");
    Ui& ui = window.app().ui();
    for (const Algorithm* algorithm : allAlgorithms()) {
        window.app().stepper().open(exampleInput(*algorithm, algorithm->examples.front()));
        for (const std::size_t step : firstOfEachLabel(window.session().trace())) {
            window.session().seek(step);
            for (const Language language : allLanguages) {
                ui.preferences.language = language;
                window.app().frame();
                ASSERT_EQ(ui.cutTexts, std::set<std::string>()) << algorithm->id << " step " << step;
            }
        }
    }
    // The fonts hold every character of the text files, and any other that was drawn.
    window.settle();
    EXPECT_EQ(ui.fonts.undrawable(), "");
    EXPECT_EQ(missingTexts(), std::set<std::string>());
}

}  // namespace
}  // namespace pixelstep::test
