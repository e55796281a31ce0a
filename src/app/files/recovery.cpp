#include "app/files/recovery.hpp"

#include <utility>

#include "board/drawing_file.hpp"
#include "core/base/numbers.hpp"
#include "io/files.hpp"
#include "platform/platform.hpp"

namespace pixelstep {
namespace {

namespace fs = std::filesystem;

}  // namespace

std::string Recovery::ownPath() const {
    // The time tells this run from an earlier one that had the same process id.
    static const auto started = fs::file_time_type::clock::now().time_since_epoch().count();
    return folder_ + "/" + prefix_ + std::to_string(platform::processId()) + "_" +
           std::to_string(static_cast<std::uint32_t>(started)) + ".json";
}

void Recovery::keep(const Drawing& drawing) {
    if (folder_.empty() || kept_ == drawing) return;
    kept_ = drawing;
    keep(drawingToJson(drawing));
}

void Recovery::keep(const std::string& text) {
    if (folder_.empty()) return;
    hasCopy_ = true;
    std::error_code ignored;
    fs::create_directories(toPath(folder_), ignored);
    writeFile(ownPath(), text);
}

void Recovery::discard() {
    std::error_code ignored;
    if (std::exchange(hasCopy_, false)) fs::remove(toPath(ownPath()), ignored);
    kept_.reset();
}

std::optional<std::string> Recovery::findOrphan() const {
    std::error_code problem;
    for (fs::directory_iterator entry(toPath(folder_), problem); !problem && entry != fs::directory_iterator();
         entry.increment(problem)) {
        const std::string name = fromPath(entry->path().stem());
        if (!name.starts_with(prefix_) || entry->path() == toPath(ownPath())) continue;
        const double owner = parseNumber(name.substr(prefix_.size(), name.find('_') - prefix_.size())).value_or(0);
        const auto id = static_cast<std::int64_t>(std::clamp(owner, 0.0, 4e9));
        if (id == platform::processId() || !platform::isRunning(id)) return fromPath(entry->path());
    }
    return std::nullopt;
}

}  // namespace pixelstep
