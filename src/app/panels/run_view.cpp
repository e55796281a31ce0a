#include "app/panels/run_view.hpp"

#include <utility>

#include "app/panels/code_panel.hpp"
#include "app/panels/run_tables.hpp"
#include "app/panels/side_views.hpp"
#include "app/panels/table_chips.hpp"
#include "study/run_survey.hpp"

namespace pixelstep {
namespace {

bool listsVariables(const Trace& trace) {
    for (std::uint32_t id = 0; id < trace.variables.size(); ++id) {
        if (trace.variables[id][0] != '_') return true;
    }
    return false;
}

}  // namespace

void RunView::update(const Ui& ui, const Session& session, bool conceals) {
    const TextStyle style = ui.textStyle();
    hover_.beginFrame();
    if (readout_ && readout_->isCurrent(session, style) && isConcealed_ == conceals) return;
    isConcealed_ = conceals;

    const auto noteSentence = [&](const std::string& sentence) {
        if (ui.widthOf(sentence, Font::Body) > ui.widthOf(longestSentence_, Font::Body)) longestSentence_ = sentence;
    };
    if (!readout_ || readout_->trace != session.sharedTrace() || readout_->texts.style() != style) {
        steps_.emplace(session.sharedTrace(), style);
        stepTable_ = {};
        tables_.clear();
        hover_ = {};
        variablesHeight_ = 0;
        // Under a drag it only grows, or the canvas would twitch.
        if (!Mouse::isDown()) longestSentence_.clear();
        Player player(session.trace());
        for (const std::size_t step : sampleOf(session.trace())) {
            player.seek(step);
            noteSentence(Narrator(player.now(), style).sentence());
        }
    }
    readout_.emplace(session, style);
    if (conceals) readout_->conceal();
    now_ = session.now();
    followsCode_ = true;
    noteSentence(readout_->sentence);
}

Canvas::Events RunView::drawCanvas(Ui& ui, Camera& camera, const Marks& overlay) {
    return canvas_.draw(ui, camera, *readout_, hover_, overlay);
}

RunView::InspectorEvents RunView::drawInspector(Ui& ui, const Rect& area, const std::set<std::string>& breakpoints) {
    const double width = area.size().x - ui.px(10);  // Less a scroll bar, should one be needed.
    if (width != variablesWidth_) variablesHeight_ = 0;
    followsCode_ = followsCode_ || width != variablesWidth_;
    variablesWidth_ = width;
    variablesHeight_ = std::max(variablesHeight_, variablesHeight(ui, readout_->variables, width));
    InspectorEvents events;
    column_.draw(ui, area, sections(ui, {width, area.size().y}, breakpoints, events));
    return events;
}

void RunView::addInspector(Ui& ui, std::vector<Panel>& panels, std::function<void(const Rect&)> draw) {
    InspectorEvents unused;
    if (ui.isPresenting && sections(ui, ui.window, {}, unused).empty()) return;
    double wanted = std::clamp(0.315 * ui.window.x, ui.px(330), ui.px(470));
    if (!ui.shows("code")) {
        wanted = std::max(ui.px(270), ui.shows("steps") ? stepTable_.naturalWidth() + ui.px(20) : 0);
        for (const auto& [name, table] : tables_) wanted = std::max(wanted, table.naturalWidth() + ui.px(20));
    }
    panels.push_back(
        {"run", Panel::Side::Right, std::move(draw), ui.px(ui.isPresenting ? 230 : 280), std::round(wanted)});
}

std::vector<Section> RunView::sections(Ui& ui, Vec2 size, const std::set<std::string>& breakpoints,
                                       InspectorEvents& events) {
    std::vector<Section> all;
    if (ui.shows("code")) {
        const double whole = codeHeight(ui, *readout_, size.x);
        const double rules = rulesHeight(ui, *readout_, size.x);
        const auto draw = [this, &ui, &breakpoints, &events, whole, rules](const Rect& body) {
            scrolling("code", body, whole + rules, [&](Rect inner) {
                inner.xmax = inner.xmin + variablesWidth_;
                const CodeEvents code = drawCode(ui, cutTop(inner, whole), *readout_, breakpoints);
                drawRules(ui, inner, *readout_);
                events.lineClicked = code.lineClicked;
                if (std::exchange(followsCode_, false) && !body.contains(code.currentLine.grown(-1)))
                    scrollTo(code.currentLine);
            });
        };
        // Where room is scarce, a few lines round the present one will do.
        const bool isScarce = ui.isPresenting || whole + ui.px(30) > size.y;
        // A glimpse of the rules shows that there is more to scroll to.
        const double glimpse = ui.isPresenting ? 0 : std::min(rules, ui.px(42));
        all.push_back({"code", readout_->texts["panel.code"], isScarce ? std::min(whole, ui.px(84)) : whole,
                       whole + glimpse, draw});
        all.back().optionalHeight = rules - glimpse;
        if (!ui.isPresenting) all.back().drawTools = codeTools;
    }
    if (isConcealed_) return all;
    if (ui.shows("variables") && listsVariables(*readout_->trace)) {
        all.push_back({"variables", ui.texts["panel.variables"], variablesHeight_, variablesHeight_,
                       [this, &ui](const Rect& body) { drawVariables(ui, body, readout_->variables); }});
    }
    addAlgorithmSections(ui, all);
    addStepSections(ui, all, events);
    for (Section& section : all)
        section.isFeatured = ui.featured.contains(section.id.starts_with("figure") ? "figures" : section.id);
    return all;
}

bool RunView::showsPart(const Ui& ui, const std::string& part) const {
    if (!ui.isPresenting) return true;
    const std::vector<TableLayout>& tables = readout_->trace->input.algorithm().tables;
    const auto isFeatured = [&](const TableLayout& layout) { return ui.featured.contains(layout.name); };
    const bool pageChooses = ui.featured.contains("figures") || std::any_of(tables.begin(), tables.end(), isFeatured);
    return ui.shows("tables") && (!pageChooses || ui.featured.contains(part));
}

std::vector<const TableLayout*> RunView::tablesForChips(const Ui& ui) const {
    const std::vector<TableLayout>& tables = readout_->trace->input.algorithm().tables;
    std::vector<const TableLayout*> shown;
    for (const TableLayout& layout : tables) {
        if (ui.featured.contains(layout.name)) shown.push_back(&layout);
    }
    if (shown.empty() && !tables.empty()) shown.push_back(&tables.front());
    return shown;
}

double RunView::chipsHeight(const Ui& ui) const {
    return ui.px(chipRowHeight) * static_cast<double>(tablesForChips(ui).size());
}

void RunView::drawChips(Ui& ui, Rect area) {
    for (const TableLayout* layout : tablesForChips(ui))
        drawTableChips(ui, cutTop(area, ui.px(chipRowHeight)), *layout, *now_, *readout_, hover_);
}

void RunView::addAlgorithmSections(Ui& ui, std::vector<Section>& sections) {
    const Trace& trace = *readout_->trace;
    for (const TableLayout& layout : trace.input.algorithm().tables) {
        if (!showsPart(ui, layout.name)) continue;
        const auto index = trace.tables.find(layout.name);
        const std::size_t rows = std::clamp<std::size_t>(index ? trace.peakRows[*index] : 0, 1, 16);
        const auto draw = [this, &ui, &layout](const Rect& body) {
            drawAlgorithmTable(ui, body, tables_[layout.name], layout, *now_, *readout_, hover_);
        };
        sections.push_back({layout.name, readout_->texts["table." + layout.name],
                            DataTable::heightFor(ui, std::min<std::size_t>(rows, ui.isPresenting ? 3 : 4)),
                            DataTable::heightFor(ui, rows), draw,
                            [this, &layout] { return wordedTable(layout, *now_, readout_->texts); }});
    }
    std::size_t count = 0;
    for (const Figure& figure : readout_->scene.figures) {
        if (standsByCanvas(figure) || !showsPart(ui, "figures")) continue;
        const double height = ui.px(21 * figure.heightInLines);
        sections.push_back({"figure" + std::to_string(count++), figure.title.pattern, height, height,
                            [this, &ui, &figure](const Rect& body) { drawFigure(ui, body, figure, hover_); }});
    }
}

void RunView::addStepSections(Ui& ui, std::vector<Section>& sections, InspectorEvents& events) {
    if (steps_->size() == 0) return;
    const auto drawTable = [this, &ui, &events](const Rect& body) {
        if (const auto step = drawStepTable(ui, body, stepTable_, *steps_, readout_->step, hover_))
            events.stepClicked = step;
    };
    const auto worded = [this, &ui] {
        return TableSource{steps_->columns(), rowsOnShow(ui, *steps_, readout_->step),
                           [this](std::size_t row) { return (*steps_)[row].cells; }};
    };
    if (ui.shows("steps")) {
        sections.push_back({"steps", ui.texts["panel.steps"],
                            DataTable::heightFor(ui, std::min<std::size_t>(steps_->size(), 2)),
                            DataTable::heightFor(ui, steps_->size()), drawTable, worded});
    }

    // Even the plot's scale tells of what is to come.
    if (steps_->plotTitle().empty() || ui.hidesFuture || !ui.shows("plot")) return;
    const auto drawPlot = [this, &ui, &events](const Rect& body) {
        if (const auto step = drawStepPlot(ui, body, *steps_, readout_->step, hover_)) events.stepClicked = step;
    };
    sections.push_back({"plot", steps_->plotTitle(), ui.px(50), ui.px(113), drawPlot});
}

}  // namespace pixelstep
