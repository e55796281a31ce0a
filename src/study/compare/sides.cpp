#include "study/compare/sides.hpp"

#include "core/base/error.hpp"
#include "core/base/strings.hpp"
#include "core/base/unicode.hpp"
#include "core/describing/registry.hpp"
#include "core/describing/runs_source.hpp"
#include "text/embedded.hpp"
#include "text/own_words.hpp"
#include "text/text_file.hpp"
#include "text/texts.hpp"

namespace pixelstep {
namespace {

std::string nameAssigned(const std::string& assignment) {
    const std::string plain = toLower(toPlainAscii(assignment));
    return std::string(trim(plain.substr(0, plain.find('='))));
}

/// Cuts at each colon that comes before an assignment, so that a path such as C:\a.png stays whole.
std::vector<std::string> splitOptions(const std::string& side) {
    std::vector<std::string> parts;
    for (const std::string_view part : split(side, ":")) {
        if (parts.size() > 1 && part.find('=') == std::string_view::npos) {
            parts.back().append(":").append(part);
        } else {
            parts.emplace_back(part);
        }
    }
    if (parts.empty()) throw InputError("no-algorithm");
    return parts;
}

/// Puts the values of "example=NAME" in its place, at the front.
std::vector<std::string> withExamplesSpeltOut(const std::vector<const Algorithm*>& algorithms,
                                              const std::vector<std::string>& shared) {
    std::vector<std::string> all;
    for (const std::string& assignment : shared) {
        if (nameAssigned(assignment) != "example") {
            all.push_back(assignment);
            continue;
        }
        const std::string name = toLower(assignment.substr(assignment.find('=') + 1));
        const Algorithm* owner = algorithms.front();
        for (const Algorithm* algorithm : algorithms) {
            for (const Example& example : algorithm->examples) owner = example.name == name ? algorithm : owner;
        }
        const Input example(*owner, {assignment});
        const Input defaults(*owner);
        for (const Parameter& parameter : owner->parameters) {
            if (example.setting(parameter.name) == defaults.setting(parameter.name)) continue;
            all.insert(all.begin(), parameter.name + "=" + example.text(parameter.name));
        }
    }
    return all;
}

bool othersAgree(const std::vector<Input>& inputs, std::size_t side, const std::string& name) {
    return std::all_of(inputs.begin(), inputs.end(), [&](const Input& other) {
        return !other.has(name) || other.setting(name) == inputs[side].setting(name);
    });
}

}  // namespace

std::vector<Input> inputsForSides(const std::vector<std::string>& sides, const std::vector<std::string>& shared) {
    if (sides.size() < 2 || sides.size() > mostSides) throw InputError("compare.count", {std::to_string(sides.size())});
    std::vector<const Algorithm*> algorithms;
    for (const std::string& side : sides) {
        algorithms.push_back(&findAlgorithm(splitOptions(side).front()));
        if (algorithms.back()->job != algorithms.front()->job) {
            throw InputError("compare.jobs", {algorithms.front()->id, algorithms.back()->id});
        }
    }

    // The shape is the same on every side, even where the algorithms' own defaults are not.
    std::vector<std::string> common;
    for (const Parameter& parameter : algorithms.front()->parameters) {
        if (parameter.kind != Parameter::Kind::Choice) common.push_back(parameter.name + "=" + parameter.defaultText);
    }
    for (const std::string& assignment : withExamplesSpeltOut(algorithms, shared)) common.push_back(assignment);

    std::vector<Input> inputs;
    for (std::size_t i = 0; i < sides.size(); ++i) {
        std::vector<std::string> assignments;
        for (const std::string& assignment : common) {
            const auto takesIt = [&](const Algorithm* algorithm) {
                return algorithm->parameter(nameAssigned(assignment)) != nullptr;
            };
            // One that no side takes is passed on too, for `Input` to complain of.
            if (takesIt(algorithms[i]) || std::none_of(algorithms.begin(), algorithms.end(), takesIt))
                assignments.push_back(assignment);
        }
        const std::vector<std::string> own = splitOptions(sides[i]);
        assignments.insert(assignments.end(), own.begin() + 1, own.end());
        inputs.emplace_back(*algorithms[i], assignments);
    }
    return inputs;
}

std::vector<std::string> splitSides(const std::string& list) {
    std::vector<std::string> sides;
    for (const std::string_view part : split(list, ",")) {
        if (!sides.empty() && part.find_first_of("0123456789+-. ") == 0 &&
            sides.back().find('=') != std::string::npos) {
            sides.back().append(",").append(part);
        } else {
            sides.emplace_back(part);
        }
    }
    return sides;
}

SideSpecs specsOf(const std::vector<Input>& inputs) {
    SideSpecs specs;
    for (std::size_t side = 0; side < inputs.size(); ++side) {
        specs.sides.push_back(inputs[side].algorithm().id);
        for (const Parameter& parameter : inputs[side].algorithm().parameters) {
            const std::string assignment = parameter.name + "=" + inputs[side].text(parameter.name);
            if (!othersAgree(inputs, side, parameter.name)) {
                specs.sides.back() += ":" + assignment;
            } else if (std::find(specs.shared.begin(), specs.shared.end(), assignment) == specs.shared.end()) {
                specs.shared.push_back(assignment);
            }
        }
    }
    return specs;
}

std::string sideLetter(std::size_t side) {
    return {static_cast<char>('A' + side)};
}

std::string sideName(const std::vector<Input>& inputs, std::size_t side, Language language) {
    const Input& input = inputs[side];
    const Texts texts(language, input);
    std::string name = nameOf(input, texts);
    if (runsSource(input.algorithm())) return name;
    for (const Parameter& parameter : input.algorithm().parameters) {
        const std::string value = input.text(parameter.name);
        const bool isChoice = parameter.kind == Parameter::Kind::Choice;
        const bool isPlain = value == parameter.defaultText && (parameter.name == "mistake" || value == "auto");
        if (isPlain || (othersAgree(inputs, side, parameter.name) && parameter.name != "mistake")) continue;
        name += " · " +
                (isChoice ? texts["choice." + parameter.name + "." + value] : parameter.name + "=" + excerpt(value));
    }
    return name;
}

bool hasMistake(const Input& input) {
    return input.has("mistake") && input.choice("mistake") != "none";
}

std::vector<Input> besideTheRightOne(const Input& mistaken) {
    return {mistaken.with({"mistake=none"}), mistaken};
}

std::string Preset::text(const char* key, Language language) const {
    const auto& entries = TextFile::named("comparisons/" + name + ".toml").entries;
    const auto entry = entries.find(key);
    return entry == entries.end() ? "" : entry->second.byLanguage[static_cast<std::size_t>(language)].value_or("");
}

std::vector<Input> Preset::inputs() const {
    return inputsForSides(cellsOf(text("algorithms")), splitAssignments(text("input")));
}

std::vector<Preset> allPresets() {
    constexpr std::string_view folder = "comparisons/";
    std::vector<Preset> presets;
    for (const EmbeddedFile& file : embeddedAssets()) {
        if (!file.name.starts_with(folder)) continue;
        presets.push_back({std::string(file.name.substr(folder.size(), file.name.rfind('.') - folder.size()))});
    }
    return presets;
}

}  // namespace pixelstep
