#include "export/slide.hpp"

#include "core/hex_grid.hpp"
#include "core/side_views.hpp"
#include "core/steering.hpp"
#include "core/strings.hpp"
#include "io/files.hpp"
#include "io/image_writing.hpp"
#include "text/value_format.hpp"
#include "text/wrap.hpp"
#include "view/cell_value_painter.hpp"
#include "view/pixel_layer.hpp"
#include "view/rulers.hpp"
#include "view/screen_shapes.hpp"

namespace pixelstep {
namespace {

void paintCells(Surface& surface, const Framebuffer& pixels, const Viewport& cells) {
    const PixelBox area = pixels.area();
    for (std::int64_t y = area.ymin; y <= area.ymax; ++y) {
        for (std::int64_t x = area.xmin, end = x; x <= area.xmax; x = end) {
            const Color color = pixels.at(x, y);
            for (end = x + 1; !cells.isHexagonal && end <= area.xmax && pixels.at(end, y) == color;) ++end;
            if (color == transparent) continue;
            if (cells.isHexagonal) {
                // A little too large, so that smoothed edges leave no seams.
                surface.fill(hexCorners(cells.toScreen(hexCenter(Point{x, y})), cells.zoom.x + 0.7), color);
            } else {
                surface.box(screenCellOf(toVec2(Point{x, y}), end - x, cells).intersection(cells.screen), color, 0);
            }
        }
    }
}

void paintHexGrid(const Easel& easel) {
    const PixelBox cells = easel.view.visiblePixels();
    for (Point cell = cells.low(); cell.y <= cells.ymax; ++cell.y) {
        for (cell.x = cells.xmin; cell.x <= cells.xmax; ++cell.x) {
            if (!easel.view.visible().grown(1).contains(hexCenter(cell))) continue;
            // Three sides each are all the sides.
            const std::vector<Vec2> corners = hexCorners(easel.view.toScreen(hexCenter(cell)), easel.view.zoom.x);
            easel.surface.stroke(std::span(corners).first(4), easel.palette.rule, 1);
        }
    }
}

void paintPixels(const Easel& easel, const Readout& readout) {
    PixelLayer layer;
    layer.show(readout.trace, readout.step, easel.view);
    Viewport cells = easel.view;
    const double reduction = std::ldexp(1.0, layer.shift());
    cells.center = 1 / reduction * (cells.center + Vec2{0.5, 0.5}) - Vec2{0.5, 0.5};
    cells.zoom = reduction * cells.zoom;
    paintCells(easel.surface, layer.framebuffer(), cells);
}

void paintGrid(const Easel& easel) {
    const Viewport& view = easel.view;
    if (view.zoom.x < 6) return;
    if (view.isHexagonal) {
        paintHexGrid(easel);
        return;
    }
    const PixelBox cells = view.visiblePixels();
    for (std::int64_t x = cells.xmin; x <= cells.xmax; ++x) {
        const double at = screenCellOf(toVec2(Point{x, 0}), 1, view).xmin;
        easel.surface.box({at, view.screen.ymin, at + 1, view.screen.ymax}, easel.palette.rule, 0);
    }
    for (std::int64_t y = cells.ymin; y <= cells.ymax; ++y) {
        const double at = screenCellOf(toVec2(Point{0, y}), 1, view).ymax;
        easel.surface.box({view.screen.xmin, at - 1, view.screen.xmax, at}, easel.palette.rule, 0);
    }
}

/// The column beside the canvas, filled from the top. What does not fit is left out.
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
        Viewport view;
        view.screen = {area_.xmin, area_.ymin, area_.xmax, area_.ymin + height};
        view.stretch(figure.extent);
        if (figure.keepsAspect) view.zoom.x = view.zoom.y = std::min(view.zoom.x, view.zoom.y);
        view.isHexagonal = picture != nullptr && picture->isHexagonal;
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
    Rect row() {
        const Rect line{area_.xmin, std::round(area_.ymin), area_.xmax, std::round(area_.ymin + rowHeight * scale_)};
        area_.ymin = line.ymax;
        return line;
    }
    std::vector<std::string_view> wrapped(std::string_view text, double indent) const {
        return wrapText(text, area_.size().x - indent,
                        [&](std::string_view part) { return page_.textWidth(part, textHeight * scale_); });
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
    column.heading(readout.texts["table." + table.name]);
    column.tableRow(shown([&](std::size_t i) { return headings[i]; }), palette.muted, transparent);
    for (std::size_t index = 0; index < std::min<std::size_t>(now.rowCount(table.name), 30); ++index) {
        const Row row = now.row(table.name, index);
        const auto isThisRow = [&](const Scene::Highlight& highlight) {
            return highlight.row == RowRef{table.name, index};
        };
        const bool isLit = now.isFresh(table.name, index) ||
                           std::any_of(readout.scene.highlights.begin(), readout.scene.highlights.end(), isThisRow);
        column.tableRow(shown([&](std::size_t i) { return i < row.size() ? formatValue(row[i], readout.texts) : ""; }),
                        palette.text, isLit ? palette.currentWash : transparent);
    }
}

/// Wrapped, in the largest size up to `height` at which it fits.
void writeFitted(Page& page, const Rect& area, const std::string& text, Color ink, double height) {
    for (;; height *= 0.9) {
        const auto lines =
            wrapText(text, area.size().x, [&](std::string_view part) { return page.textWidth(part, height); });
        const double total = 1.12 * height * static_cast<double>(lines.size());
        if (total > area.size().y && height > 6) continue;
        double y = area.center().y - total / 2;
        for (const std::string_view line : lines) {
            page.text({area.xmin, y}, line, ink, height);
            y += 1.12 * height;
        }
        return;
    }
}

}  // namespace

void CanvasPicture::paint(Page& page, const Rect& area, const Readout& readout) const {
    const Trace& trace = *readout.trace;
    const bool hasCells = trace.input.algorithm().canvas != Algorithm::Canvas::Plane;
    const bool isRuled = trace.input.algorithm().features.find<Unruled>() == nullptr;
    Viewport view;
    view.isHexagonal = isHexagonal(trace.input);
    const Easel easel{page, view, palette, scale};
    for (int round = 0; round < 2; ++round) {
        view.screen = insideRulers(area, easel);
        view.fit(extent, 24 * scale);
    }
    if (isRuled) paintRulers(easel, hasCells);

    page.clipTo(view.screen);
    if (!isBlank) paintPixels(easel, readout);
    if (hasCells) paintGrid(easel);
    if (isRuled) paintAxes(easel, !hasCells);

    MarkPainter painter(easel);
    for (const auto& [handle, label] : readout.handles)
        painter.handle(handle.at, label, handle.at - extent.center(), false);
    if (readout.step != trace.lastStep() && !isBlank) {
        painter.outlinePixels(readout.runsToOutline(readout.stretchBegin, readout.step), palette.current,
                              palette.currentFill);
    }
    if (const auto* values = readout.scene.features.find<CellValues>(); values != nullptr && !isBlank)
        paintCellValues(easel, *values);
    Marks marks = readout.scene;
    if (isBlank) {
        std::erase_if(marks.all(), [](const Mark& mark) {
            const bool isGiven = mark.role == Role::Ideal || mark.role == Role::Frame || mark.color != transparent;
            return !isGiven || !mark.caption.pattern.empty();
        });
    }
    painter.paint(marks);
    painter.finish();
}

void paintSlide(Page& page, const Session& session, const SlideStyle& style) {
    const Readout readout(session, style.language);
    const Palette& palette = Palette::of(style.theme);
    const Rect whole = Rect::around({0, 0}, toVec2(style.size));
    const double scale = std::min(whole.xmax / 1120, whole.ymax / 630);
    const Rect inner = whole.grown(-std::round(16 * scale));
    const double top = inner.ymin + std::round(42 * scale);
    const double bottom = inner.ymax - std::round(80 * scale);
    const double split = inner.xmax - std::round(410 * scale);

    page.box(whole, palette.paper, 0);
    writeFitted(page, {inner.xmin, inner.ymin, inner.xmax, top - 6 * scale},
                style.title.empty() ? readout.texts["name"] : style.title, palette.text, 30 * scale);
    const Rect strip{inner.xmin, bottom + 6 * scale, inner.xmax, inner.ymax};
    page.box(strip, palette.note, 8 * scale);
    writeFitted(page, {strip.xmin + 16 * scale, strip.ymin, strip.xmax - 16 * scale, strip.ymax}, readout.sentence,
                palette.text, 25 * scale);
    CanvasPicture{palette, scale, style.view.value_or(readout.extent())}.paint(
        page, {inner.xmin, top, split - 18 * scale, bottom}, readout);

    const Rect side{split, top - 12 * scale, inner.xmax, bottom};
    page.clipTo(side);
    Column column(page, side, palette, scale);
    column.heading(readout.texts["panel.code"]);
    column.code(readout);
    column.heading(readout.texts["panel.variables"]);
    column.variables(readout);
    for (const TableLayout& table : session.algorithm().tables)
        writeTable(column, table, session.now(), readout, palette);
    for (const Figure& figure : readout.scene.figures) column.figure(figure);
}

void exportSlide(const std::string& path, const Session& session, const SlideStyle& style) {
    Typeface typeface;
    if (extensionOf(path) == ".svg") {
        SvgPage page(typeface, style.size);
        paintSlide(page, session, style);
        writeFile(path, page.svg());
    } else {
        RasterPage page(typeface, style.size);
        paintSlide(page, session, style);
        writeImage(path, page.picture());
    }
}

}  // namespace pixelstep
