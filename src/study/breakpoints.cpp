#include "study/breakpoints.hpp"

#include <muParser.h>

#include "core/base/error.hpp"
#include "core/base/strings.hpp"
#include "core/base/unicode.hpp"
#include "core/describing/runs_source.hpp"
#include "core/tracing/player.hpp"

namespace pixelstep {
namespace {

/// Accepts what the pseudocode shows (=, ≠, ≤, ≥, and, or, u₁) as well as C's spelling.
std::string inParserSpelling(const std::string& condition) {
    std::string text = toPlainAscii(condition);
    const std::vector<std::pair<std::string, std::string>> spellings{
        {"≤", "<="},       {"≥", ">="},      {"≠", "!="}, {" and ", " && "}, {" or ", " || "},
        {" AND ", " && "}, {" OR ", " || "}, {"₁", "1"},  {"₂", "2"}};
    for (const auto& [from, to] : spellings) {
        for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from))
            text.replace(at, from.size(), to);
    }
    for (std::size_t at = text.find('='); at != std::string::npos; at = text.find('=', at + 1)) {
        const bool endsAnOperator = at > 0 && std::string_view("<>!=").find(text[at - 1]) != std::string_view::npos;
        if (!endsAnOperator && text[at + 1] != '=') text.insert(at, "=");
    }
    return text;
}

/// Not a number where the name has no value yet, so that comparisons with it are false.
double valueNamed(const std::string& name, const Moment& now) {
    const std::size_t dot = name.find('.');
    const Value value = now[std::string_view(name).substr(0, dot)];
    if (const auto* point = value.as<Vec2>()) return name.ends_with(".y") ? point->y : point->x;
    if (const auto* bits = value.as<Bits>()) {
        double asRead = 0;
        for (std::uint32_t bit = bits->width; bit-- > 0;) asRead = 10 * asRead + (bits->value >> bit & 1U);
        return asRead;
    }
    if (value.isNumber()) return value.number();
    if (now.trace().tables.find(name)) return static_cast<double>(now.rowCount(name));
    return name == "step" ? static_cast<double>(now.step()) : NAN;
}

void checkName(const std::string& name, const Trace& trace) {
    std::vector<std::string> known;
    for (const NameTable* names : {&trace.variables, &trace.tables}) {
        for (std::uint32_t id = 0; id < names->size(); ++id) {
            if ((*names)[id][0] != '_') known.emplace_back((*names)[id]);
        }
    }
    known.emplace_back("step");
    const std::string stem = name.ends_with(".x") || name.ends_with(".y") ? name.substr(0, name.size() - 2) : name;
    if (std::find(known.begin(), known.end(), stem) == known.end()) {
        throw InputError("condition.unknown-name", {excerpt(name), nearestName(name, known), join(known, ", ")});
    }
}

void markConditionHits(const std::string& condition, const Trace& trace, std::vector<bool>& hit) {
    mu::Parser parser;
    parser.DefineNameChars("0123456789_.abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ");
    parser.SetExpr(inParserSpelling(condition));
    std::vector<std::string> names;
    for (const auto& [name, address] : parser.GetUsedVar()) names.push_back(name);
    std::vector<double> values(names.size());
    for (std::size_t i = 0; i < names.size(); ++i) {
        checkName(names[i], trace);
        parser.DefineVar(names[i], &values[i]);
    }

    Player player(trace);
    for (std::size_t step = 0; step < trace.steps.size(); ++step) {
        bool changed = step == 0;
        for (std::size_t i = 0; i < names.size(); ++i) {
            const double value = valueNamed(names[i], player.seek(step));
            changed = changed || (value != values[i] && !(std::isnan(value) && std::isnan(values[i])));
            values[i] = value;
        }
        if (changed && std::abs(parser.Eval()) > 0) hit[step] = true;
    }
}

}  // namespace

void Breakpoints::toggleLine(const std::string& label) {
    if (lines.erase(label) == 0) lines.insert(label);
}

void Breakpoints::togglePixel(Point pixel) {
    if (std::erase(pixels, pixel) == 0) pixels.push_back(pixel);
}

std::vector<std::size_t> Breakpoints::hitsIn(const Trace& trace) const {
    if (empty()) return {};
    std::vector<bool> hit(trace.steps.size());
    try {
        if (!trim(condition).empty()) markConditionHits(condition, trace, hit);
    } catch (const mu::ParserError& error) {
        const std::string token(trim(error.GetToken()));
        if (token.empty()) throw InputError("condition.unfinished");
        throw InputError("condition.unexpected", {excerpt(token)});
    }

    const auto isOnMarkedLine = [&](std::size_t step) { return !lines.empty() && lines.contains(lineAt(trace, step)); };
    const auto writesMarkedPixel = [&](const PixelRun& run) {
        return std::any_of(pixels.begin(), pixels.end(), [&](Point pixel) { return run.contains(pixel); });
    };
    std::vector<std::size_t> hits;
    for (std::size_t step = 0; step < trace.steps.size(); ++step) {
        const auto runs = trace.runsOf(step, step);
        if (hit[step] || isOnMarkedLine(step) || std::any_of(runs.begin(), runs.end(), writesMarkedPixel))
            hits.push_back(step);
    }
    return hits;
}

std::optional<std::size_t> nextHit(const std::vector<std::size_t>& hits, std::size_t step, bool forwards) {
    if (forwards) {
        const auto after = std::upper_bound(hits.begin(), hits.end(), step);
        return after != hits.end() ? std::optional(*after) : std::nullopt;
    }
    const auto notBefore = std::lower_bound(hits.begin(), hits.end(), step);
    return notBefore != hits.begin() ? std::optional(*(notBefore - 1)) : std::nullopt;
}

}  // namespace pixelstep
