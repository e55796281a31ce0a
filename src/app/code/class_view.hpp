#pragma once

#include "app/modes/host.hpp"
#include "study/mark/class_summary.hpp"
#include "study/mark/live_marking.hpp"

namespace pixelstep {

/// A class's work: the commonest mistakes, and for each job a table of students by groups.
class ClassView {
public:
    /// `openWork` is for a click on a student.
    ClassView(Host& host, std::vector<Submission> submissions,
              std::function<void(const Submission&, const Marking&)> openWork)
        : host_(host), live_(std::move(submissions)), openWork_(std::move(openWork)) {}

    /// `more` are tools for the end of its heading.
    void draw(Ui& ui, Rect area, int mostHints, const std::vector<Tool>& more);
    bool isBusy() const { return live_.isBusy(); }
    const std::vector<Submission>& submissions() const { return live_.marked(); }

private:
    void drawHeading(Ui& ui, Rect area, int mostHints, const std::vector<Tool>& more);
    /// Returns the height of it all, and draws what is in sight.
    double drawBody(Ui& ui, Rect area, const Rect& sight);
    void drawMistakes(Ui& ui, Rect& area, const Rect& sight);
    void drawSheet(Ui& ui, Rect& area, const Rect& sight, const ClassSummary::Sheet& sheet);
    void drawRow(Ui& ui, Rect row, const ClassSummary::Sheet& sheet, const ClassSummary::Row& entry,
                 const std::vector<double>& widths);

    Host& host_;
    LiveClass live_;
    std::function<void(const Submission&, const Marking&)> openWork_;
    std::optional<ClassSummary> summary_;
    std::optional<ClassSummary::Row> clicked_;
};

}  // namespace pixelstep
