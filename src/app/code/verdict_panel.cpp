#include "app/code/verdict_panel.hpp"

#include <utility>

#include "app/widgets/controls.hpp"
#include "app/widgets/question.hpp"
#include "study/check/symptom.hpp"
#include "study/mark/hints.hpp"

namespace pixelstep {
namespace {

constexpr double groupRowHeight = 21;

std::string verdictOf(const Marking& marking, const Texts& texts) {
    return texts[std::string("verdict.") + nameOf(marking.verdict())];
}

double layOutChange(Ui& ui, Rect area, const Fix& fix, bool draws) {
    const double top = area.ymin;
    for (const ChangedLine& line : changedLines(fix)) {
        const std::string text = (line.isNew ? "+ " : "− ") + line.text;
        const Color ink = line.isNew ? ui.palette().active : ui.palette().rejected;
        const Rect row = cutTop(area, ui.paragraphHeight(text, Font::Mono, area.size().x - ui.px(8)) + ui.px(2));
        if (draws) ui.box(row, ink.withAlpha(28), ui.px(3));
        if (draws) ui.writeParagraph(inset(row, ui.px(4), ui.px(1)), text, Font::Mono, ink);
    }
    return area.ymin - top;
}

}  // namespace

Color colorOf(Verdict verdict, const Palette& palette) {
    return std::array{palette.active, palette.current, palette.rejected,
                      palette.muted}[static_cast<std::size_t>(verdict)];
}

Color colorOf(const GroupScore& score, const Palette& palette) {
    if (score.cases == 0) return palette.faint;
    return score.failed == 0 ? palette.active : (score.isRequired ? palette.rejected : palette.current);
}

void VerdictPanel::follow(Ui& ui, const OwnCode& own, int mostHints) {
    attempt(ui, std::exchange(clicked_, nullptr));
    mostHints_ = mostHints;
    live_.follow(own);
    const std::vector<Marking>& all = live_.markings();
    for (std::size_t i = 0; i < all.size(); ++i) {
        if (all[i].isOf(own) && !all[std::min(chosen_, all.size() - 1)].isOf(own)) chosen_ = i;
    }
    const Marking* shown = marking();
    if (shown == nullptr) return;
    // An edit that leaves the same group failing leaves the hints open.
    const std::string fault = shown->own.job + shown->own.function +
                              (shown->report.failedGroup != nullptr ? shown->report.failedGroup->name : "");
    if (std::exchange(fault_, fault) != fault) asked_ = 1;
    const std::string subject =
        fault + codeOf(ui.language()) + (shown->isSearching ? "?" : "") + std::to_string(mostHints) + shown->own.text;
    if (std::exchange(hintsAreOf_, subject) != subject) hints_ = hintsFor(*shown, ui.language(), mostHints);
}

const Marking* VerdictPanel::marking() const {
    const std::vector<Marking>& all = live_.markings();
    return all.empty() || all.front().report.exercise == nullptr ? nullptr : &all[std::min(chosen_, all.size() - 1)];
}

int VerdictPanel::namedLine() const {
    const bool isNamed = marking() != nullptr && live_.areCurrent() && asked_ > 1 && hints_.size() > 1;
    return isNamed ? marking()->faultyLine() : 0;
}

std::string VerdictPanel::titleFor(const Marking& shown, const Texts& texts) const {
    const std::vector<Marking>& all = live_.markings();
    if (!live_.areCurrent()) return texts["verdict.checking"];
    if (all.size() == 1) return texts("verdict.checked", {std::to_string(shown.cases)});
    const auto right =
        std::count_if(all.begin(), all.end(), [](const Marking& one) { return one.verdict() == Verdict::Right; });
    return texts("verdict.several", {std::to_string(right), std::to_string(all.size())});
}

std::vector<Section> VerdictPanel::sections(Ui& ui, double width) {
    const Marking* shown = marking();
    if (shown == nullptr) return {};
    const Rect room{0, 0, width, HUGE_VAL};
    const std::string title = titleFor(*shown, ui.texts);
    const double groups = layOutGroups(ui, room, false);
    std::vector<Section> all{{"verdict", title, hints_.empty() ? ui.px(groupRowHeight + 7) : groups, groups,
                              [this, &ui](const Rect& body) { layOutGroups(ui, body, true); }}};
    if (hints_.empty()) return all;
    const double hints = layOutHints(ui, room, false);
    // What can be done next stays in sight, however long the hints are.
    const double next = layOutNextStep(ui, room, false);
    all.push_back({"hints", ui.texts["verdict.hints"], std::min(hints, ui.px(110)) + next, hints + next,
                   [this, &ui, hints, next, width](Rect body) {
                       body.ymax = std::min(body.ymax, body.ymin + hints + next);
                       layOutNextStep(ui, cutBottom(body, next), true);
                       scrolling("hints", body, hints, [&](const Rect& inner) {
                           layOutHints(ui, {inner.xmin, inner.ymin, inner.xmin + width, HUGE_VAL}, true);
                           if (std::exchange(showsNewest_, false))
                               scrollTo({inner.xmin, inner.ymin + hints, inner.xmax, inner.ymin + hints});
                       });
                   }});
    if (!shown->obstacle) {
        all.back().drawTools = [this, &ui](Rect& title) {
            const std::string& label = ui.texts["verdict.go"];
            if (button(ui, "verdict/go", inset(cutRight(title, buttonWidth(ui, label)), 0, -ui.px(2)), label,
                       live_.areCurrent() ? Look::Primary : Look::Idle) &&
                live_.areCurrent())
                clicked_ = [this] { actions_.showFailure(*marking()); };
        };
    }
    for (Section& section : all) section.isFeatured = true;
    return all;
}

double VerdictPanel::layOutGroups(Ui& ui, Rect area, bool draws) {
    const double top = area.ymin;
    const std::vector<Marking>& all = live_.markings();
    Rect row = cutTop(area, ui.px(groupRowHeight + 7));
    if (draws) drawChoice(ui, inset(row, 0, ui.px(1)), marking() - all.data());
    for (const GroupScore& score : marking()->report.groups) {
        if (score.cases == 0 || area.size().y < ui.px(groupRowHeight) - 1) continue;
        row = cutTop(area, ui.px(groupRowHeight));
        if (draws) drawGroup(ui, row, score);
    }
    return area.ymin - top;
}

// A file with several algorithms gets a menu of them.
void VerdictPanel::drawChoice(Ui& ui, Rect row, std::size_t index) {
    const std::vector<Marking>& all = live_.markings();
    const Palette& palette = ui.palette();
    const std::string verdict = verdictOf(all[index], ui.texts);
    const Color ink = live_.areCurrent() ? colorOf(all[index].verdict(), palette) : palette.faint;
    const Rect badge = cutLeft(row, ui.widthOf(verdict, Font::Bold) + ui.px(16));
    ui.box(badge, ink.withAlpha(36), ui.px(6));
    ui.write(badge, verdict, Font::Bold, ink, Align::Center);
    ui.landmarks[std::string("verdict/") + nameOf(all[index].verdict())] = badge;
    cutLeft(row, ui.px(8));
    const std::string name = all[index].own.function + "()";
    if (all.size() == 1) return ui.write(row, name, Font::Small, palette.muted);
    std::vector<std::string> options;
    for (const Marking& each : all) options.push_back(titleOf(each, ui.language()) + " · " + verdictOf(each, ui.texts));
    if (const auto picked = dropdown(
            ui, "verdict/of", row,
            ui.texts("verdict.one-of", {std::to_string(index + 1), std::to_string(all.size()), name}), options, index))
        clicked_ = [this, picked] { actions_.choose(live_.markings()[chosen_ = *picked]); };
}

void VerdictPanel::drawGroup(Ui& ui, Rect row, const GroupScore& score) {
    const Palette& palette = ui.palette();
    const Marking& shown = *marking();
    const Touch state = touch(ui, std::string("group/") + score.group->name, row);
    const bool leads = score.group == shown.report.failedGroup && live_.areCurrent() && !shown.obstacle;
    if (state.hovered && leads) ui.box(row, palette.control, ui.px(4));
    if (state.hovered)
        tooltip(ui, ui.texts(score.isRequired ? "verdict.group-hint" : "verdict.note-hint",
                             {std::to_string(score.cases - score.failed), std::to_string(score.cases)}));
    if (state.clicked && leads) clicked_ = [this] { actions_.showFailure(*marking()); };

    const Color ink = live_.areCurrent() ? colorOf(score, palette) : palette.faint;
    const Rect sign = cutLeft(row, ui.px(20));
    score.failed > 0 && !score.isRequired
        ? ui.write(sign, "!", Font::Bold, ink, Align::Center)
        : drawIcon(ui, score.failed == 0 ? Icon::Check : Icon::Cross, sign.center(), ink);
    const std::string tally = tallyOf(score);
    ui.write(cutRight(row, ui.widthOf(tally, Font::Small) + ui.px(6)), tally, Font::Small,
             score.failed == 0 ? palette.muted : ink, Align::Right);
    ui.write(row, labelOf(*score.group, *shown.report.exercise, ui.texts), Font::Small,
             score.isRequired ? palette.text : palette.muted);
}

void VerdictPanel::offer(Ui& ui, Rect& area, bool draws, const char* id, std::function<void()> action) {
    Rect row = inset(cutTop(area, ui.px(32)), 0, ui.px(2));
    const std::string& label = ui.texts[std::string("verdict.") + id];
    const Look look = live_.areCurrent() ? Look::Plain : Look::Idle;
    if (draws &&
        button(ui, std::string("verdict/") + id, cutLeft(row, std::min(buttonWidth(ui, label), row.size().x)), label,
               look) &&
        live_.areCurrent())
        clicked_ = std::move(action);
}

double VerdictPanel::layOutHints(Ui& ui, Rect area, bool draws) {
    const double top = area.ymin;
    const Marking& shown = *marking();
    const Color ink = live_.areCurrent() ? ui.palette().text : ui.palette().faint;
    const auto paragraph = [&](const std::string& number, const std::string& text) {
        Rect row = cutTop(area, ui.paragraphHeight(text, Font::Small, area.size().x - ui.px(16)) + ui.px(4));
        const Rect margin = cutLeft(row, ui.px(16));
        if (draws) ui.write(margin.low(), number, Font::Small, ui.palette().accent);
        if (draws) ui.writeParagraph(row, text, Font::Small, ink);
        if (draws) ui.landmarks["hint/" + number] = row;
    };
    cutTop(area, ui.px(6));
    paragraph("1",
              shown.obstacle
                  ? hints_[0]
                  : paragraphOf({ui.texts("hint.on-case", {caseInWords(*shown.report.failure, ui.texts)}), hints_[0]},
                                ui.texts));
    if (shown.obstacle) return area.ymin - top;

    if (asked_ > 1 && mostHints_ > 1 && !shown.pattern.isBlank)
        paragraph("2", hints_.size() > 1 ? hints_[1] : ui.texts["verdict.searching"]);

    if (asked_ == 3 && hints_.size() > 2) {
        paragraph("3", hints_[2].substr(0, hints_[2].find('\n')));
        cutTop(area, layOutChange(ui, area, *shown.fix, draws) + ui.px(2));
    }
    return area.ymin - top;
}

double VerdictPanel::layOutNextStep(Ui& ui, Rect area, bool draws) {
    const double top = area.ymin;
    const auto askForMore = [this] {
        ++asked_;
        showsNewest_ = true;
        if (namedLine() > 0) actions_.showLine(namedLine());
    };
    if (asked_ == 1 && mostHints_ > 1 && !marking()->obstacle && !marking()->pattern.isBlank)
        offer(ui, area, draws, "where", askForMore);
    if (asked_ == 2 && hints_.size() > 2) offer(ui, area, draws, "change", askForMore);
    if (asked_ == 3 && hints_.size() > 2)
        offer(ui, area, draws, "make", [this] { actions_.makeChange(*marking()->fix); });
    return area.ymin - top;
}

}  // namespace pixelstep
