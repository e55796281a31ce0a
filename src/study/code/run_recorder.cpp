#include "study/code/run_recorder.hpp"

namespace pixelstep {
namespace {

Rect rectOf(const PixelBox& box) {
    return box.empty() ? Rect() : Rect::around(toVec2(box.low()), toVec2(box.high())).grown(0.5);
}

Backdrop backdropOf(const Performance& run, const Trace& trace) {
    const code::Screen& screen = run.stage().screen;
    Backdrop backdrop{screen.background(), !screen.yIsUp()};
    // A program that forgot to choose a colour is still seen to draw.
    const std::vector<PixelRun>& runs = trace.pixels.runs();
    const auto isUnseen = [&](const PixelRun& one) { return one.color == backdrop.color || one.color == transparent; };
    if (!runs.empty() && std::all_of(runs.begin(), runs.end(), isUnseen))
        backdrop.color = backdrop.color == white ? black : white;
    // A line that never ends would shrink all the rest to nothing.
    if (run.ranAway()) backdrop.focus = rectOf(trace.pixels.bounds().intersection(screen.window()));
    if (runs.empty()) backdrop.focus = rectOf(screen.window());
    return backdrop;
}

/// Whether a table is the start of a list of these pixels, or of their ys, going by the first and last rows in sight.
bool beginsWith(const std::vector<PixelRun>& pixels, const code::Table& table) {
    if (table.rows.empty() || table.length > pixels.size() || table.columns.size() > 2) return false;
    const auto is = [](const code::Shown& cell, double value) {
        const auto* real = std::get_if<double>(&cell);
        return real != nullptr ? std::floor(*real + 0.5) == value
                               : cell == code::Shown(static_cast<std::int64_t>(value));
    };
    const auto matches = [&](std::size_t index) {
        const std::vector<code::Shown>& row = table.rows[index];
        const PixelRun& pixel = pixels[std::min(table.firstRow + index, pixels.size() - 1)];
        return !row.empty() && is(row.back(), pixel.y) && (row.size() == 1 || is(row.front(), pixel.x));
    };
    return matches(0) && matches(table.rows.size() - 1);
}

}  // namespace

RunRecorder::RunRecorder(SourceTrace& trace, Performance& whole, Performance& watched)
    : trace_(trace),
      whole_(whole),
      watched_(watched),
      recorder_(trace),
      scopes_(trace, recorder_),
      mostSteps_(whole.ranAway() ? limits::runawaySteps : limits::sourceSteps),
      typedSize_(watched.stage().console.unread().size()) {
    trace_.transcript = whole.stage().console.transcript();
    recorder_.step("start");
    noteStep(0, 0);
}

void RunRecorder::enter(std::string_view function, int callLine) {
    const SourceTrace::Call& caller = trace_.calls[call_];
    const Value name = TextPool::textOf(caller.function) == function ? caller.function : keep(function);
    trace_.calls.push_back(
        {name, name, callLine, call_, caller.depth + 1, static_cast<std::uint32_t>(trace_.steps.size())});
    call_ = static_cast<std::uint32_t>(trace_.calls.size() - 1);
    scopes_.enter();
}

void RunRecorder::leave() {
    // A call that drew in several steps, such as that of a whole line, is a phase.
    const std::vector<std::uint32_t>& stops = trace_.pixelStops;
    std::vector<std::uint32_t>& phases = trace_.phaseStops;
    const bool isPhase = stops.size() >= 2 && stops[stops.size() - 2] >= trace_.calls[call_].firstStep;
    if (isPhase && (phases.empty() || phases.back() != stops.back())) phases.push_back(stops.back());
    call_ = trace_.calls[call_].caller;
    scopes_.leave();
}

void RunRecorder::show(Scope scope, std::string_view name, const code::Shown& value) {
    scopes_.show(scope, name, value);
}

void RunRecorder::show(Scope scope, std::string_view name, const code::Table& table) {
    cells_ += table.rows.size() * table.columns.size();
    scopes_.show(scope, name, table);
    if (whole_.returnsItsPixels() && beginsWith(whole_.drawing().runs(), table))
        listed_ = std::max(listed_, table.length);
}

void RunRecorder::forget(Scope scope, std::string_view name) {
    scopes_.forget(scope, name);
}

void RunRecorder::step(const code::Step& step) {
    isCutShort_ = trace_.steps.size() > mostSteps_ || cells_ > mostSteps_ * limits::cellsPerStep;
    if (isCutShort_) code::fail("endless-loop", {std::to_string(mostSteps_)});

    scopes_.record();
    const bool draws = listed_ > runsTaken_ ? takeDrawing(whole_, listed_ - runsTaken_) : takeDrawing(watched_);
    const char* label = std::array{"statement", "condition", "call", "return"}[static_cast<std::size_t>(step.kind)];
    const Value worked = keep(step.worked);
    const auto end = [&](const auto&... losses) {
        recorder_.step(label, step.line, worked, keep(step.outcome), losses...);
    };
    // The first loss is where it began, and the last is what was stored. A sentence has no room for more.
    if (const std::vector<code::Step::Loss>& all = step.losses; all.empty()) {
        end();
    } else if (const code::Step::Loss& first = all.front(); all.size() == 1) {
        end(keep(first.operation), first.exact, first.kept);
    } else {
        end(keep(first.operation), first.exact, first.kept, keep(all.back().operation), all.back().exact,
            all.back().kept);
    }
    if (step.kind == code::Step::Kind::Call) trace_.calls[call_].heading = worked;
    if (draws) recorder_.endPixel();
    callOfLastStep_ = call_;
    noteStep(step.line, transcriptSoFar());
}

void RunRecorder::finish() {
    const code::Ending& ending = whole_.ending();
    // Even a run that is recorded whole may draw in the statement that fails, or hand its pixels back at its end.
    takeDrawing(whole_, whole_.ranAway() ? limits::runawayRuns : SIZE_MAX);
    if (isCutShort_ || watched_.ending().steps < ending.steps) {
        recorder_.step("skipped");
        noteStep(0, trace_.transcript.size());
    }
    // The variables stay as they last were, since they are what explains a fault.
    recorder_.step(ending.problem ? "problem" : "end");
    recorder_.endPhase();
    noteStep(ending.problem ? ending.problem->line : 0, trace_.transcript.size());
    if (whole_.isJob()) recorder_.result() = whole_.result();
    recorder_.finish();

    trace_.ending = ending;
    trace_.menu = whole_.stage().menu;
    trace_.takesEvents = whole_.stage().takesEvents();
    trace_.waitingLine = whole_.stage().waitingLine();
    trace_.window = rectOf(whole_.stage().screen.window());
    trace_.backdrop = backdropOf(whole_, trace_);
}

Value RunRecorder::keep(std::string_view text) {
    constexpr std::size_t mostBytes = 160;
    if (text.size() <= mostBytes) return trace_.texts.keep(text);
    std::size_t cut = mostBytes;
    while (cut > 0 && (static_cast<unsigned char>(text[cut]) & 0xc0U) == 0x80) --cut;
    return trace_.texts.keep(std::string(text.substr(0, cut)) + "…");
}

bool RunRecorder::takeDrawing(Performance& run, std::size_t mostRuns) {
    const std::vector<PixelRun>& runs = run.drawing().runs();
    if (runsTaken_ > runs.size()) return false;
    const std::size_t first = runsTaken_;
    const std::size_t end = first + std::min(mostRuns, runs.size() - first);
    std::size_t erasedBefore = 0;
    for (runsTaken_ = first; runsTaken_ < end; ++runsTaken_) {
        const PixelRun& one = runs[runsTaken_];
        recorder_.span(one.y, one.x, std::int64_t{one.x} + one.length, one.color);
        if (one.color == transparent) erasedBefore = runsTaken_ + 1;
    }
    if (!run.isJob()) takeWritings(run, erasedBefore);
    return end > first;
}

void RunRecorder::takeWritings(const Performance& run, std::size_t erasedBefore) {
    constexpr std::size_t mostOnShow = 200;
    constexpr std::size_t mostKept = 20'000;
    const auto eraseIf = [&](const auto& isErased) {
        std::erase_if(writingsOnShow_, [&](std::size_t index) {
            SourceTrace::Writing& writing = trace_.writings[index];
            if (isErased(writing)) writing.endStep = trace_.steps.size();
            return writing.endStep != SIZE_MAX;
        });
    };
    if (erasedBefore > 0) eraseIf([](const SourceTrace::Writing& /*any*/) { return true; });

    const std::vector<code::Screen::Figure>& figures = run.stage().screen.figures();
    for (; figuresTaken_ < figures.size() && trace_.writings.size() < mostKept; ++figuresTaken_) {
        const code::Screen::Figure& figure = figures[figuresTaken_];
        if (figure.kind != code::Screen::Figure::Kind::Label || figure.firstRun < erasedBefore) continue;
        eraseIf([&](const SourceTrace::Writing& old) { return old.at == figure.points.front(); });
        if (writingsOnShow_.size() == mostOnShow || !(length(figure.points.front()) < limits::coordinate)) continue;
        writingsOnShow_.push_back(trace_.writings.size());
        trace_.writings.push_back({figure.points.front(), keep(figure.text), figure.color, trace_.steps.size()});
    }
}

void RunRecorder::noteStep(int line, std::size_t transcriptEnd) {
    trace_.places.push_back({line, callOfLastStep_, static_cast<std::uint32_t>(transcriptEnd)});
}

/// A typed line shows whole as soon as any of it is read.
std::size_t RunRecorder::transcriptSoFar() const {
    const code::Console& console = watched_.stage().console;
    const std::string_view unread = console.unread();
    const std::size_t read = typedSize_ - unread.size();
    const bool isWithinLine = read > 0 && *(unread.data() - 1) != '\n';
    return console.printed().size() + read + (isWithinLine ? unread.find('\n') + 1 : 0);
}

}  // namespace pixelstep
