#include "io/files.hpp"
#include "support/paths.hpp"
#include "window/driver.hpp"

namespace pixelstep::test {
namespace {

TEST(Sharing, TheFileMenuExportsAComparison) {
    const ScratchFolder folder;
    Driver window("line.dda");
    window.click("mode.compare");
    const auto exported = [&](const std::string& format) {
        window.click("menu");
        window.click("export/" + format);
        window.paste(folder / "sides");
        window.press("Return");
        for (int frame = 0; frame < 20 && window.shows("progress/close"); ++frame) window.settle();
        return readFile(folder / ("sides." + format));
    };
    EXPECT_NE(exported("svg").find(">Differing pixels: 8<"), std::string::npos);
    EXPECT_NE(exported("csv").find("differing,4,4"), std::string::npos);
    EXPECT_TRUE(exported("gif").starts_with("GIF89a"));
    EXPECT_EQ(missingTexts(), std::set<std::string>());
}

}  // namespace
}  // namespace pixelstep::test
