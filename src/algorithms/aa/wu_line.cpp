#include "algorithms/aa/wu_line.hpp"

#include "algorithms/aa/family.hpp"
#include "algorithms/line/mistakes.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep {
namespace {

const Registration registration(shadedLineAlgorithm("aa.wu-line", 700, [](const Input& in, auto& t) {
    wuLine(frameFor(in, t.visibleArea()), t);
}));

}  // namespace
}  // namespace pixelstep
