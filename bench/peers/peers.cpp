// Our silent path beside the fastest libraries that Debian has, all on one thread.

#include <benchmark/benchmark.h>

#include <iostream>
#include <nlohmann/json.hpp>

#include "contest.hpp"
#include "core/base/parallel.hpp"

namespace pixelstep {
namespace {

using Json = nlohmann::ordered_json;

constexpr double leastAgreement = 0.99;

/// Keeps the least processor time of each entry's repetitions.
struct BestTimes : benchmark::BenchmarkReporter {
    std::map<std::string, double> milliseconds;

    bool ReportContext(const Context& /*context*/) override { return true; }
    void ReportRuns(const std::vector<Run>& runs) override {
        for (const Run& run : runs) {
            if (run.run_type != Run::RT_Iteration) continue;
            double& best = milliseconds.try_emplace(run.run_name.function_name, HUGE_VAL).first->second;
            best = std::min(best, run.GetAdjustedCPUTime());
        }
    }
};

BestTimes timeAll(const std::vector<Contest>& contests, bool isQuick) {
    std::vector<std::string> flags{"peers", "--benchmark_enable_random_interleaving=true", "--benchmark_repetitions=7",
                                   isQuick ? "--benchmark_min_time=0.02" : "--benchmark_min_time=0.3"};
    std::vector<char*> pointers;
    for (std::string& flag : flags) pointers.push_back(flag.data());
    auto count = static_cast<int>(pointers.size());
    benchmark::Initialize(&count, pointers.data());

    for (const Contest& contest : contests) {
        for (const Entrant& entrant : contest.entrants) {
            const auto measure = [&](benchmark::State& state) {
                while (state.KeepRunning()) {
                    state.PauseTiming();
                    entrant.reset();
                    state.ResumeTiming();
                    entrant.draw(contest.shapes);
                }
            };
            // The whole process is timed, in case a peer works on a thread of its own.
            benchmark::RegisterBenchmark((contest.name + "/" + entrant.name).c_str(), measure)
                ->Unit(benchmark::kMillisecond)
                ->MeasureProcessCPUTime();
        }
    }
    BestTimes times;
    benchmark::RunSpecifiedBenchmarks(&times);
    return times;
}

Json reportOn(const Contest& contest, const BestTimes& times) {
    const std::vector<double> agreements = agreementsOf(contest);
    Json milliseconds;
    Json agreement;
    std::pair<double, std::string> fastest{HUGE_VAL, ""};
    for (std::size_t i = 0; i < contest.entrants.size(); ++i) {
        const std::string& who = contest.entrants[i].name;
        const double time = times.milliseconds.at(contest.name + "/" + who);
        milliseconds[who] = time;
        if (i == 0) continue;
        agreement[who] = agreements[i];
        fastest = std::min(fastest, {time, who});
    }
    const double speedup = fastest.first / milliseconds["ours"].get<double>();
    return {{"name", contest.name},
            {"speedup", speedup},
            {"target", contest.target},
            {"met", speedup >= contest.target},
            {"work", contest.work},
            {"peer", fastest.second},
            {"ms", milliseconds},
            {"samePicture", *std::min_element(agreements.begin(), agreements.end()) >= leastAgreement},
            {"agreement", agreement}};
}

void print(const Json& report) {
    std::cout.precision(3);
    std::cout << report["name"].get<std::string>() << ": " << report["speedup"].get<double>() << " times the speed of "
              << report["peer"].get<std::string>() << "; the target of " << report["target"].get<double>() << " is "
              << (report["met"].get<bool>() ? "met" : "missed") << "\n   ";
    for (const auto& entry : report["ms"].items())
        std::cout << ' ' << entry.key() << ' ' << entry.value().get<double>() << " ms";
    std::cout << '\n';
}

int runAll(const std::vector<std::string>& arguments) {
    const auto has = [&](const char* word) {
        return std::find(arguments.begin(), arguments.end(), word) != arguments.end();
    };
    const bool wantsJson = has("json") || has("--format=json");
    const ThreadLimit alone(1);
    std::vector<Contest> contests = planeContests();
    for (Contest& contest : spaceContests()) contests.push_back(std::move(contest));
    const BestTimes times = timeAll(contests, has("--quick"));

    Json reports;
    int status = 0;
    for (const Contest& contest : contests) {
        reports.push_back(reportOn(contest, times));
        if (!wantsJson) print(reports.back());
        if (reports.back()["samePicture"].get<bool>()) continue;
        std::cerr << "In " << contest.name << ", a peer drew another picture. The shares of pixels that agree are "
                  << reports.back()["agreement"] << ".\n";
        status = 1;
    }
    if (wantsJson) std::cout << reports.dump(1) << '\n';
    return status;
}

}  // namespace
}  // namespace pixelstep

int main(int argc, char** argv) {
    return pixelstep::runAll({argv + 1, argv + argc});
}
