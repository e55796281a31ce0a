#pragma once

#include "study/code/own_code.hpp"
#include "study/compare/sides.hpp"

// `inputsForSides` and `specsOf`, for one side or several, of which any may be a student's program, named "code".

namespace pixelstep {

std::vector<Input> inputsWithCode(const std::vector<std::string>& sides, const std::vector<std::string>& shared,
                                  const OwnCode& own);
SideSpecs specsWithCode(const std::vector<Input>& inputs);
bool isCodeSide(const std::string& side);

}  // namespace pixelstep
