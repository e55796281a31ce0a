#include <muParser.h>

#include "catalogue/all_ids.hpp"
#include "core/base/strings.hpp"
#include "study/run_survey.hpp"
#include "text/text_file.hpp"
#include "text/working/reckoner.hpp"
#include "working/inputs.hpp"

namespace pixelstep::test {
namespace {

/// Reads printed arithmetic as a student's calculator would, with a parser that is not ours. Nothing, if it has more
/// than plain arithmetic in it.
std::optional<double> onACalculator(std::string text) {
    for (const auto& [from, to] :
         {std::pair{"−", "-"}, {"×", "*"}, {"·", "*"}, {"²", "^2"}, {"³", "^3"}, {"√(", "sqrt("}}) {
        for (std::size_t at = 0; (at = text.find(from)) != std::string::npos;)
            text.replace(at, std::string_view(from).size(), to);
    }
    std::string explicitly;
    for (const char letter : text) {
        const char before = explicitly.empty() ? '(' : explicitly.back();
        if ((letter == '(' || letter == 's') && (before == ')' || std::isdigit(before) != 0)) explicitly += '*';
        if (letter != ' ') explicitly += letter;
    }
    if (explicitly.find_first_not_of("0123456789.+-*/^()sqrt") != std::string::npos) return std::nullopt;
    try {
        static mu::Parser parser;
        parser.SetExpr(explicitly);
        return parser.Eval();
    } catch (const mu::Parser::exception_type&) {
        return std::nullopt;
    }
}

class Working : public testing::TestWithParam<std::string> {
protected:
    void checkPrinted(const NamedInput& tried, const Moment& now, const WorkedLine& line) {
        const std::string numbers = plainText(line.numbers);
        const std::optional<double> value = line.value.isNumber() ? onACalculator(numbers) : std::nullopt;
        if (!value || !std::isfinite(*value)) return;
        // Numbers that are printed with four decimals cannot give the exact result.
        const bool isExact = numbers.find('.') == std::string::npos && !line.isRounded;
        const double slack = isExact ? 1e-4 : 0.03;
        if (std::abs(*value - line.value.number()) > slack * std::max(1.0, std::abs(*value)))
            log_.report(tried.name, "printed " + std::string(now.label()),
                        "as printed, this is false: " + plainText(line.chain()));
    }

    void checkVariables(const NamedInput& tried, const Moment& now, const std::vector<WorkedLine>& lines,
                        const Texts& texts) {
        const NameTable& names = now.trace().variables;
        for (std::uint32_t id = 0; id < names.size(); ++id) {
            const std::string name = names[id];
            const Value value = now[name];
            if (name.starts_with('_') || value.empty() || value == now.old(name)) continue;
            if (value.as<Word>() != nullptr || value.as<Tag>() != nullptr) continue;
            const std::string label(now.label());
            const std::string copied = texts.orElse("copied", "");
            if (namesLabel(copied, name) || namesLabel(copied, label + ":" + name)) continue;

            maths::Quantity recorded = maths::Quantity::of(value.number());
            if (const auto* point = value.as<Vec2>()) recorded = {{point->x, point->y}};
            if (const auto* triple = value.as<Triple>()) recorded = {{triple->x, triple->y, triple->z}};
            const auto givesIt = [&](const WorkedLine& line) {
                return line.isInTrace && nearlyEqual(line.value, recorded);
            };
            if (std::none_of(lines.begin(), lines.end(), givesIt) && !hasMistake(tried.input))
                log_.report(tried.name, label + ":" + name,
                            "step " + std::to_string(now.step()) + " (" + label + ") has no working for " + name);
        }
    }

    FaultLog log_;
};

TEST_P(Working, EveryLineGivesTheValueInTheTraceAndEveryVariableHasOne) {
    const Algorithm& algorithm = findAlgorithm(GetParam());
    std::set<std::string> labelsWorked;
    std::size_t linesInTrace = 0;
    for (const NamedInput& tried : inputsToTry(algorithm)) {
        const auto trace = record(tried.input);
        const Texts texts(Language::English, tried.input);
        const std::set<std::size_t> sample = sampleOf(*trace);
        // PIXELSTEP_EVERY_STEP=0 is for a quick look while writing.
        const char* thorough = std::getenv("PIXELSTEP_EVERY_STEP");
        const bool triesAll = tried.isExample && (thorough == nullptr || thorough[0] != '0');
        const std::size_t stride = triesAll ? 1 : trace->steps.size() / 150 + 1;
        Player player(*trace);
        for (std::size_t step = 0; step < trace->steps.size(); ++step) {
            if (step % stride != 0 && !sample.contains(step)) continue;
            const Moment& now = player.seek(step);
            FormulaFaults faults;
            const std::vector<WorkedLine> lines = workingAt(now, Language::English, &faults);
            log_.report(tried, faults);
            if (faults.empty()) checkVariables(tried, now, lines, texts);
            for (const WorkedLine& line : lines) {
                checkPrinted(tried, now, line);
                linesInTrace += line.isInTrace ? 1 : 0;
            }
            if (!lines.empty()) labelsWorked.emplace(now.label());
            if (sample.contains(step)) {
                EXPECT_EQ(workingAt(now, {Language::Chinese, true}).size(), lines.size()) << tried.name;
            }
        }
    }
    EXPECT_GT(linesInTrace, 0U);
    for (const auto& [key, entry] : TextFile::named("text/why/" + algorithm.id + ".toml").entries) {
        const bool isUnused = key.starts_with("working.") && !labelsWorked.contains(key.substr(key.find('.') + 1));
        EXPECT_FALSE(isUnused) << key << " is never shown";
    }
    EXPECT_EQ(missingTexts(), std::set<std::string>());
}

INSTANTIATE_TEST_SUITE_P(Each, Working, testing::ValuesIn(allIds()), testName);

}  // namespace
}  // namespace pixelstep::test
