#pragma once

#include <map>
#include <optional>
#include <set>

#include "app/canvas/canvas.hpp"
#include "app/widgets/data_table.hpp"
#include "app/widgets/sections.hpp"
#include "text/step_table.hpp"

namespace pixelstep {

/// The panels that show one session, and what they keep between frames.
class RunView {
public:
    /// Call it once a frame before drawing. The wording is made again only when the step or the language changes.
    void update(const Session& session, Language language);
    const Readout& readout() const { return *readout_; }

    Canvas::Events drawCanvas(Ui& ui, Camera& camera, const Marks& overlay = {});

    struct InspectorEvents {
        std::optional<std::size_t> stepClicked;
        std::optional<std::string> lineClicked;
    };
    /// Pseudocode, variables, the algorithm's tables and figures, the step table and the plot.
    InspectorEvents drawInspector(Ui& ui, const Rect& area, const std::set<std::string>& breakpoints = {});

private:
    void addAlgorithmSections(Ui& ui, std::vector<Section>& sections);
    void addStepSections(Ui& ui, std::vector<Section>& sections, InspectorEvents& events);

    std::optional<Readout> readout_;
    std::optional<Moment> now_;
    std::optional<StepTable> steps_;
    Canvas canvas_;
    HoverLink hover_;
    SectionColumn column_;
    DataTable stepTable_;
    std::map<std::string, DataTable> tables_;

    // The most room that the variables have needed in this run, so that the panels below them hold still.
    double variablesHeight_ = 0;
    double variablesWidth_ = 0;
};

/// The strip under the canvas that says why this step happened.
double sentenceHeight(const Ui& ui);
void drawSentence(Ui& ui, const Rect& area, const std::string& sentence, Font largest = Font::Large);

}  // namespace pixelstep
