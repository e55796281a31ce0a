#include "app/code/source_view.hpp"

#include "app/shell/text_input.hpp"
#include "core/base/unicode.hpp"

namespace pixelstep {
namespace {

Color inkOf(Syntax syntax, const Palette& palette) {
    switch (syntax) {
        case Syntax::Keyword: return palette.accent;
        case Syntax::Number: return palette.series[3];
        case Syntax::Text: return palette.series[1];
        case Syntax::Comment: return palette.active;
        case Syntax::Directive: return palette.muted;
        case Syntax::Call: return palette.frame;
        default: return palette.text;
    }
}

}  // namespace

void SourceView::layOut(Ui& ui, const std::string& id, const Rect& area, const TextBuffer& buffer, bool isPython) {
    constexpr std::size_t sample = 256;
    cell_ = {ui.widthOf(std::string(sample, '0'), Font::Mono) / sample, ui.px(21)};
    page_ = area;
    const std::string widest(std::max<std::size_t>(2, std::to_string(buffer.lineCount()).size()), '0');
    gutter_ = cutLeft(page_, ui.widthOf(widest, Font::Small) + ui.px(24));
    const Rect track = cutRight(page_, ui.px(10));

    const auto columns = static_cast<std::size_t>(std::max(1.0, (page_.size().x - 3) / cell_.x));
    if (buffer.text() != text_ || isPython != isPython_ || columns != columns_) {
        text_ = buffer.text();
        isPython_ = isPython;
        columns_ = columns;
        syntax_ = syntaxOf(text_, isPython);
        rows_ = WrappedRows(buffer, columns);
        // All at once, since each new character makes the fonts be baked again.
        ui.fonts.need(text_);
    }
    const double wheel = area.contains(Mouse::now().at) && hasMouse() ? Mouse::now().wheel : 0;
    scrollTo(firstRow_ - 3 * wheel - takeDragOver(gutter_) / cell_.y);
    followScrollBar(ui, id + "/scroll", track);
}

void SourceView::scrollTo(double row) {
    firstRow_ = std::max(0.0, std::min(row, static_cast<double>(rows_.size()) - rowsInSight()));
}

void SourceView::followScrollBar(Ui& ui, const std::string& id, const Rect& track) {
    const double hidden = static_cast<double>(rows_.size()) - rowsInSight();
    if (hidden <= 0) return;
    const double height = track.size().y;
    const double thumb = std::min(height, std::max(ui.px(24), height * rowsInSight() / (rowsInSight() + hidden)));
    const double travel = std::max(1.0, height - thumb);
    const Touch state = touch(ui, id, track);
    if (state.held) {
        claimDrag();
        scrollTo((Mouse::now().at.y - track.ymin - thumb / 2) / travel * hidden);
    }
    Rect rest = inset(track, ui.px(2), 0);
    cutTop(rest, travel * firstRow_ / hidden);
    ui.box(cutTop(rest, thumb), state.hovered || state.held ? ui.palette().faint : ui.palette().controlHover, ui.px(3));
}

Vec2 SourceView::cornerOf(std::size_t row, std::size_t cell) const {
    return {page_.xmin + 1 + std::round(static_cast<double>(cell) * cell_.x),
            page_.ymin + std::round((static_cast<double>(row) - firstRow_) * cell_.y)};
}

std::size_t SourceView::rowAt(double screenY) const {
    return static_cast<std::size_t>(
        std::clamp((screenY - page_.ymin) / cell_.y + firstRow_, 0.0, static_cast<double>(rows_.size())));
}

std::optional<std::size_t> SourceView::lineAt(Vec2 screen) const {
    return rowAt(screen.y) < rows_.size() ? std::optional(rows_[rowAt(screen.y)].line) : std::nullopt;
}

std::size_t SourceView::placeAt(const TextBuffer& buffer, Vec2 screen) const {
    return rows_.placeAt(buffer, rowAt(screen.y), (screen.x - page_.xmin - 1) / cell_.x);
}

Rect SourceView::caretOf(const TextBuffer& buffer) const {
    const std::size_t row = rows_.rowOf(buffer.caret());
    const Vec2 corner = cornerOf(row, std::min(rows_[row].cellOf(buffer.columnOf(buffer.caret())), columns_));
    return Rect::around(corner + Vec2{-1, 1}, corner + Vec2{std::floor(cell_.y / 21), cell_.y - 1});
}

void SourceView::revealCaret(const TextBuffer& buffer) {
    const auto row = static_cast<double>(rows_.rowOf(buffer.caret()));
    scrollTo(std::min(row, std::max(firstRow_, row + 1 - rowsInSight())));
}

void SourceView::revealLine(const TextBuffer& buffer, std::size_t line) {
    const TextBuffer::Range range = buffer.lineRange(std::min(line, buffer.lineCount() - 1));
    const auto first = static_cast<double>(rows_.rowOf(range.begin));
    const auto last = static_cast<double>(rows_.rowOf(range.end));
    if (first < firstRow_ + 1 || last > firstRow_ + rowsInSight() - 2)
        scrollTo(std::min(first, std::round((first + last + 1 - rowsInSight()) / 2)));
}

void SourceView::paint(Ui& ui, const TextBuffer& buffer, const LineMarks& marks, bool hasCaret) const {
    const Palette& palette = ui.palette();
    const Clip clip({gutter_.xmin, page_.ymin, page_.xmax, page_.ymax});
    for (std::size_t index = rowAt(page_.ymin); index < std::min(rows_.size(), rowAt(page_.ymax) + 1); ++index) {
        const WrappedRows::Row& row = rows_[index];
        const auto number = static_cast<int>(row.line + 1);
        Color wash = marks.ran.contains(number) ? palette.note : transparent;
        if (number == marks.current) wash = palette.currentWash;
        if (number == marks.faulty) wash = blend(palette.rejected, palette.paper, 0.18);
        ui.box({gutter_.xmin, cornerOf(index, 0).y, page_.xmax, cornerOf(index + 1, 0).y}, wash, 0);
        if (row.firstColumn == 0) paintGutter(ui, index, marks);
        paintSelection(ui, buffer, index);
        paintText(ui, index);

        const auto aside = marks.asides.find(number);
        if (aside == marks.asides.end() || !row.endsLine) continue;
        const Vec2 corner = cornerOf(index, row.cellOf(row.endColumn) + 2) + Vec2{0, ui.px(3)};
        // The sentence says it too, so it is shown whole or not at all.
        if (corner.x + ui.widthOf(aside->second, Font::Small) <= page_.xmax)
            ui.write(corner, aside->second, Font::Small, number == marks.current ? palette.probe : palette.muted);
    }
    if (hasCaret) ui.box(caretOf(buffer), palette.text, 0);
}

void SourceView::paintGutter(Ui& ui, std::size_t index, const LineMarks& marks) const {
    const Palette& palette = ui.palette();
    const auto number = static_cast<int>(rows_[index].line + 1);
    Rect row{gutter_.xmin, cornerOf(index, 0).y, gutter_.xmax - ui.px(7), cornerOf(index + 1, 0).y};
    const bool isHovered = row.contains(Mouse::now().at) && !isPopupOpen();
    const Vec2 marker = cutLeft(row, ui.px(16)).center();
    if (marks.breakpoints.contains(number) || isHovered)
        ui.disc(marker, ui.px(5), palette.rejected.withAlpha(marks.breakpoints.contains(number) ? 255 : 70));
    if (number == marks.faulty) {
        drawIcon(ui, Icon::Cross, marker, palette.rejected);
    } else if (number == marks.current) {
        const double size = ui.scale;
        ui.fill(std::array{marker + size * Vec2{-3, -4.5}, marker + size * Vec2{4, 0}, marker + size * Vec2{-3, 4.5}},
                palette.current);
    }
    const bool standsOut = number == marks.current || number == marks.faulty;
    ui.write(row, std::to_string(number), Font::Small, standsOut ? palette.text : palette.faint, Align::Right);
}

void SourceView::paintSelection(Ui& ui, const TextBuffer& buffer, std::size_t index) const {
    const TextBuffer::Range selected = buffer.selection();
    const WrappedRows::Row& row = rows_[index];
    if (selected.empty() || selected.begin > row.range.end || selected.end <= row.range.begin) return;
    const std::size_t first = selected.begin > row.range.begin ? buffer.columnOf(selected.begin) : row.firstColumn;
    const std::size_t end =
        selected.end > row.range.end ? row.endColumn + (row.endsLine ? 1 : 0) : buffer.columnOf(selected.end);
    ui.box(Rect::around(cornerOf(index, row.cellOf(first)), cornerOf(index + 1, row.cellOf(end))),
           ui.palette().accent.withAlpha(64), 0);
}

void SourceView::paintText(Ui& ui, std::size_t index) const {
    const WrappedRows::Row& row = rows_[index];
    std::string_view rest = std::string_view(text_).substr(row.range.begin, row.range.end - row.range.begin);
    const Vec2 lift{0, std::floor((cell_.y - ui.heightOf(Font::Mono)) / 2)};
    // Each character is put in its own cell, so that the caret and the columns agree whatever font it comes from.
    for (std::size_t column = row.firstColumn; !rest.empty();) {
        const std::string_view from = rest;
        const char32_t character = popCharacter(rest);
        if (character > U' ') {
            ui.write(cornerOf(index, row.cellOf(column)) + lift, from.substr(0, from.size() - rest.size()), Font::Mono,
                     inkOf(syntax_[row.range.end - from.size()], ui.palette()));
        }
        column = TextBuffer::columnAfter(character, column);
    }
}

}  // namespace pixelstep
