#include "app/code/source_view.hpp"

#include "app/shell/text_input.hpp"
#include "core/unicode.hpp"

namespace pixelstep {
namespace {

constexpr double barThickness = 10;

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

/// Returns how far the content is scrolled, which a drag on the bar changes.
double scrollBar(Ui& ui, const std::string& id, const Rect& track, double shown, double total, double scrolled) {
    if (shown >= total) return 0;
    const bool isUpright = track.size().y > track.size().x;
    const auto along = [&](Vec2 v) { return isUpright ? v.y : v.x; };
    const double thumb = std::min(along(track.size()), std::max(ui.px(24), along(track.size()) * shown / total));
    const double travel = std::max(1.0, along(track.size()) - thumb);
    const Touch state = touch(ui, id, track);
    if (state.held) {
        claimDrag();
        scrolled = (along(Mouse::now().at - track.low()) - thumb / 2) / travel * (total - shown);
    }
    Rect rest = isUpright ? inset(track, ui.px(2), 0) : inset(track, 0, ui.px(2));
    const auto cut = isUpright ? cutTop : cutLeft;
    cut(rest, travel * std::clamp(scrolled / (total - shown), 0.0, 1.0));
    ui.box(cut(rest, thumb), state.hovered || state.held ? ui.palette().faint : ui.palette().controlHover, ui.px(3));
    return scrolled;
}

}  // namespace

void SourceView::layOut(Ui& ui, const std::string& id, const Rect& area, const TextBuffer& buffer, bool isPython) {
    if (buffer.text() != colored_ || isPython != isPython_) {
        colored_ = buffer.text();
        isPython_ = isPython;
        syntax_ = syntaxOf(colored_, isPython);
        // All at once, since each new character makes the fonts be baked again.
        ui.fonts.need(colored_);
        size_ = {0, static_cast<double>(buffer.lineCount())};
        for (std::size_t line = 0; line < buffer.lineCount(); ++line)
            size_.x = std::max(size_.x, static_cast<double>(buffer.columnOf(buffer.lineRange(line).end) + 2));
    }
    constexpr std::size_t sample = 256;
    cell_ = {ui.widthOf(std::string(sample, '0'), Font::Mono) / sample, ui.px(21)};

    page_ = area;
    const std::string widest(std::max<std::size_t>(2, std::to_string(buffer.lineCount()).size()), '0');
    gutter_ = cutLeft(page_, ui.widthOf(widest, Font::Small) + ui.px(24));
    const Rect upright = cutRight(page_, ui.px(barThickness));
    const Rect flat = cutBottom(page_, size_.x * cell_.x > page_.size().x ? ui.px(barThickness) : 0);
    gutter_.ymax = page_.ymax;

    const Mouse mouse = Mouse::now();
    if (area.contains(mouse.at) && hasMouse()) {
        scroll_.x -= 6 * (sidewaysWheel() + (mouse.shift ? mouse.wheel : 0));
        scroll_.y -= mouse.shift ? 0 : 3 * mouse.wheel;
    }
    scroll_.y -= takeDragOver(gutter_) / cell_.y;
    scroll_.y = scrollBar(ui, id + "/scroll", upright, page_.size().y / cell_.y, size_.y, scroll_.y);
    scroll_.x = scrollBar(ui, id + "/across", flat, page_.size().x / cell_.x, size_.x, scroll_.x);
    limitScroll();
}

void SourceView::limitScroll() {
    scroll_.x = std::max(0.0, std::min(scroll_.x, size_.x - page_.size().x / cell_.x));
    scroll_.y = std::max(0.0, std::min(scroll_.y, size_.y - page_.size().y / cell_.y));
}

Vec2 SourceView::cornerOf(std::size_t line, std::size_t column) const {
    return {page_.xmin + 1 + std::round((static_cast<double>(column) - scroll_.x) * cell_.x),
            page_.ymin + std::round((static_cast<double>(line) - scroll_.y) * cell_.y)};
}

std::size_t SourceView::lineAt(Vec2 screen) const {
    return static_cast<std::size_t>(std::clamp((screen.y - page_.ymin) / cell_.y + scroll_.y, 0.0, size_.y));
}

std::size_t SourceView::placeAt(const TextBuffer& buffer, Vec2 screen) const {
    if (lineAt(screen) >= buffer.lineCount()) return buffer.text().size();
    return buffer.placeAt(lineAt(screen), (screen.x - page_.xmin - 1) / cell_.x + scroll_.x);
}

Rect SourceView::caretOf(const TextBuffer& buffer) const {
    const Vec2 corner = cornerOf(buffer.lineOf(buffer.caret()), buffer.columnOf(buffer.caret()));
    return Rect::around(corner + Vec2{-1, 1}, corner + Vec2{std::floor(cell_.y / 21), cell_.y - 1});
}

void SourceView::revealCaret(const TextBuffer& buffer) {
    const auto line = static_cast<double>(buffer.lineOf(buffer.caret()));
    const auto column = static_cast<double>(buffer.columnOf(buffer.caret()));
    scroll_.y = std::min(line, std::max(scroll_.y, line + 1 - page_.size().y / cell_.y));
    scroll_.x = std::min(column - 4, std::max(scroll_.x, column + 2 - page_.size().x / cell_.x));
    limitScroll();
}

void SourceView::revealLine(std::size_t line) {
    const double shown = page_.size().y / cell_.y;
    const double from = static_cast<double>(line) - scroll_.y;
    if (from < 1 || from > shown - 2) scroll_.y = std::round(static_cast<double>(line) - (shown - 1) / 2);
    limitScroll();
}

void SourceView::paint(Ui& ui, const TextBuffer& buffer, const LineMarks& marks, bool hasCaret) const {
    const Palette& palette = ui.palette();
    const Clip whole({gutter_.xmin, page_.ymin, page_.xmax, page_.ymax});
    const std::size_t end = std::min(buffer.lineCount(), lineAt(page_.high()) + 1);
    for (std::size_t line = lineAt(page_.low()); line < end; ++line) {
        const auto number = static_cast<int>(line + 1);
        const double top = cornerOf(line, 0).y;
        Color wash = marks.ran.contains(number) ? palette.note : transparent;
        if (number == marks.current) wash = palette.currentWash;
        if (number == marks.faulty) wash = blend(palette.rejected, palette.paper, 0.18);
        ui.box({gutter_.xmin, top, page_.xmax, top + cell_.y}, wash, 0);
        paintGutter(ui, line, marks);

        const Clip clip(page_);
        paintSelection(ui, buffer, line);
        paintText(ui, buffer, line);
        if (const auto aside = marks.asides.find(number); aside != marks.asides.end()) {
            const Vec2 corner = cornerOf(line, buffer.columnOf(buffer.lineRange(line).end) + 2);
            // The sentence says it too, so it is shown whole or not at all.
            if (corner.x + ui.widthOf(aside->second, Font::Small) > page_.xmax) continue;
            ui.write(corner + Vec2{0, ui.px(3)}, aside->second, Font::Small,
                     number == marks.current ? palette.probe : palette.muted);
        }
    }
    const Clip clip(page_);
    if (hasCaret) ui.box(caretOf(buffer), palette.text, 0);
}

void SourceView::paintGutter(Ui& ui, std::size_t line, const LineMarks& marks) const {
    const Palette& palette = ui.palette();
    const auto number = static_cast<int>(line + 1);
    Rect row{gutter_.xmin, cornerOf(line, 0).y, gutter_.xmax - ui.px(7), cornerOf(line + 1, 0).y};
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

void SourceView::paintSelection(Ui& ui, const TextBuffer& buffer, std::size_t line) const {
    const TextBuffer::Range selected = buffer.selection();
    const TextBuffer::Range range = buffer.lineRange(line);
    if (selected.empty() || selected.begin > range.end || selected.end <= range.begin) return;
    const std::size_t first = buffer.columnOf(std::max(selected.begin, range.begin));
    const std::size_t end = buffer.columnOf(std::min(selected.end, range.end)) + (selected.end > range.end ? 1 : 0);
    ui.box(Rect::around(cornerOf(line, first), cornerOf(line + 1, end)), ui.palette().accent.withAlpha(64), 0);
}

void SourceView::paintText(Ui& ui, const TextBuffer& buffer, std::size_t line) const {
    const TextBuffer::Range range = buffer.lineRange(line);
    std::string_view rest = std::string_view(colored_).substr(range.begin, range.end - range.begin);
    const Vec2 lift{0, std::floor((cell_.y - ui.heightOf(Font::Mono)) / 2)};
    // Each character is put in its own cell, so that the caret and the columns agree whatever font it comes from.
    for (std::size_t column = 0; !rest.empty() && cornerOf(line, column).x < page_.xmax;) {
        const std::string_view from = rest;
        const char32_t character = popCharacter(rest);
        if (character > U' ' && cornerOf(line, column + 2).x > page_.xmin) {
            ui.write(cornerOf(line, column) + lift, from.substr(0, from.size() - rest.size()), Font::Mono,
                     inkOf(syntax_[range.end - from.size()], ui.palette()));
        }
        column = TextBuffer::columnAfter(character, column);
    }
}

}  // namespace pixelstep
