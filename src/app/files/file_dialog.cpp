#include "app/files/file_dialog.hpp"

#include <utility>

#include "app/widgets/controls.hpp"
#include "core/base/error.hpp"
#include "core/base/progress.hpp"
#include "core/base/strings.hpp"
#include "io/files.hpp"
#include "platform/platform.hpp"

namespace pixelstep {

namespace fs = std::filesystem;

void FileDialog::begin(Ui& ui, FileRequest request) {
    request_ = std::move(request);
    const platform::FileChoice choice = request_.isForFolder
                                            ? platform::FileChoice{platform::chooseFolder(), ""}
                                            : platform::chooseFile(ui.texts[request_.titleKey], request_.extensions,
                                                                   request_.suggestedName, request_.appends);
    if (choice.wasAsked) {
        if (!choice.path.empty()) request_.use(choice.path);
        return;
    }
    isOpen_ = wantsFocus_ = true;
    name_ = request_.suggestedName;
    std::error_code ignored;
    enter(folder_.empty() ? fromPath(fs::current_path(ignored)) : folder_);
}

bool FileDialog::suits(const std::string& name) const {
    const auto& extensions = request_.extensions;
    return extensions.empty() || std::find(extensions.begin(), extensions.end(), extensionOf(name)) != extensions.end();
}

void FileDialog::enter(const std::string& folder) {
    std::error_code problem;
    const fs::path path = fs::weakly_canonical(toPath(folder), problem);
    folder_ = typedFolder_ = fromPath(path);
    message_.clear();
    confirmed_.clear();
    entries_.clear();
    for (fs::directory_iterator entry(path, problem); !problem && entry != fs::directory_iterator();
         entry.increment(problem)) {
        std::error_code ignored;
        const Entry found{fromPath(entry->path().filename()), entry->is_directory(ignored)};
        if (!found.name.starts_with('.') && (found.isFolder || suits(found.name))) entries_.push_back(found);
    }
    std::sort(entries_.begin(), entries_.end(), [](const Entry& a, const Entry& b) {
        return std::pair(!a.isFolder, toLower(a.name)) < std::pair(!b.isFolder, toLower(b.name));
    });
    if (path.has_relative_path()) entries_.insert(entries_.begin(), {"..", true});
}

void FileDialog::accept(Ui& ui) {
    std::error_code ignored;
    std::string path = fromPath(toPath(folder_) / toPath(trim(name_)));
    if (request_.isForFolder && !fs::is_directory(toPath(path), ignored)) path = folder_;
    if (!request_.isForFolder && fs::is_directory(toPath(path), ignored)) {
        name_ = request_.suggestedName;
        enter(path);
        return;
    }
    if (request_.isSaving() && !suits(path)) path += request_.extensions.front();
    if (request_.isSaving() && !request_.appends && path != confirmed_ && fs::exists(toPath(path), ignored)) {
        confirmed_ = path;
        message_ = ui.texts["file.exists"];
        return;
    }
    try {
        const Cancellable cancellable;
        request_.use(path);
        isOpen_ = false;
    } catch (const InputError& error) {
        message_ = ui.texts.message(error);
    }
}

void FileDialog::draw(Ui& ui) {
    dialog(ui, "file", isOpen_, isOpen_ ? ui.texts[request_.titleKey] : "", ui.px(680),
           [&](const Rect& area) { return drawContent(ui, area); });
}

double FileDialog::drawContent(Ui& ui, Rect area) {
    const double top = area.ymin;
    area.ymax = HUGE_VAL;
    if (textField(ui, "file/folder", cutTop(area, ui.px(30)), typedFolder_).entered) enter(typedFolder_);
    cutTop(area, ui.px(6));
    drawEntries(ui, cutTop(area, ui.px(260)));
    cutTop(area, ui.px(8));

    Rect row = cutTop(area, ui.px(32));
    const char* verb = request_.isSaving() ? "file.save" : (request_.isForFolder ? "file.this-folder" : "file.open");
    const std::string& label = ui.texts[confirmed_.empty() ? verb : "file.replace"];
    const bool clicked =
        button(ui, "file/accept", cutRight(row, buttonWidth(ui, label) + ui.px(16)), label, Look::Primary);
    cutRight(row, ui.px(8));
    const FieldEvents name = textField(
        ui, "file/name", row, name_,
        {.hint = request_.isForFolder ? "" : ui.texts["file.name"], .takesFocus = std::exchange(wantsFocus_, false)});
    if (name.edited) {
        confirmed_.clear();
        message_.clear();
    }
    if (clicked || name.entered) accept(ui);
    cutTop(area, ui.px(6));
    return area.ymin - top + std::max(ui.px(21), ui.writeParagraph(area, message_, Font::Body, ui.palette().rejected));
}

void FileDialog::drawEntries(Ui& ui, const Rect& area) {
    const double height = ui.px(26);
    std::optional<Entry> picked;
    ui.frame(area, ui.palette().rule, ui.px(6), 1);
    scrolling("entries" + folder_, inset(area, ui.px(3), ui.px(3)), height * static_cast<double>(entries_.size()),
              [&](Rect rows) {
                  for (const Entry& entry : entries_) {
                      Rect row = cutTop(rows, height);
                      if (row.intersection(area).empty()) continue;
                      const Touch state = touch(ui, "file/entry/" + entry.name, row);
                      if (state.clicked) picked = entry;
                      if (state.hovered || entry.name == name_)
                          ui.box(row, entry.name == name_ ? ui.palette().accentWash : ui.palette().control, ui.px(5));
                      const Vec2 icon = cutLeft(row, ui.px(24)).center();
                      if (entry.isFolder) drawIcon(ui, Icon::Closed, icon, ui.palette().accent);
                      ui.write(row, entry.name, entry.isFolder ? Font::Bold : Font::Body, ui.palette().text);
                  }
              });
    if (!picked) return;
    if (picked->isFolder) {
        enter(fromPath(toPath(folder_) / toPath(picked->name)));
    } else if (std::exchange(name_, picked->name) == picked->name && !request_.isSaving()) {
        accept(ui);
    } else {
        confirmed_.clear();
    }
}

}  // namespace pixelstep
