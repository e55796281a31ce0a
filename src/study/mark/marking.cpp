#include "study/mark/marking.hpp"

namespace pixelstep {

int Marking::faultyLine() const {
    if (fix) return fix->faultyLine;
    if (departure) return departure->value.line;
    if (lead) return lead->line;
    if (obstacle) return obstacle->line;
    return report.failure && report.failure->problem ? report.failure->problem->line : 0;
}

Marking markingOf(const CheckReport& report) {
    Marking marking{.report = {report.exercise, report.verdict, {}, report.groups, report.failedGroup, report.failure},
                    .cases = report.attempts.size(),
                    .failed = report.failedCount()};
    if (report.verdict == Verdict::Unrunnable) {
        marking.obstacle = report.failure->problem;
    } else if (report.failure) {
        marking.pattern = patternOf(report);
    } else if (!report.attempts.empty()) {
        marking.sample = report.attempts.front();
    }
    return marking;
}

}  // namespace pixelstep
