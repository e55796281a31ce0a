#include "study/mark/repair.hpp"

#include "io/text_decoding.hpp"

namespace pixelstep {
namespace {

/// In the units of `SourceStudent::effort`.
constexpr std::int64_t effortOfOneEdit = 2'200'000;
constexpr std::int64_t effortOfSecondEdit = 350'000;
constexpr std::int64_t effortOfLead = 400'000;
/// Once a fix is found that leaves a later group failing, a better one is looked for so much longer.
constexpr std::int64_t effortOfBettering = 150'000;

/// The lines that differ. A line that is only put in or taken out is given with the one before it.
Fix differenceOf(const std::string& before, const std::string& after) {
    const std::vector<std::string_view> old = linesOf(before);
    const std::vector<std::string_view> now = linesOf(after);
    std::size_t same = std::mismatch(old.begin(), old.end(), now.begin(), now.end()).first - old.begin();
    std::size_t sameAtEnd = std::mismatch(old.rbegin(), old.rend(), now.rbegin(), now.rend()).first - old.rbegin();
    const std::size_t fewer = std::min(old.size(), now.size());
    sameAtEnd = std::min(sameAtEnd, fewer - same);
    if (same + sameAtEnd == fewer && same > 0) --same;
    const auto middleOf = [&](const std::vector<std::string_view>& lines) {
        std::string text;
        for (std::size_t i = same; i + sameAtEnd < lines.size(); ++i)
            text.append(i > same ? "\n" : "").append(lines[i]);
        return text;
    };
    return {static_cast<int>(same) + 1, middleOf(old), middleOf(now)};
}

}  // namespace

Repair::Repair(SourceStudent& student, const code::Outline& outline, const CheckReport& report, CheckOptions options,
               int blamed)
    : student_(student),
      report_(report),
      options_(std::move(options)),
      suspects_(suspectsOf(student, outline, report, blamed)),
      mostSteps_(2 * student.longestRun() + 4000),
      effortLeft_(effortOfOneEdit),
      hurdles_{&*report.failure} {
    for (const Attempt& attempt : report.attempts) {
        if (!report.fails(attempt, *report.failedGroup)) continue;
        hurdles_.push_back(&attempt);
        if (attempt.end == Attempt::End::Wrong && attempt.answer.pixels.size() < 300 &&
            (largest_ == nullptr || attempt.error > largest_->error))
            largest_ = &attempt;
    }
    for (const code::Outline::Function& function : suspects_.idle) {
        if (function.owner.empty()) idleTexts_.emplace_back(code::textOf(student.source(), function));
    }
    // The paring must change nothing, as it would if two functions shared a line.
    const Attempt same = student.edited(pared(student.source().text)).again(*report.failure, mostSteps_);
    if (same.end != report.failure->end || same.error != report.failure->error ||
        same.problem.has_value() != report.failure->problem.has_value() ||
        (same.problem && same.problem->key != report.failure->problem->key))
        idleTexts_.clear();
    propose(student.source().text, INT32_MAX);
}

std::string Repair::pared(std::string text) const {
    for (const std::string& function : idleTexts_) {
        const std::size_t at = text.find(function);
        if (at != std::string::npos)
            text.replace(at, function.size(), std::count(function.begin(), function.end(), '\n'), '\n');
    }
    return text;
}

void Repair::propose(const std::string& text, int mostDoubt) {
    text_ = text;
    const SourceWords words(text_, code::languageOf(student_.source()) == code::SourceLanguage::Python);
    std::map<int, int> lines = suspects_.doubtOfLine;
    lines.erase(lines.upper_bound(words.lineCount()), lines.end());
    edits_ = editsOf(words, lines);
    // The symptom says which kind of slip is likeliest.
    const bool isOfEnds = report_.failedGroup->aspect == Aspect::Ends || report_.failure->end == Attempt::End::Hung;
    for (Edit& edit : edits_) edit.doubt -= isOfEnds && edit.kind == Edit::Kind::Bound ? 3 : 0;
    std::erase_if(edits_, [&](const Edit& edit) { return edit.doubt > mostDoubt; });
    std::stable_sort(edits_.begin(), edits_.end(), [](const Edit& a, const Edit& b) { return a.doubt < b.doubt; });
    std::reverse(edits_.begin(), edits_.end());
}

bool Repair::advance() {
    if (fix_ && fix_->makesRight) return false;
    if (edits_.empty() || effortLeft_ <= 0) {
        constexpr int mostDoubtOfSecond = 5;
        if (fix_ || (halfway_.empty() && (promising_.empty() || effortOfWeighing_ > effortOfLead))) return false;
        if (halfway_.empty()) {
            weigh(promising_.front());
            promising_.erase(promising_.begin());
            return true;
        }
        firstLine_ = halfway_.front().line;
        propose(halfway_.front().text, mostDoubtOfSecond);
        halfway_.erase(halfway_.begin());
        effortLeft_ = effortOfSecondEdit;
        return true;
    }
    const Edit edit = std::move(edits_.back());
    edits_.pop_back();
    attempt(edit);
    return true;
}

void Repair::attempt(const Edit& edit) {
    constexpr std::size_t mostHalfway = 2;
    constexpr int mostDoubtOfPart = 3;
    const std::string text = edit.appliedTo(text_);
    SourceStudent changed = student_.edited(pared(text));
    const Aspect aspect = report_.failedGroup->aspect;
    std::optional<Attempt> refutation;
    const auto refuting = std::find_if(hurdles_.begin(), hurdles_.end(), [&](const Attempt* hurdle) {
        refutation = changed.again(*hurdle, mostSteps_);
        // A line that is wrong all along has no ends to be wrong.
        return refutation->fails(aspect) || (refutation->isBodyWrong && !hurdle->isBodyWrong);
    });
    // Numbers can be tuned until some cases pass, without the fault being touched.
    const bool isTuning = edit.kind == Edit::Kind::Constant || edit.kind == Edit::Kind::Term;
    if (refuting == hurdles_.end()) {
        prove(text, firstLine_ > 0 ? firstLine_ : edit.line, !isTuning || edit.doubt <= mostDoubtOfPart);
    } else {
        // A number that is made real still has to be rounded, so little may be gained by that alone.
        const bool isOfType = edit.kind == Edit::Kind::Type;
        const bool isBetter = refuting != hurdles_.begin() || isOfType ||
                              (refutation->end == Attempt::End::Wrong && refutation->error < (*refuting)->error);
        if (isBetter && !isTuning && firstLine_ == 0 && largest_ != nullptr &&
            std::count(text.begin(), text.end(), '\n') == std::count(text_.begin(), text_.end(), '\n')) {
            const Attempt large = changed.again(*largest_, mostSteps_);
            if (large.end <= Attempt::End::Wrong && !large.isEmpty() &&
                (isOfType ? large.error < largest_->error : 2 * large.error <= largest_->error))
                halfway_.push_back({text, large.error, edit.line});
            std::stable_sort(halfway_.begin(), halfway_.end(),
                             [](const Start& a, const Start& b) { return a.error < b.error; });
            halfway_.resize(std::min(halfway_.size(), mostHalfway));
        }
        if (firstLine_ == 0 && refuting != hurdles_.begin()) promising_.push_back({text, 0, edit.line});
        // The smallest case stays first, since it is the quickest.
        if (refuting != hurdles_.begin()) std::rotate(hurdles_.begin() + 1, refuting, refuting + 1);
    }
    effortLeft_ -= changed.effort();
}

void Repair::weigh(const Start& start) {
    SourceStudent changed = student_.edited(pared(start.text));
    const Group& group = *report_.failedGroup;
    Lead lead{start.line};

    const auto isHeld = [&](const Attempt& attempt) { return report_.fails(attempt, group); };
    const auto failing =
        static_cast<std::size_t>(std::count_if(report_.attempts.begin(), report_.attempts.end(), isHeld));
    // Fewer may be mended by chance.
    const std::size_t fewest = std::max({std::size_t{3}, (2 * failing + 4) / 5, lead_ ? lead_->mended + 1 : 0});
    for (const Attempt& attempt : report_.attempts) {
        if (!isHeld(attempt) || lead.mended + failing - lead.failing < fewest) continue;
        const Attempt again = changed.again(attempt, mostSteps_);
        ++lead.failing;
        lead.mended += again.fails(group.aspect) || again.isBodyWrong ? 0 : 1;
    }
    const auto isSpoilt = [&](const Attempt& attempt) {
        return !attempt.failed() && report_.isRequired(attempt) && changed.again(attempt, mostSteps_).failed();
    };
    if (lead.mended >= fewest && lead.mended < failing &&
        std::none_of(report_.attempts.begin(), report_.attempts.end(), isSpoilt))
        lead_ = lead;
    effortOfWeighing_ += changed.effort();
}

// The proof is what the student would get by making the change and checking again.
void Repair::prove(const std::string& text, int line, bool mayMendPart) {
    SourceStudent changed = student_.edited(text);
    CheckReport after{report_.exercise};
    for (const Attempt& attempt : report_.attempts) {
        std::optional<Attempt> again = changed.attempt(*report_.exercise, attempt.numbers);
        const bool spoils = !again || (again->failed() && !attempt.failed() && report_.isRequired(attempt));
        if (spoils || (again->fails(report_.failedGroup->aspect) && report_.counts(*again, *report_.failedGroup))) {
            if (!attempt.failed() && !spoils) hurdles_.push_back(&attempt);
            effortLeft_ -= changed.effort();
            return;
        }
        after.attempts.push_back(std::move(*again));
    }
    effortLeft_ -= changed.effort();
    score(after, options_, true);

    Fix fix = differenceOf(student_.source().text, text);
    fix.faultyLine = line;
    fix.makesRight = after.verdict == Verdict::Right;
    for (std::size_t i = 0; i < after.groups.size(); ++i) {
        if (report_.groups[i].failed > 0 && after.groups[i].failed == 0 && after.groups[i].cases > 0 &&
            after.groups[i].isRequired)
            fix.mends.push_back(after.groups[i].group);
    }
    if (!fix.makesRight && !mayMendPart) return;
    if (!fix_) effortLeft_ = std::min(effortLeft_, effortOfBettering);
    if (!fix.mends.empty() && (!fix_ || fix.mends.size() > fix_->mends.size())) fix_ = std::move(fix);
}

}  // namespace pixelstep
