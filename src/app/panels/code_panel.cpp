#include "app/panels/code_panel.hpp"

#include "app/widgets/controls.hpp"
#include "core/base/strings.hpp"
#include "text/wrap.hpp"

namespace pixelstep {
namespace {

constexpr double codeLineHeight = 21;
constexpr double gutterWidth = 34;
constexpr double ruleIndent = 14;
constexpr double ruleGap = 4;

double indentOf(const Ui& ui, const CodeLine& line) {
    return ui.px(4.5 * static_cast<double>(std::min<std::size_t>(line.text.find_first_not_of(' '), 32)));
}

std::vector<std::string_view> rowsOf(const Ui& ui, const CodeLine& line, double width) {
    if (trim(line.text).empty()) return {""};
    const double room = width - ui.px(gutterWidth + 8) - indentOf(ui, line);
    return wrapText(trim(line.text), room, [&](std::string_view text) { return ui.widthOf(text, Font::Body); });
}

bool isKeyword(std::string_view word) {
    constexpr std::array keywords{"if", "then", "else", "while", "do", "for", "to", "repeat", "until", "return"};
    return std::find(keywords.begin(), keywords.end(), word) != keywords.end();
}

/// In a line of prose, such as "move that end to that border", only a keyword at its start is one.
void writeCode(Ui& ui, Vec2 at, std::string_view row) {
    const std::vector<std::string_view> words = split(row);
    const bool isStatement = !words.empty() && isKeyword(words.front());
    const char* written = row.data();
    const auto writeUpTo = [&](const char* end, Color color) {
        const auto offset = static_cast<std::size_t>(written - row.data());
        const std::string_view part(written, static_cast<std::size_t>(end - written));
        ui.write(at + Vec2{ui.widthOf(row.substr(0, offset), Font::Body), 0}, part, Font::Body, color);
        written = end;
    };
    for (const std::string_view word : words) {
        if (!isStatement || !isKeyword(word)) continue;
        writeUpTo(word.data(), ui.palette().text);
        writeUpTo(word.data() + word.size(), ui.palette().accent);
    }
    writeUpTo(row.data() + row.size(), ui.palette().text);
}

double ruleHeight(const Ui& ui, const std::string& rule, double width) {
    return ui.paragraphHeight(rule, Font::Small, width - ui.px(ruleIndent)) + ui.px(ruleGap);
}

struct Chip {
    Rect area;
    const VariableView& variable;
    std::string value;
};

std::vector<Chip> layOutChips(const Ui& ui, const std::vector<VariableView>& variables, const Rect& area) {
    std::vector<Chip> chips;
    Vec2 at = area.low();
    for (const VariableView& variable : variables) {
        std::string value = (variable.oldValue.empty() ? "" : variable.oldValue + " → ") + variable.value;
        const auto widthWith = [&](const std::string& text) {
            return ui.widthOf(variable.label + " = ", Font::Body) + ui.widthOf(text, Font::Bold) + ui.px(16);
        };
        // In a narrow place the old value gives way, and then the value gets lines of its own.
        if (widthWith(value) > area.size().x) value = variable.value;
        Vec2 size{widthWith(value), ui.px(25)};
        if (size.x > area.size().x)
            size = {area.size().x,
                    ui.paragraphHeight(variable.label + " = " + value, Font::Body, area.size().x - 2 * ui.px(8)) +
                        ui.px(4)};
        if (!chips.empty() && at.x + size.x > area.xmax) at = {area.xmin, chips.back().area.ymax + ui.px(4)};
        chips.push_back({Rect::around(at, at + size), variable, std::move(value)});
        at.x += size.x + ui.px(5);
    }
    return chips;
}

}  // namespace

double codeHeight(const Ui& ui, const Readout& readout, double width) {
    std::size_t rows = 0;
    for (const CodeLine& line : readout.code) rows += rowsOf(ui, line, width).size();
    return static_cast<double>(rows) * ui.px(codeLineHeight);
}

CodeEvents drawCode(Ui& ui, Rect area, const Readout& readout, const std::set<std::string>& breakpoints) {
    const Palette& palette = ui.palette();
    const double height = ui.px(codeLineHeight);
    CodeEvents events;
    for (std::size_t i = 0; i < readout.code.size(); ++i) {
        const CodeLine& line = readout.code[i];
        const std::vector<std::string_view> rows = rowsOf(ui, line, area.size().x);
        Rect block = cutTop(area, height * static_cast<double>(rows.size()));
        const Touch state = line.label.empty() ? Touch{} : touch(ui, "code/" + line.label, block);
        if (state.clicked) events.lineClicked = line.label;

        // The lines that this decision ran through are tinted, which shows the branch it took.
        const bool isCurrent = i == readout.currentLine;
        if (isCurrent) events.currentLine = block;
        if (readout.lineRan[i]) ui.box(block, isCurrent ? palette.currentWash : palette.note, isCurrent ? ui.px(4) : 0);
        Rect gutter = cutLeft(block, ui.px(gutterWidth));
        gutter = cutTop(gutter, height);
        const Vec2 marker = cutLeft(gutter, ui.px(14)).center();
        if (breakpoints.contains(line.label) || state.hovered) {
            ui.disc(marker, ui.px(5), palette.rejected.withAlpha(breakpoints.contains(line.label) ? 255 : 70));
        } else if (isCurrent) {
            ui.fill(std::array{marker + ui.scale * Vec2{-3, -4.5}, marker + ui.scale * Vec2{4, 0},
                               marker + ui.scale * Vec2{-3, 4.5}},
                    palette.current);
        }
        ui.write(gutter, std::to_string(i + 1), Font::Small, palette.faint);

        Vec2 at{block.xmin + ui.px(2) + indentOf(ui, line), block.ymin + (height - ui.heightOf(Font::Body)) / 2};
        for (const std::string_view row : rows) {
            writeCode(ui, at + Vec2{row.data() == rows.front().data() ? 0 : ui.px(6), 0}, row);
            at.y += height;
        }
    }
    return events;
}

double rulesHeight(const Ui& ui, const Readout& readout, double width) {
    double height = readout.rules.empty() ? 0 : ui.px(codeLineHeight);
    for (const std::string& rule : readout.rules) height += ruleHeight(ui, rule, width);
    return height;
}

void drawRules(Ui& ui, Rect area, const Readout& readout) {
    if (readout.rules.empty()) return;
    const Palette& palette = ui.palette();
    Rect heading = cutTop(area, ui.px(codeLineHeight));
    cutLeft(heading, ui.px(ruleIndent));
    ui.write(heading, readout.texts["panel.rules"], Font::Small, palette.accent);
    for (const std::string& rule : readout.rules) {
        Rect block = cutTop(area, ruleHeight(ui, rule, area.size().x));
        const Rect margin = cutLeft(block, ui.px(ruleIndent));
        ui.disc({margin.center().x, margin.ymin + ui.heightOf(Font::Small) / 2}, ui.px(1.5), palette.faint);
        ui.writeParagraph(block, rule, Font::Small, palette.muted);
    }
}

double variablesHeight(const Ui& ui, const std::vector<VariableView>& variables, double width) {
    const std::vector<Chip> chips = layOutChips(ui, variables, {0, 0, width, 0});
    return chips.empty() ? ui.px(25) : chips.back().area.ymax;
}

std::vector<Rect> drawVariables(Ui& ui, const Rect& area, const std::vector<VariableView>& variables) {
    std::vector<Rect> places;
    const Palette& palette = ui.palette();
    for (const Chip& chip : layOutChips(ui, variables, area)) {
        if (chip.area.ymax > area.ymax) break;
        places.push_back(chip.area);
        ui.landmarks["variable/" + chip.variable.name] = chip.area;
        const bool changed = chip.variable.changed;
        ui.box(chip.area, changed ? palette.currentWash : palette.control, ui.px(6));
        Rect inner = inset(chip.area, ui.px(8), 0);
        const std::string name = chip.variable.label + " = ";
        if (chip.area.size().x >= area.size().x) {
            ui.writeFitted(inner, name + chip.value, {Font::Body}, palette.text);
            continue;
        }
        ui.write(cutLeft(inner, ui.widthOf(name, Font::Body)), name, Font::Body,
                 changed ? palette.text : palette.muted);
        ui.write(inner, chip.value, Font::Bold, palette.text);
    }
    return places;
}

}  // namespace pixelstep
