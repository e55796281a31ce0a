#pragma once

#include <map>

#include "code/program.hpp"
#include "code/stage/stage.hpp"
#include "code/watcher.hpp"

namespace pixelstep::test {

/// A whole run of a C or C++ program.
struct CppRun {
    struct Setup {
        std::string name = "lab.cpp";
        std::string typed{};
        std::vector<code::Event> events{};
        std::map<std::string, std::string> neighbours{};
        std::string driver{};
        code::Watcher* watcher = nullptr;
    };

    CppRun(const std::string& text, const Setup& setup);
    explicit CppRun(const std::string& text) : CppRun(text, Setup()) {}

    PixelLog log;
    code::Stage stage;
    code::Ending ending;

    /// Such as "bounds:3", with the line. Empty if it ran to its end.
    std::string problem() const;
    /// The problem in English, or else what it printed.
    std::string said() const;
    /// Each pixel that is left, as "x,y", in order.
    std::string pixels() const;
};

}  // namespace pixelstep::test
