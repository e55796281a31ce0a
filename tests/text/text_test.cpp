#include <filesystem>

#include "core/tracing/player.hpp"
#include "io/files.hpp"
#include "support/paths.hpp"
#include "support/runs.hpp"
#include "text/embedded.hpp"
#include "text/narrator.hpp"
#include "text/text_file.hpp"
#include "text/value_format.hpp"
#include "text/wrap.hpp"

namespace pixelstep::test {
namespace {

TEST(Text, EveryEntryHasBothLanguages) {
    for (const EmbeddedFile& file : embeddedAssets()) {
        if (!file.name.starts_with("text/")) continue;
        for (const auto& [key, entry] : TextFile::named(std::string(file.name)).entries) {
            EXPECT_TRUE(entry.byLanguage[0] && entry.byLanguage[1]) << file.name << ": " << key;
        }
    }
}

TEST(Text, EveryErrorInTheSourceHasAMessage) {
    const Texts texts(Language::English);
    int found = 0;
    for (const auto& file : std::filesystem::recursive_directory_iterator(sourcePath("src"))) {
        const std::string source = file.is_regular_file() ? readFile(file.path()) : "";
        for (const auto& [call, prefix] :
             {std::pair{"InputError(\"", "error."}, std::pair{"limits::refuse(\"", "error.limit."}}) {
            for (std::size_t at = source.find(call); at != std::string::npos; at = source.find(call, at + 1), ++found) {
                const std::size_t begin = source.find('"', at) + 1;
                const std::string key = prefix + source.substr(begin, source.find('"', begin) - begin);
                EXPECT_NE(texts.find(key), nullptr) << file.path() << ": " << key;
            }
        }
    }
    EXPECT_GT(found, 20);
}

TEST(Text, ASentenceGivesTheNumbersAndTheReason) {
    const auto trace = record(inputOf("line.bresenham example=textbook"));
    Player player(*trace);
    const Moment& now = player.seek(trace->stop(4, StepSize::Pixel));
    EXPECT_EQ(Narrator(now, Language::English).sentence(),
              "p = −2 < 0: the line passes below the midpoint M, so take E (23, 12). p becomes −2 + 16 = 14.");
    EXPECT_EQ(Narrator(now, Language::Chinese).sentence(),
              "p = −2 < 0：直线从中点 M 的下方穿过，取 E (23, 12)。p 更新为 −2 + 16 = 14。");
}

TEST(Text, PseudocodeFollowsTheOctant) {
    const auto trace = record(inputOf("line.bresenham from=3,8 to=0,0 tie=stay"));
    const Player player(*trace);
    const std::vector<CodeLine> code = Narrator(player.now(), Language::English).pseudocode();
    EXPECT_EQ(code[4].text, "    y ← y − 1");
    EXPECT_EQ(code[5].text, "    if p ≤ 0");
}

TEST(Text, RulesAreSharedAndFollowTheOptions) {
    const auto rulesOf = [](const std::string& command) {
        const auto trace = record(inputOf(command));
        const Player player(*trace);
        return Narrator(player.now(), Language::English).rules();
    };
    const std::vector<std::string> uniform = rulesOf("curve.bspline knots=uniform");
    const std::vector<std::string> clamped = rulesOf("curve.bspline knots=clamped");
    EXPECT_NE(uniform.front(), clamped.front());
    EXPECT_EQ(uniform.back(), Texts(Language::English)["rule.floats"]);
    EXPECT_EQ(rulesOf("fill.scanline rule=nonzero").size(), rulesOf("fill.scanline rule=even-odd").size() + 1);
}

TEST(Text, NumbersReadAsInATextbook) {
    const Texts texts(Language::English);
    EXPECT_EQ(formatValue(1.7999999999999998, texts), "1.8");
    EXPECT_EQ(formatValue(-1e-17, texts), "0");
    EXPECT_EQ(formatValue(Fraction{-2, 6}, texts), "−1/3");
    EXPECT_EQ(formatValue(Fraction{7, 2}, texts), "3.5");
    EXPECT_EQ(formatValue(Bits{1, 4}, texts), "0001");
    EXPECT_EQ(formatValue(-4, "+", texts), "− 4");
    EXPECT_EQ(formatValue(1, "pixel|pixels", texts), "1 pixel");
}

TEST(Text, LinesBreakOutsideBracketsAndNeverBeforeAFullStop) {
    using Lines = std::vector<std::string_view>;
    EXPECT_EQ(wrapText("take E (23, 12) now", 12, terminalWidth), (Lines{"take E", "(23, 12) now"}));
    EXPECT_EQ(wrapText("直线穿过。取", 8, terminalWidth), (Lines{"直线穿", "过。取"}));
    EXPECT_EQ(wrapText("abcde", 2, terminalWidth), (Lines{"ab", "cd", "e"}));
}

}  // namespace
}  // namespace pixelstep::test
