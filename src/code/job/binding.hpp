#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "code/program.hpp"
#include "code/stage/stage.hpp"
#include "core/describing/algorithm.hpp"

// Running a student's program *as a job*: on the input of a built-in algorithm, and with its answer in that
// algorithm's coordinates.

namespace pixelstep::code {

struct Job;

/// Where the program puts the job's point (x, y): at origin + scale · (x, ±y).
struct Placement {
    Vec2 origin{};
    double scale = 1;
    bool flipsY = false;

    Vec2 toJob(Vec2 drawn) const;
    friend bool operator==(const Placement&, const Placement&) = default;
};

/// One way to give a program a job's input and to read its answer.
struct Binding {
    enum class Route : std::uint8_t {
        Arguments,  ///< A function is called with the input.
        Globals,    ///< Global variables are set, and a function is called.
        Reads,      ///< The program runs as written, and the input is typed for it.
        Literals,   ///< The numbers that it starts its variables with are replaced.
    };
    /// A place in the program, and the part of the input that it gets.
    struct Wire {
        std::string target{};  ///< As the student wrote it: "x1", "p.x".
        std::string part{};    ///< Such as "from.x", "radius" or "window.xmin". See `partsOf`.
        friend bool operator==(const Wire&, const Wire&) = default;
    };

    const Algorithm* reference = nullptr;
    Route route = Route::Arguments;
    std::string function{};  ///< The one that holds the algorithm. "main" if it is inline.
    std::vector<Wire> wires{};
    Placement placement{};

    const Job* job = nullptr;
    std::size_t pointCount = 0;  ///< If it takes just so many points, as a cubic curve does.
    /// How like the right answers its trial runs were: from 0, for a guess by names alone, to 1.
    double likeness = 0;
    /// How its first trial went: it gave something, it gave nothing, or it met what is not supported.
    enum class Trial : std::uint8_t { Ran, Silent, Refused };
    Trial trial = Trial::Ran;

    /// Such as "line" or "rotate".
    std::string jobName() const;
    /// The words of what is chosen at the program's menu. Empty if it has none.
    const std::string& menuEntry() const;
    /// The parts of the input that a wire can carry.
    const std::vector<std::string>& parts() const;
    /// For a transform the part of each wire, since one algorithm stands for them all. Otherwise none.
    std::vector<std::string> tellingParts() const;
    /// Whether every number that it asks for is a part of the input, and it is given no other way. Only then can a run
    /// that is nothing like the job be blamed on the program.
    bool isFullyWired() const;
    /// Whether its answer is what its function gives back, and not what it draws.
    bool returnsAnswer() const;
    /// The nearest input that the program can be given: with its own kind of knots or its own pivot, say.
    Input fitted(Input input) const;

    /// What only running needs.
    struct Plan;
    std::shared_ptr<const Plan> plan{};
};

/// The algorithms that stand for the jobs that a program can be bound to, one for each job.
std::vector<const Algorithm*> jobReferences();
bool canBeBound(const Algorithm& algorithm);

/// The ways in which the program does a job, the likeliest first, found by names, types and a few trial runs.
/// A `reference` or a `function` narrows the search. If no trial looks like the job, what is named for it is taken at
/// its word, since that is a program with a bad bug. It throws no `Problem`: it finds nothing instead.
std::vector<Binding> findBindings(const Source& source, const Algorithm* reference = nullptr,
                                  const std::string& function = "", std::shared_ptr<const Program> parsed = nullptr);

/// The user's correction: the wire gets this part, and a wire that had the part gets the wire's old one.
Binding rewired(const Binding& binding, std::size_t wire, const std::string& part);

/// What is to be run for one input. The source has the same lines as the student's.
struct JobRun {
    Source source{};
    Request request{};
    std::string typed{};
    std::shared_ptr<const Screen::Underlay> underlay{};  ///< The picture that a seed fill is to fill.
};
/// `input` has the parameters of the binding's reference, and is fitted to it.
JobRun prepare(const Source& source, const Binding& binding, const Input& input);

/// Picks the answer out of what a program draws and returns, and brings it into the job's coordinates.
class AnswerReader {
public:
    /// How much of a stage has been read.
    struct Cursor {
        std::size_t runs = 0;
        std::size_t figures = 0;
        std::size_t vertices = 0;
        std::size_t answers = 0;
        bool isRejected = false;
        std::size_t printed = 0;
    };

    AnswerReader(const Binding& binding, const Input& input, const Stage& stage);

    /// The answer's pixels that were drawn or returned since the last call. To be asked after each step, or once.
    std::vector<Point> newPixels();
    /// A clipper's or a transform's segments or polygons, once the run has ended.
    Result result() const;

private:
    const Binding& binding_;
    const Input& input_;
    const Stage& stage_;
    Cursor cursor_;
    std::size_t pointsRead_ = 0;
    std::size_t trailingRead_ = 0;
    std::optional<Point> last_;
};

}  // namespace pixelstep::code
