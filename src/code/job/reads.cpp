// Finding what a program reads: it is given one telltale number after another, and watched for where each goes.

#include <algorithm>
#include <map>

#include "code/job/harness.hpp"
#include "code/watcher.hpp"

namespace pixelstep::code {
namespace {

constexpr std::size_t mostReads = 20;
constexpr std::int64_t mostSteps = 3000;
constexpr int vertices = 4;

int telltale(std::size_t read) {
    return 101 + 12 * static_cast<int>(read);
}

/// Notes the first variable to hold each number.
class Tracker final : public Watcher {
public:
    std::map<double, std::string> holders;

    void enter(std::string_view /*function*/, int /*callLine*/) override {}
    void leave() override {}
    void forget(Scope /*scope*/, std::string_view /*name*/) override {}
    void step(const Step& /*step*/) override {}
    void show(Scope /*scope*/, std::string_view name, const Shown& value) override {
        if (const auto* whole = std::get_if<std::int64_t>(&value)) holders.emplace(static_cast<double>(*whole), name);
        if (const auto* real = std::get_if<double>(&value)) holders.emplace(*real, name);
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
    char follows = '\n';
};

class Prober {
public:
    Prober(const Source& source, const Program& program)
        : program_(program), isPython_(languageOf(source) == SourceLanguage::Python) {
        const auto has = [&](const char* sign) { return source.text.find(sign) != std::string::npos; };
        separator_ =
            has("%d,%d") || has("%f,%f") || has("%d, %d\",") || has("split(\",\")") || has("split(',')") ? ',' : ' ';
    }

    std::vector<Read> run() {
        for (std::optional<Problem> problem = attempt();
             problem && problem->key == "input" && reads_.size() < mostReads;) {
            const std::size_t first = reads_.size();
            problem = addLine();
            for (std::size_t index = first; index < reads_.size(); ++index) {
                Read& read = reads_[index];
                if (holders_.contains(read.value)) read.name = holders_[read.value];
                if (!namesChoice(read.name) && !namesCount(read.name) && !namesColor(read.name)) continue;
                // A menu that comes round again has nothing more for us.
                const bool isRepeated = std::count_if(reads_.begin(), reads_.end(),
                                                      [&](const Read& other) { return other.name == read.name; }) > 1;
                if (isRepeated) return named(first);
                read.value = namesChoice(read.name) ? 1 : vertices;
                problem = attempt();
            }
        }
        return named(reads_.size());
    }

private:
    // A statement that reads several numbers shows them only once it has them all.
    std::vector<Read> named(std::size_t count) {
        reads_.resize(count);
        for (std::size_t index = 0; index < count; ++index) {
            Read& read = reads_[index];
            if (read.name.empty())
                read.name = holders_.contains(read.value) ? holders_[read.value] : "#" + std::to_string(index + 1);
        }
        return reads_;
    }

    std::optional<Problem> attempt() {
        std::string typed;
        for (const Read& read : reads_) typed += std::to_string(read.value) + read.follows;
        PixelLog log(0);
        Stage stage(log, typed);
        Tracker tracker;
        std::optional<Problem> problem = program_.run({"", mostSteps}, stage, &tracker).problem;
        holders_ = std::move(tracker.holders);
        return problem;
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
    bool isPython_;
    char separator_;
    std::vector<Read> reads_;
    std::map<double, std::string> holders_;
};

}  // namespace

Harness readsOf(const Source& source, const Program& program) {
    Harness harness{"main"};
    const std::vector<Read> reads = Prober(source, program).run();
    for (std::size_t index = 0; index < reads.size(); ++index) {
        const Read& read = reads[index];
        const bool followsCount =
            index > 0 && namesCount(reads[index - 1].name) && index + 2 * vertices <= reads.size();
        const Socket socket = followsCount ? Socket{read.name.substr(0, read.name.find('[')), Binding::Route::Reads,
                                                    std::string("@x") + read.follows + "@y\n", "", true}
                                           : Socket{read.name, Binding::Route::Reads, std::string("@") + read.follows,
                                                    std::to_string(read.value > 100 ? 1 : read.value) + read.follows};
        harness.typed.push_back({"", harness.add(socket)});
        if (followsCount) index += 2 * vertices - 1;
    }
    return harness;
}

}  // namespace pixelstep::code
