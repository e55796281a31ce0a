#include "app/code/watch_panel.hpp"

#include <utility>

#include "app/panels/code_panel.hpp"
#include "app/panels/run_tables.hpp"
#include "app/widgets/controls.hpp"
#include "core/base/strings.hpp"

namespace pixelstep {
namespace {

/// "fill(3, 4)" for "fill(x = 3, y = 4)".
std::string withoutNames(std::string call) {
    for (std::size_t sign = call.find(" = "); sign != std::string::npos && sign > 0; sign = call.find(" = ")) {
        const std::size_t name = call.find_last_of("( ", sign - 1) + 1;
        call.erase(name, sign + 3 - name);
    }
    return call;
}

}  // namespace

void WatchPanel::follow(const Moment& now, const Readout& readout, double width) {
    const bool isNewRun = readout.trace != trace_;
    if (isNewRun || width != width_) heights_.clear();
    width_ = width;
    if (!isNewRun && readout.step == step_ && readout.stretchBegin == since_) return;
    if (isNewRun) {
        history_.reset();
        tables_.clear();
        stackTable_ = {};
    }
    trace_ = readout.trace;
    step_ = readout.step;
    since_ = readout.stretchBegin;
    variables_ = variablesAt(now, readout.texts, since_);
    layouts_ = sourceTablesAt(now);
    stack_ = trace().stackAt(step_);
}

std::optional<std::size_t> WatchPanel::draw(Ui& ui, const Rect& area, const Moment& now, const Readout& readout,
                                            HoverLink& hover, const std::vector<Section>& marking) {
    follow(now, readout, area.size().x - ui.px(10));  // Less a scroll bar, should one be needed.
    const Texts& texts = ui.texts;
    std::vector<Section> sections;
    const SourceTrace::Call& call = trace().calls[trace().places[step_].call];
    if (call.isFunction() || !variables_.locals.empty() || (variables_.globals.empty() && layouts_.empty())) {
        const std::string title =
            call.isFunction() ? texts("code.locals", {textIn(call.function)}) : texts["panel.variables"];
        sections.push_back(variablesSection(ui, "variables", title, variables_.locals));
    }
    if (!variables_.globals.empty())
        sections.push_back(variablesSection(ui, "globals", texts["code.globals"], variables_.globals));
    if (!plotted_.empty()) sections.push_back(plotSection(ui, hover));
    sections.insert(sections.end(), marking.begin(), marking.end());
    for (const TableLayout& layout : layouts_) sections.push_back(tableSection(ui, layout, now, readout, hover));
    if (call.isFunction() || stack_.size() > 1) sections.push_back(stackSection(ui));
    column_.draw(ui, area, ui.shows("variables") ? sections : marking);
    return std::exchange(stepClicked_, std::nullopt);
}

Section WatchPanel::variablesSection(Ui& ui, const std::string& id, const std::string& title,
                                     const std::vector<VariableView>& variables) {
    double& height = heights_[id];
    height = std::max(height, variablesHeight(ui, variables, width_));
    const auto draw = [this, &ui, &variables](const Rect& body) {
        if (variables.empty()) ui.writeParagraph(body, ui.texts["code.no-variables"], Font::Small, ui.palette().faint);
        const std::vector<Rect> chips =
            drawVariables(ui, {body.xmin, body.ymin, body.xmin + width_, body.ymax}, variables);
        for (std::size_t i = 0; i < chips.size(); ++i) {
            const std::string& name = variables[i].name;
            const Touch state = touch(ui, "variable/" + name, chips[i]);
            if (name == plotted_ || state.hovered) ui.frame(chips[i], ui.palette().accent, ui.px(6), 1.5 * ui.scale);
            if (state.hovered) tooltip(ui, ui.texts(name == plotted_ ? "code.unplot-hint" : "code.plot-hint", {name}));
            if (!state.clicked) continue;
            plotted_ = name == plotted_ ? "" : name;
            history_.reset();
        }
    };
    return {id, title, height, height, draw};
}

Section WatchPanel::plotSection(Ui& ui, HoverLink& hover) {
    const auto draw = [this, &ui, &hover](const Rect& body) {
        if (!history_) history_ = trace().historyOf(plotted_);
        const std::vector<SourceTrace::Sample>& all = *history_;
        if (all.empty())
            return void(ui.writeParagraph(body, ui.texts["code.no-numbers"], Font::Small, ui.palette().muted));
        const auto isPast = [&](const SourceTrace::Sample& sample) { return sample.step <= step_; };
        const Series series{
            all.size(), static_cast<std::size_t>(std::partition_point(all.begin(), all.end(), isPast) - all.begin()),
            [&](std::size_t i) { return all[i].value; }, [&](std::size_t i) { return all[i].step; }};
        if (const auto step = drawPlot(ui, body, series, step_, hover)) stepClicked_ = step;
    };
    return {"plot", ui.texts("code.plot", {plotted_}), ui.px(70), ui.px(113), draw};
}

Section WatchPanel::tableSection(Ui& ui, const TableLayout& layout, const Moment& now, const Readout& readout,
                                 HoverLink& hover) {
    const std::optional<std::uint32_t> index = trace_->tables.find(layout.name);
    const std::size_t rows = std::clamp<std::size_t>(index ? trace_->peakRows[*index] : 0, 1, 16);
    const std::size_t length = lengthOfTable(now, layout.name);
    const std::size_t shown = now.rowCount(layout.name);
    const auto draw = [&, this](const Rect& body) {
        DataTable& table = tables_[layout.name + join(layout.columns, " ")];
        const IdScope scope(layout.name);
        drawAlgorithmTable(ui, body, table, layout, now, readout, hover);
    };
    return {"table/" + layout.name,
            ui.texts(shown < length ? "code.table-part" : "code.table",
                     {layout.name, std::to_string(length), std::to_string(shown)}),
            DataTable::heightFor(ui, std::min<std::size_t>(rows, 3)),
            DataTable::heightFor(ui, rows),
            draw,
            [&] { return wordedTable(layout, now, readout.texts); }};
}

Section WatchPanel::stackSection(Ui& ui) {
    const auto draw = [this, &ui](const Rect& body) {
        DataTable::Content content{cellsOf(ui.texts["code.stack-columns"]), stack_.size(), {}, {}};
        content.line = [&](std::size_t row) -> DataTable::Line {
            const SourceTrace::Call& call = trace().calls[stack_[row]];
            const int line = row == 0 ? trace().places[step_].line : trace().calls[stack_[row - 1]].callLine;
            // The arguments tell the calls of a recursion apart, but must leave the line its room.
            std::string name = withoutNames(textIn(call.heading));
            if (ui.widthOf(name, Font::Mono) > body.size().x - ui.px(64)) name = textIn(call.function) + "(…)";
            if (!call.isFunction() && call.depth == 1) name = ui.texts["code.top-level"];
            return {{name, line > 0 ? std::to_string(line) : ""}, row == 0 ? ui.palette().text : ui.palette().muted};
        };
        if (const auto row = stackTable_.draw(ui, "calls", body, content).clicked)
            stepClicked_ = trace().calls[stack_[*row]].firstStep;
    };
    return {"calls", ui.texts("code.stack", {std::to_string(stack_.size())}),
            DataTable::heightFor(ui, std::min<std::size_t>(stack_.size(), 2)),
            DataTable::heightFor(ui, std::min<std::size_t>(stack_.size(), 8)), draw};
}

}  // namespace pixelstep
