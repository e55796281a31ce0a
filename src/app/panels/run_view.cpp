#include "app/panels/run_view.hpp"

#include "app/panels/code_panel.hpp"
#include "app/panels/run_tables.hpp"
#include "app/panels/side_views.hpp"

namespace pixelstep {
namespace {

bool listsVariables(const Trace& trace) {
    for (std::uint32_t id = 0; id < trace.variables.size(); ++id) {
        if (trace.variables[id][0] != '_') return true;
    }
    return false;
}

}  // namespace

void RunView::update(const Session& session, Language language) {
    hover_.beginFrame();
    if (readout_ && readout_->isCurrent(session, language)) return;

    if (!readout_ || readout_->trace != session.sharedTrace() || readout_->texts.language() != language) {
        steps_.emplace(session.sharedTrace(), language);
        stepTable_ = {};
        tables_.clear();
        hover_ = {};
        variablesHeight_ = 0;
    }
    readout_.emplace(session, language);
    now_ = session.now();
}

Canvas::Events RunView::drawCanvas(Ui& ui, Camera& camera, const Marks& overlay) {
    return canvas_.draw(ui, camera, *readout_, hover_, overlay);
}

RunView::InspectorEvents RunView::drawInspector(Ui& ui, const Rect& area, const std::set<std::string>& breakpoints) {
    if (area.size().x < ui.px(100)) return {};
    const double width = area.size().x - ui.px(10);  // Less a scroll bar, should one be needed.
    if (width != variablesWidth_) variablesHeight_ = 0;
    variablesWidth_ = width;
    variablesHeight_ = std::max(variablesHeight_, variablesHeight(ui, *readout_, width));
    const double code = codeHeight(ui, *readout_, width);

    InspectorEvents events;
    std::vector<Section> sections;
    sections.push_back({"code", ui.texts["panel.code"], code, code,
                        [&](const Rect& body) { events.lineClicked = drawCode(ui, body, *readout_, breakpoints); }});
    if (listsVariables(*readout_->trace)) {
        sections.push_back({"variables", ui.texts["panel.variables"], variablesHeight_, variablesHeight_,
                            [&](const Rect& body) { drawVariables(ui, body, *readout_); }});
    }
    if (ui.shows("tables")) addAlgorithmSections(ui, sections);
    addStepSections(ui, sections, events);
    std::erase_if(sections, [&](const Section& section) { return !ui.shows(section.id); });
    column_.draw(ui, area, sections);
    return events;
}

void RunView::addAlgorithmSections(Ui& ui, std::vector<Section>& sections) {
    const Trace& trace = *readout_->trace;
    for (const TableLayout& layout : trace.input.algorithm().tables) {
        const auto index = trace.tables.find(layout.name);
        const std::size_t rows = std::clamp<std::size_t>(index ? trace.peakRows[*index] : 0, 1, 16);
        const auto draw = [this, &ui, &layout](const Rect& body) {
            drawAlgorithmTable(ui, body, tables_[layout.name], layout, *now_, *readout_, hover_);
        };
        sections.push_back({layout.name, readout_->texts["table." + layout.name],
                            DataTable::heightFor(ui, std::min<std::size_t>(rows, 4)), DataTable::heightFor(ui, rows),
                            draw});
    }
    for (const Figure& figure : readout_->scene.figures) {
        if (standsByCanvas(figure)) continue;
        const double height = ui.px(21 * figure.heightInLines);
        sections.push_back({"figure" + std::to_string(sections.size()), figure.title.pattern, height, height,
                            [this, &ui, &figure](const Rect& body) { drawFigure(ui, body, figure, hover_); }});
    }
}

void RunView::addStepSections(Ui& ui, std::vector<Section>& sections, InspectorEvents& events) {
    if (steps_->size() == 0) return;
    const auto drawTable = [this, &ui, &events](const Rect& body) {
        if (const auto step = drawStepTable(ui, body, stepTable_, *steps_, readout_->step, hover_))
            events.stepClicked = step;
    };
    sections.push_back({"steps", ui.texts["panel.steps"],
                        DataTable::heightFor(ui, std::min<std::size_t>(steps_->size(), 2)),
                        DataTable::heightFor(ui, steps_->size()), drawTable});

    // Even the plot's scale tells of what is to come.
    if (steps_->plotTitle().empty() || ui.hidesFuture) return;
    const auto drawPlot = [this, &ui, &events](const Rect& body) {
        if (const auto step = drawStepPlot(ui, body, *steps_, readout_->step, hover_)) events.stepClicked = step;
    };
    sections.push_back({"plot", steps_->plotTitle(), ui.px(50), ui.px(113), drawPlot});
}

double sentenceHeight(const Ui& ui) {
    return ui.px(92);
}

void drawSentence(Ui& ui, const Rect& area, const std::string& sentence, Font largest) {
    ui.box(area, ui.palette().note, ui.px(8));
    const Rect inner = inset(area, ui.px(largest == Font::Large ? 16 : 9), 0);
    for (const Font font : {largest, Font::Body, Font::Small}) {
        const double spare = inner.size().y - ui.paragraphHeight(sentence, font, inner.size().x);
        if (spare < 0 && font != Font::Small) continue;
        if (spare < 0) ui.cutTexts.insert(sentence);
        const Clip clip(area);
        ui.writeParagraph(inset(inner, 0, std::max(0.0, std::floor(spare / 2))), sentence, font, ui.palette().text);
        return;
    }
}

}  // namespace pixelstep
