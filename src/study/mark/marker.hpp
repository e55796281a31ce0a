#pragma once

#include "study/code/loaded_code.hpp"
#include "study/mark/marking.hpp"

namespace pixelstep {

struct MarkOptions {
    CheckOptions check{};
    /// The algorithm that was asked for, with its options. If there is none, each that is found is marked.
    std::optional<Input> reference{};
    std::string function{};
    /// How many of the three hints are given.
    int hints = 3;
};

/// Marks one source file. It works in short stretches, so that a window with no threads stays alive.
class Marker {
public:
    /// If the program is set to a job, that is what is marked.
    Marker(OwnCode own, MarkOptions options);
    ~Marker();

    /// Says whether there is more to do. All the verdicts come before any line is looked for.
    bool advance();
    /// Empty until the verdicts are known.
    const std::vector<Marking>& markings() const { return markings_; }
    /// It changes whenever they do.
    std::size_t version() const { return version_; }
    std::vector<Marking> finish();

private:
    struct Candidate;

    void bind();
    void choose();
    bool search(Candidate& candidate, Marking& marking);
    bool holdsWhenBoundAgain(const Candidate& candidate, const Fix& fix) const;

    OwnCode own_;
    MarkOptions options_;
    std::optional<LoadedCode> loaded_;
    code::Outline outline_;
    std::vector<std::unique_ptr<Candidate>> candidates_;
    std::vector<Marking> markings_;
    std::size_t next_ = 0;
    std::size_t version_ = 0;
};

/// The text with a fix made.
std::string withFix(const std::string& text, const Fix& fix);

}  // namespace pixelstep
