#pragma once

#include <gtest/gtest.h>

#include <map>
#include <set>

#include "code/program.hpp"
#include "code/stage/stage.hpp"
#include "support/runs.hpp"

namespace pixelstep::test {

/// A program that has been run, with all that it left behind. A syntax error is its problem too.
struct PythonRun {
    struct Setting {
        std::string typed{};
        std::vector<code::Event> events{};
        code::Request request{};
        std::map<std::string, std::string> neighbours{};
        code::Watcher* watcher = nullptr;
    };

    explicit PythonRun(const std::string& text) : PythonRun(text, Setting{}) {}
    PythonRun(const std::string& text, const Setting& setting) : stage(log, setting.typed, setting.events) {
        const auto neighbour = [&](const std::string& name) -> std::optional<std::string> {
            const auto found = setting.neighbours.find(name);
            return found == setting.neighbours.end() ? std::nullopt : std::optional(found->second);
        };
        try {
            ending = code::parse({"lab.py", text, neighbour})->run(setting.request, stage, setting.watcher);
        } catch (const code::Problem& problem) {
            ending = {1, 0, problem};
        }
    }

    /// Such as "bounds.python at 3". Empty if it ran to its end.
    std::string problem() const {
        return ending.problem ? ending.problem->key + " at " + std::to_string(ending.problem->line) : "";
    }
    /// What it printed, and then any problem in full.
    std::string output() const {
        std::string text = stage.console.printed() + problem();
        for (const std::string& argument : ending.problem ? ending.problem->arguments : std::vector<std::string>()) {
            text += ": " + argument;
        }
        return text;
    }
    PixelSet pixels() const {
        const std::vector<Point> all = log.finalPixels();
        return {all.begin(), all.end()};
    }

    PixelLog log;
    code::Stage stage;
    code::Ending ending;
};

}  // namespace pixelstep::test
