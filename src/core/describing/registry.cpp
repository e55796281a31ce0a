#include "core/describing/registry.hpp"

#include <tuple>

#include "core/base/error.hpp"
#include "core/base/strings.hpp"
#include "core/base/unicode.hpp"

namespace pixelstep {
namespace {

std::vector<const Algorithm*>& registry() {
    static std::vector<const Algorithm*> algorithms;
    return algorithms;
}

}  // namespace

Registration::Registration(Algorithm algorithm) : algorithm_(std::move(algorithm)) {
    if (!algorithm_.mistakes.empty()) {
        std::vector<std::string> names{"none"};
        for (const Mistake& mistake : algorithm_.mistakes) names.push_back(mistake.name);
        algorithm_.parameters.push_back(Parameter::choice("mistake", std::move(names)));
    }
    const auto comesFirst = [](const Algorithm* a, const Algorithm* b) {
        return std::tie(a->order, a->id) < std::tie(b->order, b->id);
    };
    registry().insert(std::upper_bound(registry().begin(), registry().end(), &algorithm_, comesFirst), &algorithm_);
}

const std::vector<const Algorithm*>& allAlgorithms() {
    return registry();
}

const Algorithm& findAlgorithm(std::string_view id) {
    const std::string wanted = toLower(trim(toPlainAscii(id)));
    std::vector<std::string> ids;
    for (const Algorithm* algorithm : registry()) {
        if (algorithm->id == wanted) return *algorithm;
        ids.push_back(algorithm->id);
    }
    throw InputError("unknown-algorithm", {excerpt(id), nearestName(wanted, ids)});
}

}  // namespace pixelstep
