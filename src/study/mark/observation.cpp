#include "study/mark/observation.hpp"

#include "code/watcher.hpp"

namespace pixelstep {
namespace {

class Observer final : public code::Watcher {
public:
    Observation seen;

    void enter(std::string_view function, int /*callLine*/) override { calls_.emplace_back(function); }
    void leave() override { calls_.pop_back(); }
    void forget(Scope /*scope*/, std::string_view /*name*/) override {}
    void show(Scope /*scope*/, std::string_view /*name*/, const code::Table& /*table*/) override {}
    void show(Scope scope, std::string_view name, const code::Shown& value) override {
        // Each function's x is another variable.
        const std::string key =
            std::string(name) + " " + (scope == Scope::Local && !calls_.empty() ? calls_.back() : "");
        if (const auto* whole = std::get_if<std::int64_t>(&value)) shown_[key] = static_cast<double>(*whole);
        if (const auto* real = std::get_if<double>(&value)) shown_[key] = *real;
    }
    void step(const code::Step& step) override {
        seen.lines.insert(step.line);
        ++steps_;
        for (const auto& [name, number] : shown_) {
            std::vector<WrittenValue>& values = seen.values[name];
            if (values.empty() || values.back().number != number) values.push_back({number, step.line, steps_});
        }
        shown_.clear();
    }

private:
    std::vector<std::string> calls_;
    std::map<std::string, double> shown_;
    std::size_t steps_ = 0;
};

}  // namespace

Observation observe(SourceStudent& student, const Attempt& attempt) {
    constexpr std::int64_t mostSteps = 4000;
    Observer observer;
    student.again(attempt, mostSteps, &observer);
    return std::move(observer.seen);
}

}  // namespace pixelstep
