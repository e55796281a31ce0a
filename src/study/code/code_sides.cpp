#include "study/code/code_sides.hpp"

#include "core/base/error.hpp"
#include "core/describing/runs_source.hpp"
#include "study/code/code_input.hpp"

namespace pixelstep {

// The program stands in a comparison as its reference does, so each of these swaps the two round the plain function.

std::vector<Input> inputsWithCode(const std::vector<std::string>& sides, const std::vector<std::string>& shared,
                                  const OwnCode& own) {
    const auto loaded = std::make_shared<LoadedCode>(own);
    if (sides.size() == 1) return {inputForCode(loaded, shared)};
    if (loaded->reference() == nullptr) throw InputError("code.compare-needs-job");

    std::vector<std::string> plain = sides;
    for (std::string& side : plain) {
        if (isCodeSide(side)) side.replace(0, std::string_view(ownCodeId).size(), loaded->reference()->id);
    }
    std::vector<Input> inputs = inputsForSides(plain, shared);
    for (std::size_t i = 0; i < sides.size(); ++i) {
        if (isCodeSide(sides[i])) inputs[i] = inputForCode(loaded, inputs[i].assignments());
    }
    return inputs;
}

SideSpecs specsWithCode(const std::vector<Input>& inputs) {
    std::vector<Input> plain;
    for (const Input& input : inputs) {
        const bool isCode = runsSource(input.algorithm());
        if (isCode && codeIn(input).reference() == nullptr) return {{ownCodeId}, {}};
        plain.push_back(isCode ? referenceInputOf(input) : input);
    }
    SideSpecs specs = specsOf(plain);
    for (std::size_t i = 0; i < inputs.size(); ++i)
        specs.sides[i].replace(0, plain[i].algorithm().id.size(), inputs[i].algorithm().id);
    return specs;
}

bool isCodeSide(const std::string& side) {
    return side.substr(0, side.find(':')) == ownCodeId;
}

}  // namespace pixelstep
