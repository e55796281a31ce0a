#include "study/code/code_sides.hpp"

#include "core/error.hpp"
#include "core/runs_source.hpp"
#include "study/code/code_input.hpp"

namespace pixelstep {

std::vector<Input> inputsWithCode(const std::vector<std::string>& sides, const std::vector<std::string>& shared,
                                  const OwnCode& own) {
    if (sides.size() > 1) throw InputError("compare.jobs", {sides[0], sides[1]});
    return {inputForCode(own, shared)};
}

SideSpecs specsWithCode(const std::vector<Input>& inputs) {
    return runsSource(inputs.front().algorithm()) ? SideSpecs{{ownCodeId}, {}} : specsOf(inputs);
}

}  // namespace pixelstep
