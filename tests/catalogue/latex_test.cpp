// pdfLaTeX stops at any character that it has not been told how to set.

#include <sstream>

#include "core/describing/registry.hpp"
#include "io/table_writer.hpp"
#include "study/catalogue.hpp"
#include "support/runs.hpp"
#include "text/step_table.hpp"

namespace pixelstep::test {
namespace {

TEST(Latex, EveryEnglishStepTableIsPlainAscii) {
    for (const Algorithm* algorithm : allAlgorithms()) {
        for (const Example& example : algorithm->examples) {
            StepTable steps(record(exampleInput(*algorithm, example)), Language::English);
            const std::size_t rows = std::min<std::size_t>(steps.size(), 200);
            std::ostringstream out;
            writeTable(out, {steps.columns(), rows, [&](std::size_t row) { return steps[row].cells; }, false},
                       TableFormat::Latex);
            std::string raw = out.str();
            std::erase_if(raw, [](unsigned char byte) { return byte < 0x80; });
            EXPECT_EQ(raw, "") << algorithm->id << " " << example.name;
        }
    }
}

}  // namespace
}  // namespace pixelstep::test
