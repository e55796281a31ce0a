#include "app/code/output_pane.hpp"

#include <utility>

#include "app/widgets/controls.hpp"
#include "core/base/unicode.hpp"
#include "io/text_decoding.hpp"

namespace pixelstep {
namespace {

constexpr double outputRowHeight = 19;
constexpr double titleHeight = 28;
constexpr double fieldHeight = 34;
constexpr double padding = 6;

/// The end of the output, cut into rows as a terminal would.
std::vector<std::string> rowsOf(const Ui& ui, std::string_view output, double width) {
    constexpr std::size_t mostBytes = 20'000;
    const auto columns = static_cast<std::size_t>(
        std::max(8.0, 100 * (width - ui.px(2 * padding + 12)) / ui.widthOf(std::string(100, '0'), Font::Mono)));
    std::vector<std::string> rows;
    if (output.size() > mostBytes) {
        output.remove_prefix(output.size() - mostBytes);
        while (!output.empty() && (static_cast<unsigned char>(output[0]) & 0xc0U) == 0x80) output.remove_prefix(1);
        rows.emplace_back("…");
    }
    for (std::string_view line : linesOf(output)) {
        rows.emplace_back();
        for (std::size_t column = 0; !line.empty();) {
            const char32_t character = popCharacter(line);
            if (character < U' ' && character != U'\t') continue;
            if (TextBuffer::columnAfter(character, column) > columns) {
                // A number stays whole.
                const std::size_t word = rows.back().find_last_not_of("0123456789.-") + 1;
                const bool isInNumber = word > 0 && character >= U'0' && character <= U'9';
                const std::string carried = isInNumber ? rows.back().substr(word) : "";
                rows.back().resize(rows.back().size() - carried.size());
                rows.push_back(carried);
                column = carried.size();
            }
            const std::size_t next = TextBuffer::columnAfter(character, column);
            character == U'\t' ? void(rows.back().append(next - column, ' ')) : appendUtf8(rows.back(), character);
            column = next;
        }
    }
    return rows;
}

}  // namespace

double OutputPane::height(const Ui& ui, const Workbench& bench, Vec2 room) const {
    const SourceTrace& trace = bench.trace();
    if (trace.transcript.empty() && !trace.waitsForInput()) return 0;
    const double frame = ui.px(titleHeight + 2 * padding) + (trace.waitsForInput() ? ui.px(fieldHeight) : 0);
    // It is sized for the whole run, and so holds still while that is stepped.
    const std::size_t rows = rowsOf(ui, std::string_view(trace.transcript).substr(0, 1000), room.x).size();
    const double mostRows = std::max(2.0, std::floor((0.42 * room.y - frame) / ui.px(outputRowHeight)));
    return frame + ui.px(outputRowHeight) * std::clamp(static_cast<double>(rows), 1.0, mostRows);
}

void OutputPane::draw(Ui& ui, Rect area, Workbench& bench) {
    const Texts& texts = ui.texts;
    const SourceTrace& trace = bench.trace();
    Rect title = inset(cutTop(area, ui.px(titleHeight)), 0, ui.px(2));
    if (!bench.own.typed.empty() && bench.own.job.empty()) {
        const std::string& label = texts["code.retype"];
        if (button(ui, "output/retype", cutRight(title, buttonWidth(ui, label)), label, Look::Quiet,
                   texts["code.retype-hint"])) {
            bench.own.typed.clear();
            wantsFocus_ = true;
        }
    }
    ui.write(inset(title, ui.px(4), 0), texts["code.output"], Font::Small, ui.palette().muted);
    if (trace.waitsForInput()) drawField(ui, cutBottom(area, ui.px(fieldHeight)), bench);

    const std::size_t length = trace.places[bench.session().step()].transcriptEnd;
    const std::vector<std::string> rows =
        rowsOf(ui, std::string_view(trace.transcript).substr(0, length), area.size().x);
    // The scrolling region learns its new height a frame late.
    if (std::exchange(shownLength_, length) != length) framesToFollow_ = 2;
    ui.landmarks["output"] = area;
    ui.box(area, ui.palette().side, ui.px(6));
    ui.frame(area, ui.palette().rule, ui.px(6), 1);
    area = inset(area, ui.px(padding), ui.px(padding));
    scrolling("output", area, ui.px(outputRowHeight) * static_cast<double>(rows.size()), [&](Rect inner) {
        for (const std::string& text : rows) {
            const Rect row = cutTop(inner, ui.px(outputRowHeight));
            if (row.ymax > area.ymin && row.ymin < area.ymax) ui.write(row.low(), text, Font::Mono, ui.palette().text);
        }
        if (framesToFollow_ > 0) scrollTo(inner);
    });
    framesToFollow_ = std::max(0, framesToFollow_ - 1);
}

void OutputPane::drawField(Ui& ui, const Rect& area, Workbench& bench) {
    const FieldOptions options{.hint = ui.texts["code.answer-hint"],
                               .takesFocus = !bench.isBusy() && std::exchange(wantsFocus_, false)};
    if (!textField(ui, "output/answer", {area.xmin, area.ymin + ui.px(4), area.xmax, area.ymax}, draft_, options)
             .entered)
        return;
    bench.answer(toPlainAscii(std::exchange(draft_, "")));
    wantsFocus_ = true;
}

}  // namespace pixelstep
