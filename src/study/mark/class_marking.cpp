#include "study/mark/class_marking.hpp"

#include <atomic>
#include <thread>

#include "code/job/names.hpp"
#include "core/base/strings.hpp"
#include "io/files.hpp"
#include "io/source_file.hpp"
#include "platform/task.hpp"

namespace pixelstep {
namespace {

namespace fs = std::filesystem;

/// What a student may hand in that we cannot run. It is listed, so that nobody is passed over unseen.
bool isForeignWork(const std::string& path) {
    static const std::set<std::string> extensions{".java", ".js", ".cs", ".m", ".ipynb", ".zip", ".rar", ".7z"};
    return extensions.contains(extensionOf(path));
}

bool isTooling(const std::string& name) {
    static const std::set<std::string> names{"__pycache__",   "__MACOSX",   "venv",
                                             "site-packages", "CMakeFiles", "node_modules"};
    return name.starts_with('.') || names.contains(name);
}

void addFolder(const fs::path& folder, const std::string& student, int depth, std::vector<Submission>& found) {
    constexpr int mostDepth = 8;
    std::error_code error;
    std::vector<fs::directory_entry> entries;
    for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
         entry.increment(error))
        entries.push_back(*entry);
    if (error) found.push_back({fromPath(folder), student.empty() ? fromPath(folder.filename()) : student});
    std::sort(entries.begin(), entries.end());
    for (const fs::directory_entry& entry : entries) {
        const std::string name = fromPath(entry.path().filename());
        const std::string path = fromPath(entry.path());
        // A link could lead to any file of the teacher's, which the report would then quote.
        if (isTooling(name) || entry.is_symlink(error)) continue;
        if (entry.is_directory(error) && depth < mostDepth)
            addFolder(entry.path(), student.empty() ? name : student, depth + 1, found);
        if (entry.is_regular_file(error) && (hasSourceExtension(path) || isForeignWork(path)))
            found.push_back({path, student.empty() ? fromPath(entry.path().stem()) : student, !student.empty()});
    }
}

bool draws(const std::string& source) {
    return code::contains(toLower(source),
                          {"pixel", "glvertex", "line(", "lineto", "plot", "poly", "set_at", "point(", "rectangle("});
}

bool doesNoJob(const Submission& submission) {
    const Marking& marking = submission.markings.front();
    return marking.trouble
               ? isForeignWork(submission.path)
               : marking.obstacle && (!draws(marking.own.text) || extensionOf(submission.path).starts_with(".h"));
}

}  // namespace

std::vector<Submission> submissionsIn(const std::vector<std::string>& paths) {
    std::vector<Submission> found;
    for (const std::string& path : paths) {
        std::error_code ignored;
        const std::size_t before = found.size();
        if (fs::is_directory(toPath(path), ignored)) {
            addFolder(toPath(path), "", 0, found);
            if (found.size() == before) throw InputError("check.empty-folder", {path});
        } else {
            found.push_back({path, fromPath(toPath(path).stem())});
        }
    }
    return found;
}

SubmissionMarker::SubmissionMarker(Submission submission, MarkOptions options)
    : submission_(std::move(submission)), options_(std::move(options)) {}

bool SubmissionMarker::advance() {
    const auto giveUp = [&](const InputError& error) {
        Marking marking{.reference = options_.reference ? &options_.reference->algorithm() : nullptr,
                        .report = {.verdict = Verdict::Unrunnable},
                        .trouble = error};
        submission_.markings = {std::move(marking)};
        return false;
    };
    try {
        if (isForeignWork(submission_.path)) throw InputError("check.foreign", {extensionOf(submission_.path)});
        const auto advanceMarker = [&] {
            if (!marker_) marker_.emplace(ownCodeAt(submission_.path, readSourceFile(submission_.path).text), options_);
            return marker_->advance();
        };
        if (withinMemory(advanceMarker)) return true;
        submission_.markings = marker_->markings();
        return false;
    } catch (const InputError& error) {
        return giveUp(error);
    }
}

std::vector<Submission> markAll(std::vector<Submission> submissions, const MarkOptions& options) {
    // Python runs one program at a time, so one thread begins with those files and the others with the rest.
    std::vector<Submission*> order;
    for (Submission& submission : submissions) order.push_back(&submission);
    std::stable_partition(order.begin(), order.end(),
                          [](const Submission* one) { return extensionOf(one->path).starts_with(".py"); });
    std::atomic<std::size_t> taken = 0;
    std::atomic<std::size_t> takenFromEnd = 0;
    const auto work = [&](bool startsAtEnd) {
        for (std::size_t front = 0; taken++ < order.size();) {
            Submission& submission = *order[startsAtEnd ? order.size() - ++takenFromEnd : front++];
            SubmissionMarker marker(submission, options);
            while (marker.advance()) {
            }
            submission = marker.submission();
        }
    };
    std::vector<std::future<void>> others;
    for (unsigned core = 1; core < std::thread::hardware_concurrency() && core < order.size(); ++core)
        others.push_back(platform::startTask([&] { work(true); }));
    work(false);
    for (std::future<void>& other : others) other.get();
    dropBystanders(submissions);
    return submissions;
}

void dropBystanders(std::vector<Submission>& submissions) {
    std::set<std::string> marked;
    for (const Submission& submission : submissions) {
        if (!doesNoJob(submission)) marked.insert(submission.student);
    }
    // One of a student's files stays in any case.
    std::erase_if(submissions, [&](const Submission& one) {
        return one.isInOwnFolder && doesNoJob(one) && !marked.insert(one.student).second;
    });
}

}  // namespace pixelstep
