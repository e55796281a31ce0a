// An algorithm speaks to its marks and its text by name, and a wrong name must not pass unseen.

#include <map>

#include "catalogue/all_ids.hpp"
#include "core/base/strings.hpp"
#include "core/tracing/player.hpp"
#include "study/catalogue.hpp"
#include "support/runs.hpp"
#include "text/texts.hpp"

namespace pixelstep::test {
namespace {

using Names = std::set<std::string, std::less<>>;
using Visit = std::function<void(const Moment&)>;

/// The first few steps with each label, in each example and with each option.
void visitSteps(const Algorithm& algorithm, const Visit& visit) {
    std::vector<std::vector<std::string>> runs;
    for (const Example& example : algorithm.examples) runs.push_back({"example=" + example.name});
    for (const Parameter& parameter : algorithm.parameters) {
        for (const std::string& choice : parameter.choices) runs.push_back({parameter.name + "=" + choice});
    }
    for (const std::vector<std::string>& assignments : runs) {
        std::shared_ptr<const Trace> trace;
        if (!errorOf([&] { trace = record(Input(algorithm, assignments)); }).empty()) continue;
        Player player(*trace);
        std::map<std::string_view, int> seen;
        for (std::size_t step = 0; step < trace->steps.size(); ++step) {
            if (++seen[trace->label(step)] <= 3) visit(player.seek(step));
        }
    }
}

bool hasPosition(std::string_view pattern) {
    for (char digit = '0'; digit <= '9'; ++digit) {
        if (pattern.find(std::string{'{', digit}) != std::string_view::npos) return true;
    }
    return false;
}

void findUnnamed(const Moment& now, Names& faults) {
    const std::string label(now.label());
    if (now.argumentNames() == nullptr && !now.arguments().empty()) faults.insert("the arguments of " + label);
    for (std::uint32_t id = 0; id < now.trace().tables.size(); ++id) {
        const std::string table = now.trace().tables[id];
        if (now.rowCount(table) > 0 && now.cellNames(table) == nullptr) faults.insert("the cells of " + table);
    }
    for (const Language language : {Language::English, Language::Chinese}) {
        for (const std::string& key : {"say." + label, "steps.row." + label}) {
            if (hasPosition(Texts(language, now.input()).orElse(key, ""))) faults.insert("the text " + key);
        }
    }
}

/// In the text, a step's member would hide a variable or a term of its name.
void findHidden(const Moment& now, Names& faults) {
    Terms terms;
    if (const auto addTerms = now.input().algorithm().terms) addTerms(now, terms);
    for (const std::string_view name : split(now.argumentNames() != nullptr ? now.argumentNames() : "", ", ")) {
        if (!now[name].empty() || terms.find(name) != nullptr)
            faults.insert(std::string(now.label()) + " hides " + std::string(name));
    }
}

class NamedSteps : public testing::TestWithParam<std::string> {};

TEST_P(NamedSteps, NothingGoesByPosition) {
    Names faults;
    visitSteps(findAlgorithm(GetParam()), [&](const Moment& now) {
        findUnnamed(now, faults);
        findHidden(now, faults);
    });
    EXPECT_EQ(faults, Names());
}

INSTANTIATE_TEST_SUITE_P(, NamedSteps, testing::ValuesIn(allIds()), testName);

void noteRecorded(const Trace& trace, Names& names) {
    for (const NameTable* table : {&trace.labels, &trace.variables, &trace.tables}) {
        for (std::uint32_t id = 0; id < table->size(); ++id) {
            names.emplace((*table)[id]);
            names.emplace(lineOf((*table)[id]));
        }
    }
}

// Algorithms share their marks, so a name need only be one that some algorithm which asks for it records.
TEST(AskedNames, EachIsRecordedByAnAlgorithmThatAsksForIt) {
    static Names asked;
    std::map<std::string, std::string> askers;
    Names answered;
    for (const Algorithm* algorithm : allAlgorithms()) {
        asked.clear();
        Names recorded;
        visitSteps(*algorithm, [&](const Moment& now) {
            noteRecorded(now.trace(), recorded);
            noteAskedName = [](std::string_view name) { asked.emplace(name); };
            sceneAt(now);
            Terms terms;
            if (algorithm->terms != nullptr) algorithm->terms(now, terms);
            noteAskedName = nullptr;
        });
        for (const std::string& name : asked) {
            askers[name] += " " + algorithm->id;
            if (recorded.contains(name)) answered.insert(name);
        }
    }
    ASSERT_GT(askers.size(), 100);
    for (const auto& [name, ids] : askers) EXPECT_TRUE(answered.contains(name)) << name << " is asked for by" << ids;
}

}  // namespace
}  // namespace pixelstep::test
