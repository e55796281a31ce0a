// The computer around the program: its signals, its screens and its release.

#include <gtest/gtest.h>

#include "app/shell/monitors.hpp"
#include "io/files.hpp"
#include "support/command.hpp"
#include "support/paths.hpp"

namespace pixelstep::test {
namespace {

/// Starts `check` on a program that hangs, signals it, and says whether each of the two is still there.
std::string afterSignal(const std::string& signal, const std::string& launcher) {
    const ScratchFolder folder;
    writeFile(folder / "script",
              "cd '" + folder / "" + "'; ulimit -c 0\n" + launcher + " '" + buildPath("pixelstep") +
                  R"sh(' check line.dda --timeout 60 -- sh -c 'sleep 0.2; echo $$ >pid; exec sleep 60' >/dev/null 2>&1 &
checker=$!
until [ -s pid ]; do sleep 0.02; done
kill -)sh" + signal +
                  R"sh( $checker
lives() { grep -qs '^State:.[^ZX]' /proc/$1/status; }
for i in $(seq $1); do lives $(cat pid) || lives $checker || break; sleep 0.02; done
for each in $checker $(cat pid); do if lives $each; then printf 'lives '; kill -KILL $each; else printf 'gone '; fi; done
)sh");
    return shell("sh '" + folder / "script" + (launcher == "nohup" ? "' 20" : "' 500") + " 2>/dev/null").out;
}

TEST(Signals, WhatEndsTheCheckerEndsAHungProgram) {
    for (const char* signal : {"HUP", "INT", "QUIT", "TERM"})
        EXPECT_EQ(afterSignal(signal, "env --default-signal"), "gone gone ") << signal;
}

TEST(Signals, NohupStillHolds) {
    EXPECT_EQ(afterSignal("HUP", "nohup"), "lives lives ");
}

TEST(Monitors, TheOneToFillIsWhereTheWindowIsOrElseIsChosen) {
    const std::vector<Monitor> two{{"laptop", {0, 0, 1920, 1080}}, {"projector", {1920, 0, 2944, 768}}};
    const auto nameOf = [](const std::optional<Monitor>& monitor) { return monitor ? monitor->name : "ask"; };
    EXPECT_EQ(nameOf(monitorToFill(two, Xy<int>{2400, 300}, "laptop")), "projector");
    EXPECT_EQ(nameOf(monitorToFill(two, Xy<int>{-50, 300}, "")), "laptop");
    EXPECT_EQ(nameOf(monitorToFill(two, std::nullopt, "projector")), "projector");
    EXPECT_EQ(nameOf(monitorToFill(two, std::nullopt, "another room's")), "ask");
    EXPECT_EQ(nameOf(monitorToFill({two.front()}, std::nullopt, "projector")), "laptop");
}

CommandResult checkSystem(const std::string& release) {
    const ScratchFolder folder;
    writeFile(folder / "os-release", release);
    return shell("'" + sourcePath("scripts/check-system") + "' '" + folder / "os-release" + "'");
}

TEST(System, OneThatIsTooOldIsToldWhatToUse) {
    const CommandResult mint =
        checkSystem("PRETTY_NAME=\"Linux Mint 21\"\nVERSION_CODENAME=vanessa\nUBUNTU_CODENAME=jammy\n");
    EXPECT_EQ(mint.status, 1);
    EXPECT_TRUE(mint.out.starts_with("Linux Mint 21 is too old")) << mint.out;
    EXPECT_NE(mint.out.find("Ubuntu 24.04"), std::string::npos);
    EXPECT_EQ(checkSystem("VERSION_CODENAME=bullseye\n").status, 1);
    for (const char* release : {"VERSION_CODENAME=bookworm\n", "UBUNTU_CODENAME=noble\n", "ID=fedora\n"})
        EXPECT_EQ(checkSystem(release).status, 0) << release;
}

TEST(Layers, AnIncludeAgainstTheTableIsNamed) {
    const ScratchFolder folder;
    for (const char* part : {"docs", "src/io", "src/core", "src/algorithms"})
        std::filesystem::create_directories(folder / part);
    std::filesystem::copy(sourcePath("docs/architecture.md"), folder / "docs");
    const std::string check = "'" + sourcePath("scripts/check-layers") + "' '" + folder / "" + "'";
    writeFile(folder / "src/io/a.cpp", "#include \"core/base/error.hpp\"\n");
    EXPECT_EQ(shell(check).status, 0);
    writeFile(folder / "src/io/b.cpp", "#include \"algorithms/line/dda.hpp\"\n");
    EXPECT_NE(shell(check).out.find("src/io may not use algorithms"), std::string::npos);
    EXPECT_EQ(shell(check).status, 1);
}

TEST(Compiling, AWarningLeavesANoteOrIsAnError) {
    const ScratchFolder folder;
    writeFile(folder / "a.cpp", "int main() { int unused; }\n");
    const std::string compile = "'" + sourcePath("cmake/compile") + "' c++ -Wall -Wpedantic -o '" + folder / "a.o" +
                                "' -c '" + folder / "a.cpp" + "'";
    EXPECT_EQ(shell("PIXELSTEP_WERROR= " + compile).status, 0);
    EXPECT_TRUE(std::filesystem::exists(folder / "a.o.warned"));
    EXPECT_NE(shell("PIXELSTEP_WERROR=1 " + compile).status, 0);
    writeFile(folder / "a.cpp", "int main() {}\n");
    EXPECT_EQ(shell("PIXELSTEP_WERROR=1 " + compile).status, 0);
    EXPECT_FALSE(std::filesystem::exists(folder / "a.o.warned"));
}

}  // namespace
}  // namespace pixelstep::test
