// What must hold for every algorithm. A new one is covered as soon as it is registered.

#include <map>

#include "catalogue/all_ids.hpp"
#include "core/base/strings.hpp"
#include "core/base/unicode.hpp"
#include "core/describing/registry.hpp"
#include "study/catalogue.hpp"
#include "study/readout.hpp"
#include "support/command.hpp"
#include "support/runs.hpp"
#include "text/step_table.hpp"
#include "text/value_format.hpp"
#include "view/pixel_layer.hpp"

namespace pixelstep::test {
namespace {

class EveryAlgorithm : public testing::TestWithParam<std::string> {
protected:
    static const Algorithm& algorithm() { return findAlgorithm(GetParam()); }

    static std::vector<Input> examples() {
        std::vector<Input> inputs;
        for (const Example& example : algorithm().examples) inputs.push_back(exampleInput(algorithm(), example));
        return inputs;
    }

    /// The examples, and the defaults with each other choice and each mistake in turn.
    static std::vector<Input> examplesAndOptions() {
        std::vector<Input> inputs = examples();
        for (const Parameter& parameter : algorithm().parameters) {
            for (const std::string& choice : parameter.choices) {
                const auto add = [&] { inputs.emplace_back(algorithm(), std::vector{parameter.name + "=" + choice}); };
                if (choice != parameter.defaultText) errorOf(add);
            }
        }
        return inputs;
    }

    /// Every step of a short run; of a long one, the first few with each label, an even sample, and the last.
    static std::vector<std::size_t> tellingSteps(const Trace& trace) {
        std::vector<std::size_t> steps;
        std::map<std::uint32_t, int> seen;
        const std::size_t stride = trace.steps.size() / 150 + 1;
        for (std::size_t step = 0; step < trace.steps.size(); ++step) {
            if (++seen[trace.steps[step].label] <= 3 || step % stride == 0 || step == trace.lastStep())
                steps.push_back(step);
        }
        return steps;
    }
};

std::string describe(const Input& input) {
    return join(input.assignments(), " ").substr(0, 200);
}

bool hasChinese(std::string_view text) {
    while (!text.empty()) {
        if (isWide(popCharacter(text))) return true;
    }
    return false;
}

void expectWorded(const Readout& readout, const Moment& now) {
    EXPECT_EQ(readout.code[readout.currentLine].label, lineOf(now.label())) << "no such pseudocode line";
    EXPECT_EQ(hasChinese(readout.sentence), readout.texts.language() == Language::Chinese) << readout.sentence;
    EXPECT_EQ(readout.sentence.find_first_of("{}$"), std::string::npos) << readout.sentence;
    for (const TableLayout& table : now.input().algorithm().tables) {
        for (std::size_t i = 0; i < std::min<std::size_t>(now.rowCount(table.name), 8); ++i) {
            const Row row = now.row(table.name, i);
            EXPECT_GE(row.size(), table.columns.size());
            for (const Value& cell : row) formatValue(cell, readout.texts);
        }
    }
}

TEST_P(EveryAlgorithm, SilentAndRecordedRunsAgree) {
    for (const Input& input : examplesAndOptions()) {
        const auto trace = record(input);
        const Outcome silent = run(input);
        EXPECT_TRUE(silent.pixels.runs() == trace->pixels.runs()) << describe(input);
        EXPECT_TRUE(silent.result == trace->result) << describe(input);

        Framebuffer drawn(trace->pixels.bounds());
        Framebuffer replayed = drawn;
        EXPECT_TRUE(draw(input, drawn) == trace->result) << describe(input);
        trace->pixels.drawOn(replayed);
        EXPECT_TRUE(drawn == replayed) << describe(input);
    }
}

// Otherwise a run just within the limit would be refused.
TEST_P(EveryAlgorithm, ARehearsalCountsNoMoreStepsThanAreRecorded) {
    for (const Input& input : examples()) {
        if (input.has("mistake") && input.choice("mistake") != "none") continue;
        PixelLog countOnly(0);
        SilentTracer<PixelLog> tracer(countOnly);
        tracer.rehearse();
        algorithm().run.list(input, tracer);
        const std::int64_t spare = limits::recordedSteps - std::ssize(record(input)->steps);
        EXPECT_NO_THROW(tracer.expectSteps(spare)) << describe(input);
    }
}

TEST_P(EveryAlgorithm, SeekingEqualsSteppingFromEitherSide) {
    for (const Input& input : examples()) {
        const auto trace = record(input);
        Viewport view{{0, 0, 200, 200}, {}, {1, 1}};
        if (!trace->pixels.bounds().empty()) view.center = toVec2(trace->pixels.bounds().center());
        Player stepping(*trace);
        Player seeking(*trace);
        PixelLayer steppedPixels;
        PixelLayer soughtPixels;

        const std::size_t stride = trace->steps.size() / 40 + 1;
        for (std::size_t step = 0; step < trace->steps.size(); ++step) {
            stepping.seek(step);
            steppedPixels.show(trace, step, view);
            if (step % stride != 0) continue;
            for (const std::size_t start : {std::size_t{0}, trace->lastStep(), std::min(step + 1, trace->lastStep())}) {
                seeking.seek(start);
                soughtPixels.show(trace, start, view);
                soughtPixels.show(trace, step, view);
                ASSERT_TRUE(seeking.seek(step) == stepping.now()) << describe(input) << " step " << step;
                ASSERT_TRUE(soughtPixels.framebuffer() == steppedPixels.framebuffer())
                    << describe(input) << " step " << step;
            }
        }
    }
}

TEST_P(EveryAlgorithm, EachPseudocodeLineIsReachedByAnExample) {
    std::map<std::string, std::set<std::string>> unreached;  // By listing, where an option changes it.
    for (const Input& input : examples()) {
        const Session session(input);
        const Readout readout(session, Language::English);
        const auto [listing, isNew] = unreached.try_emplace(readout.texts["code"]);
        for (const CodeLine& line : readout.code) {
            if (isNew && !line.label.empty()) listing->second.insert(line.label);
        }
        const NameTable& labels = session.trace().labels;
        for (std::uint32_t id = 0; id < labels.size(); ++id) listing->second.erase(std::string(lineOf(labels[id])));
    }
    for (const auto& [listing, labels] : unreached) EXPECT_EQ(labels, std::set<std::string>()) << listing;
}

TEST_P(EveryAlgorithm, EveryStepIsWordedInBothLanguages) {
    for (const Input& input : examplesAndOptions()) {
        SCOPED_TRACE(describe(input));
        Session session(input);
        for (const Language language : allLanguages) {
            for (const std::size_t step : tellingSteps(session.trace())) {
                session.seek(step);
                expectWorded(Readout(session, language), session.now());
            }
            StepTable table(session.sharedTrace(), language);
            for (std::size_t row = 0; row < table.size(); row += table.size() / 100 + 1) {
                ASSERT_EQ(table[row].cells.size(), table.columns().size());
            }
        }
        ASSERT_EQ(missingTexts(), std::set<std::string>());
    }
}

TEST_P(EveryAlgorithm, HasTheSameRulesInBothLanguages) {
    for (const Input& input : examplesAndOptions()) {
        const Session session(input);
        const std::vector<std::string> english = Narrator(session.now(), Language::English).rules();
        const std::vector<std::string> chinese = Narrator(session.now(), Language::Chinese).rules();
        ASSERT_EQ(english.size(), chinese.size()) << describe(input);
        for (std::size_t i = 0; i < english.size(); ++i) {
            EXPECT_FALSE(hasChinese(english[i])) << english[i];
            EXPECT_TRUE(hasChinese(chinese[i])) << chinese[i];
        }
    }
    EXPECT_EQ(missingTexts(), std::set<std::string>());
}

TEST_P(EveryAlgorithm, DescribesItselfInBothLanguages) {
    EXPECT_GE(algorithm().examples.size(), 3);
    EXPECT_NE(exampleOf(Input(algorithm())), nullptr) << "the defaults should be one of the examples";
    for (const Language language : allLanguages) {
        const Texts texts(language, algorithm());
        std::vector<std::string> keys{"name", "family", "about"};
        for (const Parameter& parameter : algorithm().parameters) {
            for (const std::string& choice : parameter.choices)
                keys.push_back("choice." + parameter.name + "." + choice);
        }
        for (const TableLayout& table : algorithm().tables) keys.push_back("table." + table.name);
        for (const Mistake& mistake : algorithm().mistakes) keys.push_back("mistake." + mistake.name);
        for (const std::string& key : keys) EXPECT_NE(texts.find(key), nullptr) << key;

        for (const char* command : {"describe", "run", "trace"}) {
            EXPECT_EQ(pixelstep({command, GetParam(), "--lang", codeOf(language)}).status, 0) << command;
        }
    }
    EXPECT_EQ(missingTexts(), std::set<std::string>());
}

TEST_P(EveryAlgorithm, InputsSurviveBeingWrittenOut) {
    for (const Input& input : examples())
        EXPECT_TRUE(Input(algorithm(), input.assignments()) == input) << describe(input);
}

INSTANTIATE_TEST_SUITE_P(, EveryAlgorithm, testing::ValuesIn(allIds()), testName);

}  // namespace
}  // namespace pixelstep::test
