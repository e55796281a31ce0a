#include "study/mark/marker.hpp"

#include "core/base/strings.hpp"
#include "study/mark/departure.hpp"
#include "study/mark/repair.hpp"

namespace pixelstep {
namespace {

using code::Binding;

/// Whether one function calls another, itself or through others. The program as written calls them all.
bool calls(const std::string& caller, const std::string& called, const code::Source& source,
           const code::Outline& outline) {
    if (caller == called || called == "main") return false;
    std::set<std::string> reached{caller};
    for (std::vector<std::string> frontier{caller}; !frontier.empty() && caller != "main";) {
        const std::string name = frontier.back();
        frontier.pop_back();
        for (const code::Outline::Function& function : outline.functions) {
            if (function.name != name) continue;
            const std::vector<std::string_view> words =
                split(code::textOf(source, function), " \t\n()[]{},;.=+-*/<>:&|!");
            for (const code::Outline::Function& other : outline.functions) {
                if (std::count(words.begin(), words.end(), other.name) > 0 && reached.insert(other.name).second)
                    frontier.push_back(other.name);
            }
        }
    }
    return caller == "main" || reached.contains(called);
}

/// What keeps a program from running as written, if it is something that no input would change.
std::optional<code::Problem> refusalOf(const code::Program& program) {
    PixelLog log(0);
    std::string typed;
    for (int i = 0; i < 40; ++i) typed += i % 2 == 0 ? "3\n" : "2\n";
    code::Stage stage(log, typed);
    const std::optional<code::Problem> problem = program.run({"", 2'000'000}, stage, nullptr).problem;
    const std::string kind(problem ? problem->kind() : "");
    return kind == "unsupported" || kind == "syntax" || kind == "endless-loop" ? problem : std::nullopt;
}

/// The less, the better.
std::pair<Verdict, std::size_t> standingOf(const CheckReport& report) {
    return {report.verdict, std::count_if(report.groups.begin(), report.groups.end(), [](const GroupScore& score) {
                return score.isRequired && score.failed > 0;
            })};
}

}  // namespace

struct Marker::Candidate {
    Candidate(const LoadedCode& loaded, const Binding& bound, const Input& given, const CheckOptions& options)
        : binding(bound),
          input(bound.fitted(given)),
          student(loaded.source(), bound, input, options.strict, loaded.program()),
          checker(*exerciseFor(input), student, options) {}

    Binding binding;
    Input input;
    SourceStudent student;
    Checker checker;
    std::optional<Repair> repair{};
    /// One that calls another of its job is tried only if that other is not right.
    std::vector<const Candidate*> inner{};
    bool isDropped = false;
};

std::string withFix(const std::string& text, const Fix& fix) {
    const code::Source source{"", text};
    const std::size_t begin = code::textOf(source, {.line = 1, .lastLine = fix.line - 1}).size();
    return std::string(text).replace(begin, fix.from.size(), fix.to);
}

Marker::Marker(OwnCode own, MarkOptions options) : own_(std::move(own)), options_(std::move(options)) {}

Marker::~Marker() = default;

std::vector<Marking> Marker::finish() {
    while (advance()) {
    }
    return markings_;
}

bool Marker::advance() {
    if (!loaded_) {
        bind();
        return true;
    }
    if (next_ == candidates_.size()) {
        if (!markings_.empty()) return false;
        choose();
        next_ = 0;
        return true;
    }
    Candidate& candidate = *candidates_[next_];
    if (!markings_.empty()) {
        if (!search(candidate, markings_[next_])) ++next_;
        return true;
    }
    const auto isRight = [](const Candidate* inner) { return inner->checker.report().verdict == Verdict::Right; };
    candidate.isDropped = candidate.isDropped || std::any_of(candidate.inner.begin(), candidate.inner.end(), isRight);
    if (candidate.isDropped || !candidate.checker.advance()) ++next_;
    return true;
}

void Marker::bind() {
    const LoadedCode& loaded = loaded_.emplace(own_);
    if (loaded.obstacle()) return;
    outline_ = loaded.program()->outline();
    const Algorithm* reference = options_.reference ? &options_.reference->algorithm() : nullptr;
    const std::vector<Binding> bindings =
        loaded.binding() ? std::vector{*loaded.binding()}
                         : code::findBindings(loaded.source(), reference, options_.function, loaded.program());
    const auto isCaller = [&](const Binding& caller, const Binding& called) {
        return calls(caller.function, called.function, loaded.source(), outline_) &&
               !calls(called.function, caller.function, loaded.source(), outline_);
    };
    for (const bool takesOuter : {false, true}) {
        for (const Binding& binding : bindings) {
            const auto any = [&](const auto& holds) { return std::any_of(bindings.begin(), bindings.end(), holds); };
            // A helper may look a little like a job, and so may a program that uses one.
            const bool isFaint =
                binding.likeness < 0.5 && any([&](const Binding& other) {
                    return other.likeness >= 0.85 && isCaller(other, binding) && other.job == binding.job;
                });
            const bool isUser = binding.likeness < 0.85 && any([&](const Binding& other) {
                                    return other.likeness > binding.likeness && isCaller(binding, other) &&
                                           other.job != binding.job && binding.function == "main";
                                });
            const bool isOuter = any([&](const Binding& other) {
                return other.job == binding.job && isCaller(binding, other) &&
                       (other.likeness >= 0.5 || binding.likeness < 0.85);
            });
            if (isFaint || isUser || isOuter != takesOuter) continue;
            auto candidate = std::make_unique<Candidate>(
                loaded, binding, options_.reference.value_or(Input(*binding.reference)), options_.check);
            for (const auto& other : candidates_) {
                if (other->binding.job == binding.job && isCaller(binding, other->binding))
                    candidate->inner.push_back(other.get());
            }
            candidates_.push_back(std::move(candidate));
        }
    }
}

// A function that does better than all those it calls is the algorithm, and they are its parts.
void Marker::choose() {
    for (const auto& outer : candidates_) {
        if (outer->isDropped || outer->inner.empty()) continue;
        const auto isWorse = [&](const Candidate* inner) {
            return standingOf(inner->checker.report()) > standingOf(outer->checker.report());
        };
        outer->isDropped = !std::all_of(outer->inner.begin(), outer->inner.end(), isWorse);
        for (const auto& other : candidates_)
            other->isDropped =
                other->isDropped ||
                (!outer->isDropped && std::count(outer->inner.begin(), outer->inner.end(), other.get()) > 0);
    }
    std::erase_if(candidates_, [](const auto& candidate) {
        return candidate->isDropped || candidate->checker.report().attempts.empty();
    });

    const auto lineOf = [&](const std::string& name) {
        const auto found = std::find_if(outline_.functions.begin(), outline_.functions.end(),
                                        [&](const auto& function) { return function.name == name; });
        return found == outline_.functions.end() ? INT32_MAX : found->line;
    };
    if (options_.reference && !candidates_.empty()) {
        // One algorithm stands for all the transforms, and is right only if each is.
        const auto isBetter = [](const auto& a, const auto& b) {
            return standingOf(a->checker.report()) < standingOf(b->checker.report());
        };
        if (options_.reference->has("first"))
            std::iter_swap(candidates_.begin(), std::max_element(candidates_.begin(), candidates_.end(), isBetter));
        candidates_.resize(1);
    }
    std::stable_sort(candidates_.begin(), candidates_.end(), [&](const auto& a, const auto& b) {
        return lineOf(a->binding.function) < lineOf(b->binding.function);
    });

    for (const auto& candidate : candidates_) {
        Marking marking = markingOf(candidate->checker.report());
        marking.reference = candidate->binding.reference;
        marking.own = own_;
        marking.own.job = marking.reference->id;
        marking.own.function = candidate->binding.function;
        if (own_.wires.empty()) marking.own.wires = candidate->binding.tellingParts();
        marking.isSearching =
            options_.hints > 1 && marking.report.failure && !marking.obstacle && !marking.pattern.isBlank;
        markings_.push_back(std::move(marking));
    }
    if (markings_.empty()) {
        Marking marking{own_,
                        options_.reference ? &options_.reference->algorithm() : loaded_->reference(),
                        {.verdict = Verdict::Unrunnable}};
        marking.obstacle = loaded_->obstacle() ? loaded_->obstacle() : refusalOf(*loaded_->program());
        if (!marking.obstacle) marking.obstacle = unboundProblem(marking.reference, options_.function);
        markings_.push_back(std::move(marking));
    }
    ++version_;
}

bool Marker::search(Candidate& candidate, Marking& marking) {
    if (!marking.isSearching) return false;
    if (!candidate.repair) {
        marking.departure = findDeparture(candidate.student, candidate.checker.report());
        candidate.repair.emplace(candidate.student, outline_, candidate.checker.report(), options_.check,
                                 marking.faultyLine());
        ++version_;
        return true;
    }
    if (candidate.repair->advance()) return true;
    marking.fix = candidate.repair->fix();
    if (marking.fix && !holdsWhenBoundAgain(candidate, *marking.fix)) marking.fix.reset();
    marking.lead = candidate.repair->lead();
    // A value that departs on another line is only a consequence.
    if (marking.fix && marking.departure && marking.departure->value.line != marking.fix->faultyLine)
        marking.departure.reset();
    marking.isSearching = false;
    ++version_;
    return false;
}

// A bug may have misled the search for the offset or the decoration, and the mended program is searched afresh.
bool Marker::holdsWhenBoundAgain(const Candidate& candidate, const Fix& fix) const {
    const code::Source source{own_.name, withFix(own_.text, fix), loaded_->source().neighbour};
    for (const Binding& binding : code::findBindings(source, candidate.binding.reference, candidate.binding.function)) {
        if (binding.job != candidate.binding.job || binding.menuEntry() != candidate.binding.menuEntry()) continue;
        SourceStudent student(source, binding, binding.fitted(candidate.input), options_.check.strict);
        Checker checker(*candidate.checker.report().exercise, student, options_.check);
        while (!checker.isGraded()) checker.advance();
        const std::vector<GroupScore>& groups = checker.report().groups;
        return (!fix.makesRight || checker.report().verdict == Verdict::Right) &&
               std::none_of(groups.begin(), groups.end(), [&](const GroupScore& score) {
                   return score.failed > 0 && std::count(fix.mends.begin(), fix.mends.end(), score.group) > 0;
               });
    }
    return false;
}

}  // namespace pixelstep
