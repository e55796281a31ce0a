#pragma once

#include "app/canvas/hover.hpp"
#include "app/widgets/data_table.hpp"
#include "app/widgets/sections.hpp"
#include "study/code/code_words.hpp"
#include "study/code/source_trace.hpp"
#include "study/readout.hpp"

namespace pixelstep {

/// What a student's program holds at one step: its locals and globals, a plot of any of them, its arrays and lists,
/// and the calls under way.
class WatchPanel {
public:
    /// `marking` follows the variables. Returns a step to go to.
    std::optional<std::size_t> draw(Ui& ui, const Rect& area, const Moment& now, const Readout& readout,
                                    HoverLink& hover, const std::vector<Section>& marking);

    const std::string& plotted() const { return plotted_; }

private:
    void follow(const Moment& now, const Readout& readout, double width);
    Section variablesSection(Ui& ui, const std::string& id, const std::string& title,
                             const std::vector<VariableView>& variables);
    Section plotSection(Ui& ui, HoverLink& hover);
    Section tableSection(Ui& ui, const TableLayout& layout, const Moment& now, const Readout& readout,
                         HoverLink& hover);
    Section stackSection(Ui& ui);
    const SourceTrace& trace() const { return *SourceTrace::of(*trace_); }

    // What is on show, and the moment that it is of.
    std::shared_ptr<const Trace> trace_;
    std::size_t step_ = 0;
    std::size_t since_ = 0;
    double width_ = 0;
    VisibleVariables variables_;
    std::vector<TableLayout> layouts_;
    std::vector<std::uint32_t> stack_;

    std::string plotted_;
    std::optional<std::vector<SourceTrace::Sample>> history_;
    std::map<std::string, double>
        heights_;  ///< The most that the variables have needed, so that all below holds still.
    std::map<std::string, DataTable> tables_;
    DataTable stackTable_;
    SectionColumn column_;
    std::optional<std::size_t> stepClicked_;
};

}  // namespace pixelstep
