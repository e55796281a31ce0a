#pragma once

#include "study/mark/marking.hpp"
#include "study/mark/suspects.hpp"

namespace pixelstep {

/// Tries small edits, the likeliest first, until one makes the failing group pass and spoils no other case.
class Repair {
public:
    /// The student and the report must outlive it.
    Repair(SourceStudent& student, const code::Outline& outline, const CheckReport& report, CheckOptions options,
           int blamed);

    /// Tries one. Says whether there is more to do.
    bool advance();
    const std::optional<Fix>& fix() const { return fix_; }

    const std::optional<Lead>& lead() const { return lead_; }

private:
    /// A text, with the edits that are still to be tried on it.
    struct Start {
        std::string text;
        double error;
        int line;
    };

    void propose(const std::string& text, int mostDoubt);
    /// The text without the functions that never run, which is quicker to try.
    std::string pared(std::string text) const;
    void attempt(const Edit& edit);
    void prove(const std::string& text, int line, bool mayMendPart);
    void weigh(const Start& start);

    SourceStudent& student_;
    const CheckReport& report_;
    CheckOptions options_;
    Suspects suspects_;
    std::vector<std::string> idleTexts_;
    std::int64_t mostSteps_;
    std::int64_t effortLeft_;
    /// The cases of the failing group. One that has refuted an edit comes first for the next.
    std::vector<const Attempt*> hurdles_;
    const Attempt* largest_ = nullptr;

    std::string text_;
    std::vector<Edit> edits_;  ///< The next is the last.
    /// Edits that mend much but not all, from which a second may finish.
    std::vector<Start> halfway_;
    /// Edits that mend the smallest case, to be weighed if no fix is found.
    std::vector<Start> promising_;
    std::int64_t effortOfWeighing_ = 0;
    std::optional<Lead> lead_;
    int firstLine_ = 0;
    std::optional<Fix> fix_;
};

}  // namespace pixelstep
