#include "core/tracing/trace.hpp"

#include <numeric>

#include "core/describing/algorithm.hpp"

namespace pixelstep {
namespace {

Fraction fractionOf(const Value& value) {
    const auto* fraction = value.as<Fraction>();
    return fraction != nullptr ? *fraction : Fraction{value.integer(), 1};
}

/// start + times·step, exactly.
Value stepped(Fraction start, Fraction step, std::int64_t times) {
    const std::int64_t common = std::lcm(start.denominator, step.denominator);
    return Value::ratio(Int128{start.numerator} * (common / start.denominator) +
                            Int128{step.numerator} * (common / step.denominator) * times,
                        common);
}

}  // namespace

void TraceState::apply(const Change& change, ChangeId id) {
    if (change.kind == Change::Kind::Arguments || change.kind == Change::Kind::AddColumn) return;
    if (change.kind == Change::Kind::Variable) {
        if (change.target >= variables.size()) variables.resize(change.target + 1, noChange);
        variables[change.target] = id;
        return;
    }
    if (change.target >= tables.size()) tables.resize(change.target + 1);
    std::vector<ChangeId>& rows = tables[change.target];
    if (change.kind == Change::Kind::InsertRow) {
        rows.insert(rows.begin() + change.detail, id);
    } else if (change.kind == Change::Kind::ReplaceRow) {
        rows[change.detail] = id;
    } else {
        rows.erase(rows.begin() + change.detail);
    }
}

std::size_t TraceState::bytes() const {
    std::size_t ids = variables.size();
    for (const auto& rows : tables) ids += rows.size();
    return sizeof(TraceState) + ids * sizeof(ChangeId);
}

Row Trace::row(std::uint32_t table, ChangeId written, ChangeId now) const {
    Row cells = changes.values(written);
    const auto& [to, from, times] = additions[table];
    const auto since = std::lower_bound(times.begin(), times.end(), written);
    const std::int64_t count = std::lower_bound(since, times.end(), now) - since;
    if (count > 0) cells[to] = stepped(fractionOf(cells[to]), fractionOf(cells[from]), count);
    return cells;
}

std::span<const PixelRun> Trace::runsOf(std::size_t first, std::size_t last) const {
    const std::size_t begin = first == 0 ? 0 : steps[first - 1].runsEnd;
    return {pixels.runs().data() + begin, steps[last].runsEnd - begin};
}

std::optional<std::size_t> Trace::stepThatWrites(Point pixel, std::size_t notAfter) const {
    const auto stepOfRun = [&](std::size_t run) -> std::size_t {
        const auto endsBefore = [&](const Step& step) { return step.runsEnd <= run; };
        return std::partition_point(steps.begin(), steps.end(), endsBefore) - steps.begin();
    };
    if (!pixels.bounds().contains(pixel)) return std::nullopt;
    const std::vector<PixelRun>& runs = pixels.runs();
    // The first step of a whole picture only lays its ground, which is the answer only where nothing follows.
    const std::size_t ground = input.algorithm().output == Algorithm::Output::Image ? steps[0].runsEnd : 0;
    for (std::size_t run = steps[notAfter].runsEnd; run-- > ground;) {
        if (runs[run].contains(pixel)) return stepOfRun(run);
    }
    for (std::size_t run = steps[notAfter].runsEnd; run < runs.size(); ++run) {
        if (runs[run].contains(pixel)) return stepOfRun(run);
    }
    return ground > 0 ? std::optional<std::size_t>(0) : std::nullopt;
}

std::size_t Trace::stopsThrough(std::size_t step, StepSize size) const {
    if (size == StepSize::Line) return step + 1;
    const auto& stops = size == StepSize::Pixel ? pixelStops : phaseStops;
    return std::upper_bound(stops.begin(), stops.end(), step) - stops.begin();
}

std::size_t Trace::stop(std::size_t count, StepSize size) const {
    if (count == 0) return 0;
    if (count > stopsThrough(lastStep(), size)) return lastStep();
    if (size == StepSize::Line) return count - 1;
    return (size == StepSize::Pixel ? pixelStops : phaseStops)[count - 1];
}

std::size_t Trace::previousStop(std::size_t step, StepSize size) const {
    return step == 0 ? 0 : stop(stopsThrough(step - 1, size), size);
}

std::size_t Trace::nextStop(std::size_t step, StepSize size) const {
    return stop(stopsThrough(step, size) + 1, size);
}

std::size_t Trace::stretchBegin(std::size_t step, StepSize size) const {
    return step == 0 || stopsThrough(step - 1, size) == 0 ? 0 : previousStop(step, size) + 1;
}

std::size_t Trace::bytes() const {
    std::size_t total = steps.size() * sizeof(Step) + changes.end() + pixels.runs().size() * sizeof(PixelRun) +
                        (pixelStops.size() + phaseStops.size()) * sizeof(std::uint32_t);
    for (const Checkpoint& checkpoint : checkpoints) total += checkpoint.state.bytes();
    for (const Additions& column : additions) total += column.times.size() * sizeof(ChangeId);
    return total;
}

}  // namespace pixelstep
