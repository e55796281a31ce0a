#pragma once

#include "study/check/diagnosis.hpp"
#include "study/code/own_code.hpp"

namespace pixelstep {

struct WrittenValue {
    double number = 0;
    int line = 0;          ///< The one that wrote it.
    std::size_t step = 0;  ///< As a `SourceTrace` counts them.
};

/// The first value in a student's run that is not the reference's.
struct Departure {
    std::string variable{};
    WrittenValue value{};
    double expected = 0;  ///< In the student's own sign and scale.
    const Algorithm* reference = nullptr;
    std::string referenceVariable{};
    Attempt attempt{};  ///< The smallest case that shows it.
};

/// A change that has been proved on the cases.
struct Fix {
    int line = 0;  ///< The first that changes.
    /// Whole lines from that one on, without the last one's end.
    std::string from{};
    std::string to{};
    int faultyLine = 0;  ///< The one to look at: where a moved statement stood, say.
    /// The groups that failed before it, and of which every case passes with it.
    std::vector<const Group*> mends{};
    bool makesRight = false;
};

/// A line where a change mends many of the failing cases, though not all, and spoils none.
struct Lead {
    int line = 0;
    std::size_t mended = 0;
    std::size_t failing = 0;
};

/// The marking of one algorithm in a source file.
struct Marking {
    /// The program, set to this job. It is ready to be stepped.
    OwnCode own{};
    const Algorithm* reference = nullptr;  ///< Null if nothing was asked for, and nothing was found.
    /// Only its failure is kept of its attempts.
    CheckReport report{};
    std::size_t cases = 0;
    std::size_t failed = 0;
    std::optional<Attempt> sample{};  ///< The first case, if all is right.
    /// Why it could not be run, or could not be read.
    std::optional<code::Problem> obstacle{};
    std::optional<InputError> trouble{};

    Pattern pattern{};
    bool isSearching = false;  ///< For the line at fault.
    std::optional<Departure> departure{};
    std::optional<Fix> fix{};
    std::optional<Lead> lead{};

    Verdict verdict() const { return report.verdict; }
    /// Whether it is of the job that a program is set to.
    bool isOf(const OwnCode& other) const {
        return own.job == other.job && own.function == other.function &&
               (other.wires.empty() || own.wires == other.wires);
    }
    /// The line that there is evidence against. 0 if there is none.
    int faultyLine() const;
};

/// As far as the report alone says.
Marking markingOf(const CheckReport& report);

}  // namespace pixelstep
