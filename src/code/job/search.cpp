// Which of a program's functions are worth trying for which jobs, and which of them are believed.

#include <algorithm>

#include "code/job/names.hpp"
#include "code/job/trials.hpp"
#include "core/base/strings.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep::code {
namespace {

using Kind = Job::Kind;

struct Found {
    Binding binding{};
    double rank = 0;
};

class Search {
public:
    Search(const Source& source, std::shared_ptr<const Program> program, const Algorithm* reference, std::string chosen)
        : source_(source), trials_(source, std::move(program)), reference_(reference), chosen_(std::move(chosen)) {}

    std::vector<Binding> run() {
        // Those that name a job come first, while there is time.
        std::vector<Worker> workers;
        for (const Outline::Function& each : trials_.outline().functions) {
            if (each.name != "main" && each.name != "__init__" && (chosen_.empty() || each.name == chosen_))
                workers.push_back({&each, 0, each.name});
        }
        std::stable_partition(workers.begin(), workers.end(), isNamedForAJob);
        for (const Worker& worker : workers) search(worker);
        workers = chosen_.empty() || chosen_ == "main" ? trials_.entries() : std::vector<Worker>();
        for (const Worker& worker : workers) search(worker);

        // A guess is for a program in which nothing else does the job.
        for (const Found& guess : guesses_) {
            if (!isFound(*guess.binding.job, 0) &&
                (reference_ != nullptr || found_.empty() || namesMethod(guess.binding.function)))
                found_.push_back(guess);
        }
        std::stable_sort(found_.begin(), found_.end(), [](const Found& a, const Found& b) { return a.rank > b.rank; });
        std::vector<Binding> bindings;
        for (Found& each : found_) bindings.push_back(std::move(each.binding));
        return bindings;
    }

private:
    static bool isNamedForAJob(const Worker& worker) { return !jobsNamedBy(worker.name).empty(); }
    static bool isToldAlgorithm(const Worker& worker) {
        return worker.function != nullptr && takesAlgorithmName(*worker.function);
    }

    bool isFound(const Job& job, double likeness) const {
        return std::any_of(found_.begin(), found_.end(), [&](const Found& each) {
            return each.binding.job == &job && each.binding.likeness >= likeness;
        });
    }

    /// The rarer jobs have many conventions to try, so something must speak for them.
    bool isWorthTrying(const Job& job, const Worker& worker) const {
        if (reference_ != nullptr && !job.serves(*reference_)) return false;
        const bool isFunction = worker.function != nullptr;
        if (!isFunction && job.kind <= Kind::Seed && isFound(job, sure) &&
            !namesMethod(worker.name == source_.name ? "" : worker.name))
            return false;
        // An outline of two points is a line drawn twice, which would hide a missing end.
        // And a curve of two points is one by chance.
        if (job.kind == Kind::Line && chosen_.empty() && isFunction &&
            contains(toLower(worker.name), {"poly", "triang", "curve", "bezier", "spline"}))
            return false;
        const std::string text = toLower(trials_.textOf(worker.function));
        if (job.kind == Kind::Seed)
            return isFunction && (readsScreen(text) || (names(worker.name, job) && canSeeRegion(*worker.function)));
        if (job.kind <= Kind::Clip || names(worker.name, job)) return true;
        if (worker.name != source_.name &&
            (isNamedForAJob(worker) || contains(toLower(worker.name), {"refle", "shear"})))
            return false;
        if (reference_ != nullptr || names(source_.name, job)) return true;
        const std::vector<std::string_view> words = split(text, " \t\n(),.;:\"'*+-=");
        return std::any_of(words.begin(), words.end(), [&](std::string_view word) { return hintsAt(word, job); });
    }

    static bool readsScreen(const std::string& text) {
        return contains(text, {"getpixel", "readpixel", "get_at", ".pixel(", "pixelcolor("});
    }

    /// We can lay a region on the screen, or in a Python program's grid, and nowhere else.
    bool canSeeRegion(const Outline::Function& function) const {
        return readsScreen(toLower(source_.text)) ||
               (languageOf(source_) == SourceLanguage::Python && usesGrid(source_, trials_.outline(), function));
    }

    std::vector<const Algorithm*> referencesFor(const Job& job, const Worker& worker) const {
        if (reference_ != nullptr) return {reference_};
        if (isToldAlgorithm(worker)) {
            if (job.kind == Kind::Line) return {&findAlgorithm("line.dda"), &findAlgorithm("line.bresenham")};
            if (job.kind == Kind::Clip)
                return {&findAlgorithm("clip.cohen-sutherland"), &findAlgorithm("clip.liang-barsky")};
        }
        const Algorithm* named = algorithmNamedBy(worker.name, job);
        if (named == nullptr) named = algorithmNamedBy(source_.name, job);
        return {named != nullptr ? named : &algorithmSuggestedBy(trials_.textOf(worker.function), job)};
    }

    /// It does one job, unless it is told which algorithm to use.
    void search(const Worker& worker) {
        std::vector<const Job*> jobs;
        for (const Job& job : allJobs()) {
            if (isWorthTrying(job, worker)) jobs.push_back(&job);
        }
        std::stable_partition(jobs.begin(), jobs.end(), [&](const Job* job) { return names(worker.name, *job); });
        const bool isSeveral = isToldAlgorithm(worker);
        std::vector<Found> own;
        for (const Job* job : jobs) {
            const bool isSettled = !own.empty() && (isSeveral ? !job->isCurve() : own.front().binding.likeness >= sure);
            for (const Algorithm* reference :
                 isSettled ? std::vector<const Algorithm*>() : referencesFor(*job, worker)) {
                std::optional<Found> found = consider(*job, *reference, worker);
                if (found && (own.empty() || isSeveral)) {
                    own.push_back(std::move(*found));
                } else if (found && found->binding.likeness > own.front().binding.likeness) {
                    own.front() = std::move(*found);
                }
            }
        }
        for (Found& each : own) keep(each, isSeveral);
    }

    void keep(Found found, bool isOneOfSeveral) {
        const Binding& binding = found.binding;
        // What does one job is no guess at another.
        if (!isOneOfSeveral)
            std::erase_if(guesses_, [&](const Found& guess) {
                return guess.binding.function == binding.function && guess.binding.menuEntry() == binding.menuEntry();
            });
        // What is drawn before a menu is drawn for each of its entries.
        const auto twin = std::find_if(found_.begin(), found_.end(), [&](const Found& other) {
            return binding.function == "main" && other.binding.function == "main" && other.binding.job == binding.job &&
                   other.binding.reference == binding.reference;
        });
        if (twin == found_.end()) return found_.push_back(std::move(found));
        if (found.rank > twin->rank) *twin = std::move(found);
    }

    /// Where a name or the user says what the job is, even a very wrong answer is that job's.
    bool isNamed(const Job& job, const Worker& worker) const {
        return names(worker.name, job) || (!chosen_.empty() && reference_ != nullptr);
    }
    /// The user has named the job, and the function's name does not speak against it.
    bool isAskedFor(const Worker& worker) const {
        return reference_ != nullptr && (!isNamedForAJob(worker) || worker.name == source_.name ||
                                         contains(toLower(worker.name), {"bres", "mid"}));
    }

    double rankOf(const Binding& binding, const Worker& worker) const {
        const Job& job = *binding.job;
        const bool namesReference =
            reference_ != nullptr && worker.name != source_.name && algorithmNamedBy(worker.name, job) == reference_;
        return std::min(binding.likeness, sure) + (isNamed(job, worker) ? 0.2 : 0) +
               (binding.route == Binding::Route::Arguments ? 0.1 : 0) + (names(source_.name, job) ? 0.3 : 0) +
               0.05 * std::min(static_cast<int>(job.kind), 4) + (namesReference ? 1 : 0);
    }

    double leastLikenessOf(const Binding& binding, const Worker& worker) const {
        if (isNamed(*binding.job, worker)) return binding.isFullyWired() ? 0.08 : 0.3;
        if (isAskedFor(worker)) return 0.3;
        // A polygon's outline alone is much like its fill.
        const bool mayBeOutline =
            binding.job->kind == Kind::Fill &&
            !contains(toLower(trials_.textOf(worker.function)), {"fill", "scanl", "scan l", "scan_l", "edge"});
        const bool namesAnother = worker.function != nullptr && isNamedForAJob(worker) && !namesMethod(worker.name);
        return mayBeOutline || namesAnother ? sure : 0.5;
    }

    /// Whether a program that is nothing like the job is still taken to be meant for it.
    bool isGuessed(const Binding& binding, const Worker& worker, bool isTold) const {
        const Job& job = *binding.job;
        // One that gives nothing back may leave its answer where we do not look.
        const bool isMethod = namesMethod(worker.name) && !job.isTransform() && binding.trial != Binding::Trial::Silent;
        if ((isTold || isMethod) && names(worker.name, job) && binding.isFullyWired()) return true;
        // What we cannot run is kept, so that the reason is given.
        const bool isRefused = binding.trial == Binding::Trial::Refused && worker.function != nullptr;
        if (isNamed(job, worker)) return isRefused || reference_ != nullptr;
        return isAskedFor(worker) && binding.likeness > 0.05 && binding.isFullyWired();
    }

    /// Nothing if it is too unlike the job.
    std::optional<Found> consider(const Job& job, const Algorithm& reference, const Worker& worker) {
        std::optional<Binding> binding = trials_.best(job, reference, worker);
        if (!binding) return std::nullopt;
        const double rank = rankOf(*binding, worker);
        if (binding->likeness >= leastLikenessOf(*binding, worker)) return Found{std::move(*binding), rank};

        const bool isTold = isToldAlgorithm(worker) && job.kind != Kind::ClipPolygon;
        if (!isGuessed(*binding, worker, isTold)) return std::nullopt;
        binding->placement = {};
        guesses_.push_back({std::move(*binding), rank});
        if (isTold) found_.push_back(guesses_.back());
        return std::nullopt;
    }

    const Source& source_;
    Trials trials_;
    const Algorithm* reference_;
    std::string chosen_;
    std::vector<Found> found_;
    std::vector<Found> guesses_;
};

}  // namespace

std::vector<Binding> findBindings(const Source& source, const Algorithm* reference, const std::string& function,
                                  std::shared_ptr<const Program> parsed) try {
    return Search(source, parsed ? std::move(parsed) : parse(source), reference, function).run();
} catch (const Problem&) {
    return {};
}

}  // namespace pixelstep::code
