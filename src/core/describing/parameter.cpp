#include "core/describing/parameter.hpp"

#include <algorithm>
#include <cmath>

#include "core/base/error.hpp"
#include "core/base/numbers.hpp"
#include "core/base/strings.hpp"
#include "core/base/unicode.hpp"
#include "core/describing/asset.hpp"

namespace pixelstep {
namespace {

using Kind = Parameter::Kind;

std::vector<double> checkedNumbers(const Parameter& parameter, std::string_view text) {
    std::vector<double> numbers = parseNumbers(text);
    for (const double number : numbers) {
        if (number < parameter.least || number > parameter.most) {
            throw InputError("out-of-range",
                             {exactText(number), exactText(parameter.least), exactText(parameter.most)});
        }
        if (parameter.unit > 0 && std::fmod(number, parameter.unit) != 0) {
            throw InputError(parameter.unit == 1 ? "not-whole" : "not-a-multiple",
                             {exactText(number), exactText(parameter.unit)});
        }
    }
    return numbers;
}

Setting parseTuple(const Parameter& parameter, std::string_view text, std::size_t count) {
    Setting setting;
    setting.numbers = checkedNumbers(parameter, text);
    if (setting.numbers.size() != count) {
        throw InputError("number-count",
                         {std::to_string(count), std::to_string(setting.numbers.size()), parameter.defaultText});
    }
    return setting;
}

Setting parseWindow(const Parameter& parameter, std::string_view text) {
    Setting setting = parseTuple(parameter, text, 4);
    std::vector<double>& corners = setting.numbers;
    if (corners[0] > corners[2]) std::swap(corners[0], corners[2]);
    if (corners[1] > corners[3]) std::swap(corners[1], corners[3]);
    return setting;
}

Setting parsePolygon(const Parameter& parameter, std::string_view text) {
    Setting setting;
    const std::string plain = toPlainAscii(text);
    for (const std::string_view ring : split(plain, "/")) {
        const std::vector<double> numbers = checkedNumbers(parameter, ring);
        if (numbers.empty()) continue;
        if (numbers.size() % 2 != 0) throw InputError("odd-count", {excerpt(trim(ring))});
        if (numbers.size() < 6) throw InputError("too-few-vertices", {std::to_string(numbers.size() / 2)});
        setting.numbers.insert(setting.numbers.end(), numbers.begin(), numbers.end());
        setting.ringEnds.push_back(setting.numbers.size() / 2);
        if (setting.ringEnds.back() > limits::vertices) limits::refuse("vertices", limits::vertices);
    }
    const bool isOptional = parameter.defaultText.empty();
    if (setting.ringEnds.empty() && !isOptional) throw InputError("too-few-vertices", {"0"});
    return setting;
}

Setting parseList(const Parameter& parameter, std::string_view text) {
    Setting setting;
    setting.numbers = checkedNumbers(parameter, text);
    const bool arePoints = parameter.kind == Kind::Points;
    if (arePoints && setting.numbers.size() % 2 != 0) throw InputError("odd-count", {excerpt(trim(text))});
    const std::size_t count = setting.numbers.size() / (arePoints ? 2 : 1);
    if (count > limits::vertices) limits::refuse("vertices", limits::vertices);
    if (count < parameter.leastCount) {
        throw InputError(arePoints ? "too-few-points" : "too-few-numbers",
                         {std::to_string(parameter.leastCount), std::to_string(count)});
    }
    if (arePoints) setting.ringEnds = {count};
    return setting;
}

Setting parseSize(const Parameter& parameter, std::string_view text) {
    std::string numbers = toLower(toPlainAscii(text));
    std::replace(numbers.begin(), numbers.end(), 'x', ',');
    return parseTuple(parameter, numbers, 2);
}

Setting parseAsset(const Parameter& parameter, std::string_view text) {
    Setting setting;
    setting.word = trim(text);
    setting.asset = readAsset(parameter.assetKind, setting.word);
    return setting;
}

Setting parseChoice(const Parameter& parameter, std::string_view text) {
    Setting setting;
    setting.word = toLower(trim(toPlainAscii(text)));
    const auto& choices = parameter.choices;
    if (std::find(choices.begin(), choices.end(), setting.word) == choices.end()) {
        throw InputError("unknown-choice", {excerpt(text), nearestName(setting.word, choices), join(choices, ", ")});
    }
    return setting;
}

std::string formatPolygon(const Setting& setting) {
    std::string text;
    std::size_t vertex = 0;
    for (const std::size_t ringEnd : setting.ringEnds) {
        if (vertex > 0) text += " /";
        for (; vertex < ringEnd; ++vertex) {
            if (vertex > 0) text += ' ';
            text += exactText(setting.numbers[2 * vertex]) + "," + exactText(setting.numbers[2 * vertex + 1]);
        }
    }
    return text;
}

}  // namespace

Parameter::Parameter(std::string parameterName, Kind parameterKind, std::string initial)
    : name(std::move(parameterName)), kind(parameterKind), defaultText(std::move(initial)) {
    if (kind == Kind::Radius || kind == Kind::Radii) least = 0;
    if (kind == Kind::Size) *this = within(1, limits::imageSide);
}

Parameter Parameter::choice(std::string name, std::vector<std::string> choices) {
    Parameter parameter(std::move(name), Kind::Choice, choices.front());
    parameter.choices = std::move(choices);
    return parameter;
}

Parameter Parameter::asset(std::string name, std::string kind, std::string initial) {
    Parameter parameter(std::move(name), Kind::Asset, std::move(initial));
    parameter.assetKind = std::move(kind);
    return parameter;
}

Parameter Parameter::sliding(double low, double high) const {
    Parameter parameter = within(low, high).real();
    parameter.hasSlider = true;
    return parameter;
}

Parameter Parameter::atLeast(std::size_t count) const {
    Parameter parameter = *this;
    parameter.leastCount = count;
    return parameter;
}

Parameter Parameter::within(double low, double high) const {
    Parameter parameter = *this;
    parameter.least = low;
    parameter.most = high;
    return parameter;
}

Parameter Parameter::inStepsOf(double step) const {
    Parameter parameter = *this;
    parameter.unit = step;
    return parameter;
}

Parameter Parameter::around(std::string pointParameter) const {
    Parameter parameter = *this;
    parameter.anchor = std::move(pointParameter);
    return parameter;
}

Setting Parameter::parse(std::string_view text) const {
    try {
        switch (kind) {
            case Kind::Number:
            case Kind::Radius: return parseTuple(*this, text, 1);
            case Kind::Point:
            case Kind::Radii: return parseTuple(*this, text, 2);
            case Kind::Window: return parseWindow(*this, text);
            case Kind::Polygon: return parsePolygon(*this, text);
            case Kind::Points:
            case Kind::Numbers: return parseList(*this, text);
            case Kind::Vector: return parseTuple(*this, text, 3);
            case Kind::Size: return parseSize(*this, text);
            case Kind::Choice: return parseChoice(*this, text);
            case Kind::Asset: return withinMemory([&] { return parseAsset(*this, text); });
        }
    } catch (const InputError& error) {
        throw error.at(name);
    }
    return {};
}

std::string Parameter::format(const Setting& setting) const {
    if (kind == Kind::Choice || kind == Kind::Asset) return setting.word;
    if (kind == Kind::Polygon || kind == Kind::Points) return formatPolygon(setting);
    std::vector<std::string> numbers;
    for (const double number : setting.numbers) numbers.push_back(exactText(number));
    return join(numbers, kind == Kind::Size ? "x" : (kind == Kind::Numbers ? " " : ","));
}

const char* Parameter::kindName() const {
    switch (kind) {
        case Kind::Number: return "number";
        case Kind::Point: return "point";
        case Kind::Radius: return "radius";
        case Kind::Radii: return "radii";
        case Kind::Window: return "window";
        case Kind::Polygon: return "polygon";
        case Kind::Points: return "points";
        case Kind::Numbers: return "numbers";
        case Kind::Vector: return "vector";
        case Kind::Size: return "size";
        case Kind::Choice: return "choice";
        case Kind::Asset: return assetKind.c_str();
    }
    return "";
}

}  // namespace pixelstep
