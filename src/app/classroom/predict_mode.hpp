#pragma once

#include <optional>

#include "app/modes/host.hpp"
#include "app/modes/mode.hpp"
#include "app/panels/key_strip.hpp"
#include "app/panels/run_view.hpp"
#include "study/classroom/prediction.hpp"

namespace pixelstep {

/// Asks for each step before showing it.
class PredictMode final : public Mode {
public:
    explicit PredictMode(Host& host) : host_(host) {}

    const char* name() const override { return "predict"; }
    void draw(Ui& ui, Rect area, double secondsPassed) override;
    void followKey(Ui& ui, KeyPress key) override;
    bool isAnimating() const override { return false; }

    /// Throws an `InputError` if the run has nothing to ask about.
    void begin(const Session& session);
    const Prediction& game() const { return *game_; }
    const Viewport& view() const { return camera_.view; }

private:
    std::string question(const Texts& texts) const;
    Strip questionStrip(Ui& ui);
    void drawAnswering(Ui& ui, Rect area);
    void goOn();

    Host& host_;
    std::optional<Session> start_;
    std::optional<Prediction> game_;
    std::optional<Point> guess_;
    std::string typed_;
    bool wantsFocus_ = false;
    Camera camera_;
    RunView run_;
    KeyStrip key_;
};

}  // namespace pixelstep
