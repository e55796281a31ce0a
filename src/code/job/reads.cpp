// Finding what a program reads: it is given one telltale number after another, and watched for where each goes.

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "code/job/harness.hpp"
#include "code/job/names.hpp"
#include "code/job/prompts.hpp"
#include "code/watcher.hpp"
#include "core/base/strings.hpp"

namespace pixelstep::code {
namespace {

constexpr std::size_t mostReads = 24;
/// Before it asks for more, and after the last that it reads. Only the second need be watched to its end.
constexpr std::int64_t mostStepsToRead = 60'000;
constexpr std::int64_t stepsAfterReading = 1500;
constexpr int vertices = 4;

int telltale(std::size_t read) {
    return 101 + 12 * static_cast<int>(read);
}

/// Notes the first variable to hold each number.
class Tracker final : public Watcher {
public:
    std::map<double, std::string> holders;
    /// What the program holds before it has read anything is no news.
    std::set<std::pair<double, std::string>> old;
    bool isFirstRun = false;

    void enter(std::string_view /*function*/, int /*callLine*/) override {}
    void leave() override {}
    void forget(Scope /*scope*/, std::string_view /*name*/) override {}
    void step(const Step& /*step*/) override {}
    void show(Scope /*scope*/, std::string_view name, const Shown& value) override {
        if (const auto* whole = std::get_if<std::int64_t>(&value)) note(static_cast<double>(*whole), name);
        if (const auto* real = std::get_if<double>(&value)) note(*real, name);
    }
    void note(double number, std::string_view name) {
        if (isFirstRun) old.emplace(number, name);
        if (!old.contains({number, std::string(name)})) holders.emplace(number, name);
    }
    void show(Scope scope, std::string_view name, const Table& table) override {
        for (std::size_t row = 0; row < table.rows.size(); ++row) {
            for (std::size_t column = 0; column < table.rows[row].size(); ++column) {
                show(scope,
                     std::string(name) + "[" + std::to_string(row) + "]" +
                         (table.columns.size() > 1 ? "." + table.columns[column] : ""),
                     table.rows[row][column]);
            }
        }
    }
};

struct Read {
    std::string name{};
    int value = 0;
    std::string prompt{};  ///< What was printed since the read before it.
    Asked asked = Asked::Number;
    char follows = '\n';
};

class Prober {
public:
    Prober(const Source& source, const Program& program, int choice)
        : program_(program), choice_(choice), isPython_(languageOf(source) == SourceLanguage::Python) {
        const auto has = [&](const char* sign) { return source.text.find(sign) != std::string::npos; };
        separator_ =
            has("%d,%d") || has("%f,%f") || has("%d, %d\",") || has("split(\",\")") || has("split(',')") ? ',' : ' ';
    }

    std::vector<Read> run() {
        std::size_t printedBefore = 0;
        for (std::optional<Problem> problem = attempt();
             problem && problem->key == "input" && reads_.size() < mostReads;) {
            const std::size_t first = reads_.size();
            const std::string screenful = printed_;
            stepsToRead_ = steps_;
            problem = addLine();
            reads_[first].prompt = screenful.substr(std::min(printedBefore, screenful.size()));
            printedBefore = screenful.size();
            for (std::size_t index = first; index < reads_.size(); ++index) {
                Read& read = reads_[index];
                if (holders_.contains(read.value)) read.name = holders_[read.value];
                read.asked = askedFor(read.name, read.prompt);
                if (read.asked == Asked::Number) continue;
                if (comesRoundAgain(index)) return named(first);
                read.value = answerTo(read.asked, screenful);
                problem = attempt();
            }
        }
        return named(reads_.size());
    }

    /// The words of the entry that was chosen. Nothing if there is no menu.
    const std::optional<std::string>& entry() const { return entry_; }

private:
    // A menu that comes round again has nothing more for us.
    bool comesRoundAgain(std::size_t index) const {
        const Read& read = reads_[index];
        return std::any_of(reads_.begin(), reads_.begin() + static_cast<std::ptrdiff_t>(index), [&](const Read& other) {
            return other.name == read.name && other.asked == read.asked &&
                   (trim(other.prompt).ends_with(trim(read.prompt)) || trim(read.prompt).ends_with(trim(other.prompt)));
        });
    }

    int answerTo(Asked asked, const std::string& screenful) {
        if (asked != Asked::Choice) return asked == Asked::CountOfShapes ? 1 : vertices;
        if (entry_) return 1;
        entry_ = menuEntry(screenful, choice_);
        return choice_;
    }

    // A statement that reads several numbers shows them only once it has them all.
    std::vector<Read> named(std::size_t count) {
        reads_.resize(count);
        for (std::size_t first = 0, end = 0; first < count; first = end) {
            for (end = first + 1; end < count && trim(reads_[end].prompt).empty();) ++end;
            const std::vector<std::string> prompted = namesAskedFor(reads_[first].prompt, end - first);
            for (std::size_t index = first; index < end; ++index) {
                Read& read = reads_[index];
                if (read.name.empty() && holders_.contains(read.value)) read.name = holders_[read.value];
                const bool isTelling = read.name.find('[') == std::string::npos && read.name.size() > 1;
                if (!isTelling && !prompted.empty() && read.asked == Asked::Number) read.name = prompted[index - first];
                if (read.name.empty()) read.name = "#" + std::to_string(index + 1);
            }
        }
        return reads_;
    }

    std::optional<Problem> attempt() {
        std::string typed;
        for (const Read& read : reads_) typed += std::to_string(read.value) + read.follows;
        PixelLog log(0);
        Stage silent(log, typed);
        const Ending ending = program_.run({"", mostStepsToRead}, silent, nullptr);
        printed_ = silent.console.printed();
        steps_ = ending.steps;

        if (reads_.empty() && (!ending.problem || ending.problem->key != "input")) return ending.problem;
        Stage watched(log, typed);
        tracker_.isFirstRun = reads_.empty();
        program_.run({"", (reads_.empty() ? steps_ : stepsToRead_) + stepsAfterReading}, watched, &tracker_);
        holders_ = std::exchange(tracker_.holders, {});
        return ending.problem;
    }

    /// A line may have to hold several numbers. It has enough when the last of them arrives in a variable.
    std::optional<Problem> addLine() {
        constexpr std::size_t mostOnLine = 4;
        const std::size_t first = reads_.size();
        for (std::size_t count = 1; count <= mostOnLine; ++count) {
            if (count > 1) reads_.back().follows = separator_;
            reads_.push_back({"", telltale(reads_.size())});
            std::optional<Problem> problem = attempt();
            const bool wantsMore = isPython_
                                       ? problem && problem->key != "input" && !holders_.contains(reads_.back().value)
                                       : separator_ == ',' && takesAnother();
            if (!wantsMore) return problem;
        }
        reads_.resize(first + 1);
        reads_.back().follows = '\n';
        return attempt();
    }

    bool takesAnother() {
        const std::vector<Read> before = reads_;
        const std::map<double, std::string> holders = holders_;
        reads_.back().follows = separator_;
        reads_.push_back({"", telltale(reads_.size())});
        attempt();
        const bool takes = holders_.contains(reads_.back().value);
        reads_ = before;
        holders_ = holders;
        return takes;
    }

    const Program& program_;
    int choice_;
    bool isPython_;
    char separator_;
    std::vector<Read> reads_;
    std::optional<std::string> entry_;
    std::int64_t stepsToRead_ = 0;
    Tracker tracker_;
    // Of the last attempt.
    std::map<double, std::string> holders_;
    std::string printed_;
    std::int64_t steps_ = 0;
};

Harness harnessFor(const std::vector<Read>& reads) {
    Harness harness{"main"};
    for (std::size_t index = 0; index < reads.size(); ++index) {
        const Read& read = reads[index];
        const std::string typed = std::to_string(read.value > 100 ? 1 : read.value) + read.follows;
        const bool followsCount =
            index > 0 && reads[index - 1].asked == Asked::Count && index + 2 * vertices <= reads.size();
        if (followsCount) {
            const bool isWindow = contains(toLower(reads[index - 1].prompt + read.prompt), {"window", "窗口"});
            const std::string name = isWindow ? "window" : read.name.substr(0, read.name.find('['));
            if (isWindow) harness.sockets.back().name = "window count";
            harness.typed.push_back(
                {"", harness.add({name, Binding::Route::Reads, std::string("@x") + read.follows + "@y\n", "", true})});
            index += 2 * vertices - 1;
        } else if (read.asked == Asked::Number || read.asked == Asked::Count) {
            const std::string name = read.asked == Asked::Count && !namesCount(read.name) ? "count" : read.name;
            harness.typed.push_back(
                {"", harness.add({name, Binding::Route::Reads, std::string("@") + read.follows, typed})});
        } else {
            harness.typed.push_back({typed});
        }
    }
    return harness;
}

}  // namespace

std::vector<Harness> readsOf(const Source& source, const Program& program) {
    constexpr int mostChoices = 7;
    constexpr int mostUnlisted = 4;
    std::vector<Harness> harnesses;
    for (int choice = 1; choice <= mostChoices; ++choice) {
        Prober prober(source, program, choice);
        Harness harness = harnessFor(prober.run());
        harness.promisesDegrees = contains(toLower(source.text), {"degree", "角度"});
        harness.entry = prober.entry().value_or("");
        if (!prober.entry()) return {harness};
        if (harness.entry.empty() && (choice > mostUnlisted || (choice > 1 && !harnesses.back().entry.empty()))) break;
        harnesses.push_back(std::move(harness));
    }
    return harnesses;
}

}  // namespace pixelstep::code
