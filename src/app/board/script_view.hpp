#pragma once

#include <optional>

#include "app/board/board_canvas.hpp"
#include "board/command_runner.hpp"
#include "core/base/error.hpp"
#include "study/timeline.hpp"

namespace pixelstep {

/// A command file, played one command at a time beside its text. It goes as far as its first bad line.
class ScriptView final : public Timeline {
public:
    explicit ScriptView(CommandFile file);
    ScriptView(const ScriptView&) = delete;
    ScriptView& operator=(const ScriptView&) = delete;

    const CommandFile& file() const { return file_; }
    const Drawing& drawing() const { return drawing_; }

    void drawPicture(Ui& ui, Sheet& sheet, const Rect& area);
    void drawListing(Ui& ui, const Rect& area);
    std::string sentence(const Texts& texts) const;

    std::size_t position() const override { return runner_.done(); }
    std::size_t length() const override { return length_; }
    void moveTo(std::size_t position) override;
    bool atEnd() const override { return position() == length_; }
    void back() override { moveTo(std::max<std::size_t>(position(), 1) - 1); }
    /// From one saved picture to another.
    void skipPhase(bool forwards) override;
    std::vector<std::string> sizeNames(Language language) const override { return {Texts(language)["size.command"]}; }
    std::size_t sizeIndex() const override { return 0; }
    void chooseSize(std::size_t /*index*/) override {}

private:
    CommandFile file_;
    CommandRunner runner_{file_};
    std::size_t length_ = 0;
    std::vector<std::size_t> saves_;
    std::optional<InputError> badLine_;
    std::optional<InputError> undrawable_;
    Drawing drawing_;
    Renderer renderer_;
    Framebuffer picture_;
    bool scrollsToCurrent_ = false;
};

}  // namespace pixelstep
