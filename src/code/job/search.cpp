// Finding how a program does a job: every likely harness and wiring gets two trial runs.

#include <algorithm>

#include "code/job/fitting.hpp"
#include "core/registry.hpp"

namespace pixelstep::code {
namespace {

using Route = Binding::Route;

constexpr std::int64_t mostStepsOfTrial = 400'000;
/// For all the trials together, counted in steps so that the search gives the same on every computer.
constexpr std::int64_t mostSteps = 12'000'000;
constexpr std::int64_t stepsOfStarting = 20'000;
constexpr double sure = 0.88;

struct Found {
    Binding binding{};
    double likeness = 0;
    double rank = 0;
};

/// A trial run that is over, with what it drew.
struct Played {
    PixelLog log{1'000'000};
    std::optional<Stage> stage{};
};

class Search {
public:
    Search(const Source& source, std::shared_ptr<const Program> program)
        : source_(source),
          program_(std::move(program)),
          outline_(program_->outline()),
          literals_(literalsOf(source.text)) {}

    const Outline& outline() const { return outline_; }

    /// With no function, the program as written.
    Found best(const Algorithm& reference, const Outline::Function* function) {
        const Job& job = *jobOf(reference);
        Found best;
        for (Harness& harness : harnesses(reference, function)) {
            dropHidden(harness);
            addLiterals(harness, function);
            for (const Wiring& wiring : wiringsOf(harness, job)) {
                if (best.likeness >= sure || steps_ > mostSteps) return best;
                Found found = attempt(reference, harness, wiring);
                // A later wiring is a less likely one, and must do clearly better.
                if (found.likeness > best.likeness * 1.15) best = std::move(found);
            }
        }
        return best;
    }

private:
    std::vector<Harness> harnesses(const Algorithm& reference, const Outline::Function* function) {
        if (function != nullptr) {
            return languageOf(source_) == SourceLanguage::Python ? pythonCalls(source_, outline_, *function, reference)
                                                                 : cppCalls(outline_, *function, *jobOf(reference));
        }
        if (!asWritten_) asWritten_ = readsOf(source_, *program_);
        return {*asWritten_};
    }

    /// A global that has a parameter's name is out of the function's sight.
    static void dropHidden(Harness& harness) {
        for (Socket& socket : harness.sockets) {
            const auto hides = [&](const Socket& other) {
                return other.route == Route::Arguments && other.name == socket.name;
            };
            if (socket.route == Route::Globals && !socket.takesPolygon &&
                std::any_of(harness.sockets.begin(), harness.sockets.end(), hides))
                socket.name.clear();
        }
    }

    // A literal is better than setting the global afterwards, since other globals may be worked out from it.
    void addLiterals(Harness& harness, const Outline::Function* function) const {
        const auto holds = [](const Outline::Function& f, const Literal& literal) {
            return f.line <= literal.line && literal.line <= f.lastLine;
        };
        for (const Literal& literal : literals_) {
            const bool isInAnother = std::any_of(outline_.functions.begin(), outline_.functions.end(),
                                                 [&](const auto& f) { return holds(f, literal); });
            if (function != nullptr && isInAnother && !holds(*function, literal)) continue;
            const Socket socket{literal.name, Route::Literals, "", "", false, literal.line};
            const auto same = std::find_if(harness.sockets.begin(), harness.sockets.end(),
                                           [&](const Socket& other) { return other.name == literal.name; });
            if (same == harness.sockets.end()) {
                harness.add(socket);
            } else if (same->route == Route::Globals && !isInAnother) {
                *same = socket;
            }
        }
    }

    void play(const Binding& binding, const Input& input, Played& played) {
        JobRun job = prepare(source_, binding, input);
        job.request.mostSteps = mostStepsOfTrial;
        played.stage.emplace(played.log, job.typed);
        steps_ += stepsOfStarting;
        try {
            steps_ += (job.source.text == source_.text ? program_ : parse(job.source))
                          ->run(job.request, *played.stage, nullptr)
                          .steps;
        } catch (const Problem&) {
            // It drew nothing, so it will not fit.
        }
    }

    Found attempt(const Algorithm& reference, const Harness& harness, const Wiring& wiring) {
        const auto plan = std::make_shared<Binding::Plan>(Binding::Plan{harness});
        Found found{{&reference, Route::Literals, harness.function, {}, {}, plan}};
        for (std::size_t index = 0; index < wiring.size(); ++index) {
            if (wiring[index].empty()) continue;
            found.binding.wires.push_back({harness.sockets[index].name, wiring[index]});
            found.binding.route = std::min(found.binding.route, harness.sockets[index].route);
            plan->socketOfWire.push_back(index);
        }
        const Job& job = *jobOf(reference);
        const Algorithm& standard = findAlgorithm(job.reference);
        const std::array<Input, 2> inputs{Input(standard, splitAssignments(job.trials[0])),
                                          Input(standard, splitAssignments(job.trials[1]))};
        plan->isAboutCenter = inputs[0].has("center") && std::count(wiring.begin(), wiring.end(), "center.x") +
                                                                 std::count(wiring.begin(), wiring.end(), "box.xmin") ==
                                                             0;

        std::array<Played, 2> played;
        play(found.binding, inputs[0], played[0]);
        if (played[0].log.runCount() == 0 && std::all_of(played[0].stage->answer.begin(), played[0].stage->answer.end(),
                                                         [](const auto& numbers) { return numbers.empty(); }))
            return found;
        play(found.binding, inputs[1], played[1]);
        const std::array<Outcome, 2> right{run(inputs[0]), run(inputs[1])};
        found.likeness =
            fit({Trial{inputs[0], right[0], *played[0].stage}, Trial{inputs[1], right[1], *played[1].stage}}, job,
                *plan, found.binding.placement);
        return found;
    }

    const Source& source_;
    std::shared_ptr<const Program> program_;
    Outline outline_;
    std::vector<Literal> literals_;
    std::optional<Harness> asWritten_;
    std::int64_t steps_ = 0;
};

bool mentions(const std::string& name, const Job& job) {
    return std::any_of(job.words.begin(), job.words.end(),
                       [&](const char* word) { return lowered(name).find(word) != std::string::npos; });
}

/// The job that a name speaks of, if any. "clipLine" and "bresenhamCircle" are no lines.
const Job* jobNamedBy(const std::string& name) {
    const auto found =
        std::find_if(allJobs().rbegin(), allJobs().rend(), [&](const Job& job) { return mentions(name, job); });
    return found == allJobs().rend() ? nullptr : &*found;
}

/// The built-in algorithm that a name speaks of, or else the job's usual one.
const Algorithm& referenceFor(const Job& job, const std::string& name) {
    static const std::vector<std::pair<const char*, const char*>> words{
        {"dda", "line.dda"}, {"mid", "line.midpoint"}, {"bres", "circle.bresenham"}, {"liang", "clip.liang-barsky"}};
    for (const auto& [word, id] : words) {
        if (lowered(name).find(word) != std::string::npos && jobOf(findAlgorithm(id)) == &job) return findAlgorithm(id);
    }
    return findAlgorithm(job.reference);
}

/// Tries one function, or the whole program, for one job. Nothing if it is too unlike it.
std::optional<Found> consider(Search& search, const Source& source, const Job& job, const Algorithm* reference,
                              const Outline::Function* function, bool isChosen) {
    const std::string& name = function != nullptr ? function->name : source.name;
    Found found = search.best(reference != nullptr
                                  ? *reference
                                  : referenceFor(job, name + " " + (jobNamedBy(name) == nullptr ? source.name : "")),
                              function);
    // Where a name or the user says what the job is, even a very wrong answer is that job's.
    const bool isNamed = jobNamedBy(name) == &job;
    const bool isAskedFor = reference != nullptr && jobNamedBy(name) == nullptr;
    if (found.likeness < (isNamed || (isChosen && reference != nullptr) ? 0.08 : isAskedFor ? 0.3 : 0.5))
        return std::nullopt;
    const bool isCalled = found.binding.route == Route::Arguments;
    found.rank = std::min(found.likeness, sure) + (isNamed ? 0.2 : 0) + (isCalled ? 0.1 : 0) +
                 (jobNamedBy(source.name) == &job ? 0.3 : 0) + 0.05 * static_cast<int>(job.kind);
    return found;
}

}  // namespace

std::vector<Binding> findBindings(const Source& source, const Algorithm* reference, const std::string& function) {
    std::optional<Search> search;
    try {
        search.emplace(source, parse(source));
    } catch (const Problem&) {
        return {};
    }
    // Those that name a job come first, while there is time.
    std::vector<const Outline::Function*> functions;
    for (const Outline::Function& each : search->outline().functions) {
        if (each.name != "main" && (function.empty() || each.name == function)) functions.push_back(&each);
    }
    std::stable_partition(functions.begin(), functions.end(),
                          [](const Outline::Function* each) { return jobNamedBy(each->name) != nullptr; });
    if (function.empty() || function == "main") functions.push_back(nullptr);

    std::vector<Found> all;
    for (const Outline::Function* each : functions) {
        std::optional<Found> best;
        for (const Job& job : allJobs()) {
            const bool isDone = each == nullptr && std::any_of(all.begin(), all.end(), [&](const Found& found) {
                                    return jobOf(*found.binding.reference) == &job && found.likeness >= sure;
                                });
            if (isDone || (reference != nullptr && jobOf(*reference) != &job)) continue;
            std::optional<Found> found = consider(*search, source, job, reference, each, !function.empty());
            if (found && (!best || found->likeness > best->likeness)) best = std::move(found);
        }
        if (best) all.push_back(std::move(*best));
    }
    std::stable_sort(all.begin(), all.end(), [](const Found& a, const Found& b) { return a.rank > b.rank; });
    std::vector<Binding> bindings;
    for (Found& found : all) bindings.push_back(std::move(found.binding));
    return bindings;
}

}  // namespace pixelstep::code
