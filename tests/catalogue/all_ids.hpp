#pragma once

#include <gtest/gtest.h>

#include "core/describing/algorithm.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep::test {

inline std::vector<std::string> allIds() {
    std::vector<std::string> ids;
    for (const Algorithm* algorithm : allAlgorithms()) ids.push_back(algorithm->id);
    return ids;
}

inline std::string testName(const testing::TestParamInfo<std::string>& info) {
    std::string name = info.param;
    std::replace_if(
        name.begin(), name.end(), [](char letter) { return letter == '.' || letter == '-'; }, '_');
    return name;
}

}  // namespace pixelstep::test
