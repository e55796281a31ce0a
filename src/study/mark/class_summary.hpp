#pragma once

#include "io/table_writer.hpp"
#include "study/mark/class_marking.hpp"
#include "text/texts.hpp"

namespace pixelstep {

/// A class's markings, sorted into tables. It points into the submissions.
struct ClassSummary {
    struct Row {
        const Submission* submission;
        const Marking* marking;
    };
    /// The students who did one job. The last, with no exercise, is for files that could not be run.
    struct Sheet {
        const Exercise* exercise;
        std::vector<Row> rows;
    };
    struct Mistake {
        std::string name;
        std::vector<std::string> students;
    };

    ClassSummary(const std::vector<Submission>& submissions, Language language);

    std::string titleOf(const Sheet& sheet) const;
    /// The student, the algorithm, the verdict, each group and the line.
    std::vector<std::string> columnsOf(const Sheet& sheet) const;
    std::vector<std::string> cellsOf(const Sheet& sheet, const Row& row) const;

    Texts texts;
    std::vector<Sheet> sheets;
    std::vector<Mistake> mistakes;  ///< The commonest first.
    std::string totals;
};

/// One row for each algorithm of each file, with a column for each group that any has.
std::string csvOf(const std::vector<Submission>& submissions, Language language, int hints);

}  // namespace pixelstep
