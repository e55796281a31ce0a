#pragma once

#include "study/mark/marker.hpp"
#include "study/mark/submission.hpp"

namespace pixelstep {

/// These files, and the programs in these folders at any depth, in the order of their names. Throws an `InputError`
/// if a folder has none.
std::vector<Submission> submissionsIn(const std::vector<std::string>& paths);

/// Marks a file in short stretches. Whatever is wrong with it ends up in its marking, and nothing is thrown.
class SubmissionMarker {
public:
    SubmissionMarker(Submission submission, MarkOptions options);

    /// Says whether there is more to do.
    bool advance();
    const Submission& submission() const { return submission_; }

private:
    Submission submission_;
    MarkOptions options_;
    std::optional<Marker> marker_;
};

/// Marks them all, on as many threads as there are cores.
std::vector<Submission> markAll(std::vector<Submission> submissions, const MarkOptions& options);
/// Takes out the other files of a student's project, such as its window, which do no job.
void dropBystanders(std::vector<Submission>& submissions);

}  // namespace pixelstep
