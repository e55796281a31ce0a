#pragma once

#include <array>
#include <optional>

#include "app/modes/host.hpp"
#include "app/modes/mode.hpp"
#include "app/panels/algorithm_list.hpp"
#include "app/panels/input_form.hpp"
#include "app/panels/measure_panel.hpp"
#include "app/panels/run_view.hpp"
#include "study/compare/sides.hpp"

namespace pixelstep {

/// Runs two to four algorithms on one input, side by side or overlaid.
class CompareMode final : public Mode {
public:
    explicit CompareMode(Host& host) : host_(host) {}

    const char* name() const override { return "compare"; }
    void draw(Ui& ui, Rect area, double secondsPassed) override;
    void followKey(Ui& ui, KeyPress key) override;
    bool isAnimating() const override { return playback_.isPlaying(); }

    void open(Comparison comparison, const std::string& remark = "");
    Comparison& comparison();
    Camera& camera() { return camera_; }

private:
    enum class Lower : std::uint8_t { Measures, Sweep, Details };
    using Change = std::function<void()>;

    void openPreset(const Preset& preset);
    void toggle(const Algorithm& algorithm);
    void goToDifference(Ui& ui, bool forwards);

    void drawSidebar(Ui& ui, Rect area);
    void drawToolbar(Ui& ui, Rect area);
    void drawLower(Ui& ui, Rect& area);
    void drawPanes(Ui& ui, Rect area);
    void drawPaneHeading(Ui& ui, Rect area, std::size_t side);
    void drawPaneWords(Ui& ui, Rect area, std::size_t side);
    void drawOverlaid(Ui& ui, const Rect& area);
    void drawOptions(Ui& ui);
    void follow(const Canvas::Events& events, std::size_t side);
    Rect extent() const;

    Host& host_;
    std::optional<Comparison> comparison_;
    std::optional<Preset> preset_;
    std::string remark_;
    /// What the user did during a frame. It is applied once nothing is being drawn from the old state.
    Change pending_;

    Playback playback_;
    Camera camera_;
    AlgorithmList list_;
    InputForm form_;
    InputForm optionsForm_;
    std::size_t optionsSide_ = 0;
    bool showsOptions_ = false;
    bool isOverlaid_ = false;
    Lower lower_ = Lower::Measures;
    MeasurePanel measures_;
    std::array<RunView, mostSides> panes_;
    Canvas overlay_;
    HoverLink overlayHover_;
};

}  // namespace pixelstep
