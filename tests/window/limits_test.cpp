// Each limit, met in the window: it is named, and the run on show and what the user typed both stay.

#include <sys/resource.h>

#include "io/files.hpp"
#include "support/paths.hpp"
#include "window/driver.hpp"

namespace pixelstep::test {
namespace {

/// Caps the memory at 2 GB. Not under scripts/sanitize, whose checks reserve far more for themselves.
void capMemory() {
    if (std::getenv("UBSAN_OPTIONS") != nullptr) return;
    const rlimit cap{2UL << 30U, 2UL << 30U};
    ASSERT_EQ(setrlimit(RLIMIT_DATA, &cap), 0);
}

struct Typed {
    const char* algorithm;
    const char* parameter;
    const char* text;
    const char* limit;
};

TEST(WindowLimits, ATypedValueIsRefusedAndKept) {
    capMemory();
    Driver window("line.dda");
    for (const Typed& typed : {Typed{"line.bresenham", "to", "1000000001,0", "1000000000"},
                               Typed{"line.bresenham", "to", "900000000,5", "5,000,000"},
                               Typed{"fill.aet", "polygon", "0,0 20000,0 20000,20000", "100,000,000"},
                               Typed{"hidden.zbuffer", "size", "8193x10", "8192"}}) {
        SCOPED_TRACE(typed.text);
        window.app().stepThrough(Session(inputOf(typed.algorithm)), nullptr);
        window.settle();
        const auto before = window.session().sharedTrace();
        window.click(std::string("input/") + typed.parameter);
        window.press("ctrl+a");
        window.paste(typed.text);

        const InputForm& form = window.app().stepper().form();
        EXPECT_EQ(window.session().sharedTrace(), before);
        EXPECT_EQ(form.draft(typed.parameter), typed.text);
        EXPECT_NE(form.remark(Texts(Language::English)).find(typed.limit), std::string::npos);
        window.click(Vec2{640, 20});
    }
}

TEST(WindowLimits, AFileIsRefusedAndTheRunStays) {
    const ScratchFolder folder;
    writeFile(folder / "wide.pbm", "P4 8193 1\n" + std::string(1025, '\0'));
    writeFile(folder / "faces.off", "OFF\n3 5000001 0\n");
    writeFile(folder / "face.off", "OFF\n1 1 0\n0 0 0\n100001 0\n");
    writeFile(folder / "large.txt", "");
    std::filesystem::resize_file(toPath(folder / "large.txt"), (512U << 20U) + 1);

    capMemory();
    Driver window("line.dda to=7,3");
    for (const auto& [name, limit] :
         {std::pair{"wide.pbm", "8192"}, {"faces.off", "5,000,000"}, {"face.off", "100,000"}, {"large.txt", "512"}}) {
        window.drop(folder / name);
        ASSERT_TRUE(window.app().ui().notice) << name;
        EXPECT_NE(window.app().ui().notice->text.find(limit), std::string::npos) << window.app().ui().notice->text;
        EXPECT_EQ(window.session().input().text("to"), "7,3");
    }
}

TEST(WindowLimits, ARefusedNumberDoesNotLeaveItsFirstDigitsOnShow) {
    Driver window("circle.midpoint radius=7");
    window.click("input/radius");
    window.type("30x");
    EXPECT_EQ(window.session().input().text("radius"), "30");
    window.press("Return");
    EXPECT_EQ(window.session().input().text("radius"), "7");
    EXPECT_EQ(window.app().stepper().form().draft("radius"), "30x");
    EXPECT_TRUE(window.app().ui().notice.value_or(Ui::Notice()).isError);
}

TEST(WindowLimits, APictureGoesToTheSeedFillThatIsOnShow) {
    const ScratchFolder folder;
    writeFile(folder / "white.pgm", "P5 40 30 255\n" + std::string(1200, '\xff'));
    Driver window("seed.scanline");
    window.drop(folder / "white.pgm");
    EXPECT_EQ(window.session().algorithm().id, "seed.scanline");
    EXPECT_EQ(window.session().trace().pixels.pixelsWritten(), 1200);
}

}  // namespace
}  // namespace pixelstep::test
