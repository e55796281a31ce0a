#include "export/slide_column.hpp"

#include "core/base/strings.hpp"
#include "core/describing/runs_source.hpp"
#include "core/showing/side_views.hpp"
#include "export/canvas_picture.hpp"
#include "text/program_values.hpp"
#include "text/wrap.hpp"
#include "view/fitting.hpp"
#include "view/mark_painter.hpp"

namespace pixelstep {
namespace {

/// Filled from the top. What does not fit is left out.
class Column {
public:
    Column(Page& page, const Rect& area, const Palette& palette, double scale)
        : page_(page), area_(area), palette_(palette), scale_(scale) {}

    void heading(const std::string& title) {
        area_.ymin += 8 * scale_;
        if (hasRoom(2)) write(row(), 0, title, palette_.muted, 16);
    }

    void code(const Readout& readout) {
        for (std::size_t i = 0; i < readout.code.size(); ++i) {
            const std::string& text = readout.code[i].text;
            const double indent = (8 + 4.5 * static_cast<double>(text.find_first_not_of(' '))) * scale_;
            for (const std::string_view part : wrapped(trim(text), indent)) {
                const Rect line = row();
                if (readout.lineRan[i])
                    page_.box(line, i == readout.currentLine ? palette_.currentWash : palette_.note, 0);
                write(line, indent, part, palette_.text);
            }
        }
    }

    /// In the largest small type that fits. If none does, a line says where to find them.
    void rules(const Readout& readout) {
        if (readout.rules.empty()) return;
        for (const double height : {15.0, 13.0, 11.0}) {
            std::vector<std::string_view> parts{readout.texts["panel.rules"]};
            for (const std::string& rule : readout.rules) {
                for (const std::string_view part : wrapped(rule, 8 * scale_, height)) parts.push_back(part);
            }
            if (!hasRoom((8 + static_cast<double>(parts.size()) * (height + 2)) / rowHeight)) continue;
            area_.ymin += 8 * scale_;
            for (std::size_t i = 0; i < parts.size(); ++i)
                write(row(height + 2), i == 0 ? 0 : 8 * scale_, parts[i], palette_.muted, height);
            return;
        }
        const std::string& id = readout.trace->input.algorithm().id;
        if (hasRoom(1)) write(row(), 0, readout.texts("panel.more-rules", {id}), palette_.muted, 15);
    }

    /// A few numbered lines round the present one, since a whole file would not fit.
    void source(const Readout& readout) {
        constexpr std::size_t linesShown = 9;
        const std::size_t end = std::min(readout.code.size(), std::max(readout.currentLine + 4, linesShown));
        for (std::size_t i = end - std::min(end, linesShown); i < end; ++i) {
            const Rect line = row();
            if (readout.lineRan[i]) page_.box(line, i == readout.currentLine ? palette_.currentWash : palette_.note, 0);
            const std::string& text = readout.code[i].text;
            const std::size_t spaces = std::min<std::size_t>(text.find_first_not_of(' '), 20);
            const double indent = (38 + 3.5 * static_cast<double>(spaces)) * scale_;
            const std::vector<std::string_view> parts = wrapped(trim(text), indent + 20 * scale_);
            write(line, 4 * scale_, readout.code[i].label, palette_.faint, 15);
            if (!parts.empty())
                write(line, indent, std::string(parts.front()) + (parts.size() > 1 ? " …" : ""), palette_.text);
        }
    }

    void variables(const Readout& readout) {
        Rect line = row();
        for (const VariableView& variable : readout.variables) {
            const std::string text =
                variable.label + " = " + (variable.oldValue.empty() ? "" : variable.oldValue + " → ") + variable.value;
            const double width = page_.textWidth(text, textHeight * scale_) + 12 * scale_;
            if (line.xmin + width > line.xmax) line = row();
            page_.box({line.xmin, line.ymin + 1, line.xmin + width, line.ymax - 1},
                      variable.changed ? palette_.currentWash : palette_.control, 5 * scale_);
            write(line, 6 * scale_, text, palette_.text);
            line.xmin += width + 5 * scale_;
        }
    }

    void tableRow(const std::vector<std::string>& cells, Color ink, Color wash) {
        if (!hasRoom(1)) return;
        const Rect line = row();
        if (wash != transparent) page_.box(line, wash, 0);
        const double width = line.size().x / static_cast<double>(cells.size());
        for (std::size_t i = 0; i < cells.size(); ++i) {
            const double natural = page_.textWidth(cells[i], textHeight * scale_) + 8 * scale_;
            const double squeeze = std::min(1.0, width / natural);
            write(line, width * static_cast<double>(i + 1) - natural * squeeze, cells[i], ink, textHeight * squeeze);
        }
    }

    void figure(const Figure& figure) {
        const double height = std::round(figure.heightInLines * rowHeight * scale_);
        const auto* picture = figure.features.find<FigurePicture>();
        if (!hasRoom(figure.heightInLines + 1.4) || (figure.marks.all().empty() && picture == nullptr)) return;
        heading(figure.title.pattern);
        const Viewport view = viewOf(figure, {area_.xmin, area_.ymin, area_.xmax, area_.ymin + height});
        if (picture != nullptr) paintCells(page_, picture->pixels, view);
        MarkPainter painter({page_, view, palette_, scale_});
        painter.paint(figure.marks);
        painter.finish();
        area_.ymin += height;
    }

private:
    static constexpr double rowHeight = 24;
    static constexpr double textHeight = 19;

    bool hasRoom(double rows) const { return area_.size().y >= rows * rowHeight * scale_; }
    Rect row(double height = rowHeight) {
        const Rect line{area_.xmin, std::round(area_.ymin), area_.xmax, std::round(area_.ymin + height * scale_)};
        area_.ymin = line.ymax;
        return line;
    }
    std::vector<std::string_view> wrapped(std::string_view text, double indent, double height = textHeight) const {
        return wrapText(text, area_.size().x - indent,
                        [&](std::string_view part) { return page_.textWidth(part, height * scale_); });
    }
    void write(const Rect& line, double indent, std::string_view text, Color ink, double height = textHeight) {
        page_.text({line.xmin + indent, line.center().y - height * scale_ / 2}, text, ink, height * scale_);
    }

    Page& page_;
    Rect area_;
    const Palette& palette_;
    double scale_;
};

void writeTable(Column& column, const TableLayout& table, const Moment& now, const Readout& readout,
                const Palette& palette) {
    std::vector<std::string> headings;
    for (const std::string& name : table.columns) headings.push_back(readout.texts.orElse("column." + name, name));
    const auto shown = [&](const auto& cellAt) {
        std::vector<std::string> cells;
        for (std::size_t i = 0; i < headings.size(); ++i) {
            if (!headings[i].empty()) cells.push_back(cellAt(i));
        }
        return cells;
    };
    column.heading(readout.texts.orElse("table." + table.name, table.name));
    column.tableRow(shown([&](std::size_t i) { return headings[i]; }), palette.muted, transparent);
    for (std::size_t index = 0; index < std::min<std::size_t>(now.rowCount(table.name), 30); ++index) {
        const Row row = now.row(table.name, index);
        const auto isThisRow = [&](const Scene::Highlight& highlight) {
            return highlight.row == RowRef{table.name, index};
        };
        const bool isLit = now.isFresh(table.name, index) ||
                           std::any_of(readout.scene.highlights.begin(), readout.scene.highlights.end(), isThisRow);
        column.tableRow(shown([&](std::size_t i) {
                            return i < row.size() ? formatValueIn(now.trace(), row[i], readout.texts) : "";
                        }),
                        palette.text, isLit ? palette.currentWash : transparent);
    }
}

}  // namespace

void paintSlideColumn(Page& page, const Rect& area, const Moment& now, const Readout& readout, const Palette& palette,
                      double scale) {
    page.clipTo(area);
    Column column(page, area, palette, scale);
    column.heading(readout.texts["panel.code"]);
    runsSource(now.input().algorithm()) ? column.source(readout) : column.code(readout);
    column.heading(readout.texts["panel.variables"]);
    column.variables(readout);
    for (const TableLayout& table : tablesAt(now)) writeTable(column, table, now, readout, palette);
    for (const Figure& figure : readout.scene.figures) column.figure(figure);
    column.rules(readout);
}

}  // namespace pixelstep
