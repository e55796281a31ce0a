#pragma once

#include "app/code/code_desk.hpp"
#include "app/code/code_mode.hpp"
#include "core/describing/runs_source.hpp"
#include "io/files.hpp"
#include "support/paths.hpp"
#include "window/driver.hpp"

namespace pixelstep::test {

/// A window in which a student's file is opened.
class MyCode : public testing::Test {
protected:
    MyCode() { setenv("XDG_CONFIG_HOME", (folder_ / "config").c_str(), 1); }
    void TearDown() override {
        EXPECT_EQ(missingTexts(), std::set<std::string>());
        EXPECT_EQ(window_->app().ui().cutTexts, std::set<std::string>());
    }

    /// Any window that is open goes without a word, as in a crash.
    void launch(bool resumes = false) {
        Launch launch{Session(inputOf("line.bresenham"))};
        launch.remembers = true;
        launch.resumes = resumes;
        window_.emplace(launch);
    }
    void open(const std::string& name, const std::string& bytes) {
        launch();
        writeFile(folder_ / name, bytes);
        window_->drop(folder_ / name);
    }
    /// Waits for the run that an action has started.
    void finish() {
        bench().settle();
        window_->settle();
    }

    CodeDesk& desk() { return *window_->app().code().desk(); }
    Workbench& bench() { return desk().bench; }
    const Moment& now() { return bench().session().now(); }
    std::string line() { return lineAt(now().trace(), now().step()); }
    Vec2 onScreen(Vec2 point) { return desk().camera.view.toScreen(point); }
    /// In the editor, which must not have scrolled.
    Vec2 placeOfLine(int number, const std::string& part = "editor") {
        const Rect area = window_->app().ui().landmarks.at(part);
        return {area.xmax - 4, area.ymin + window_->app().ui().px(21) * (number - 0.5)};
    }
    std::size_t cellsDrawn() {
        return window_->cellsColored(bench().trace().pixels.runs().front().color, desk().camera.view).size();
    }

    ScratchFolder folder_;
    std::optional<Driver> window_;
};

}  // namespace pixelstep::test
