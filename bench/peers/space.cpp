// A torus of 101,124 triangles that fills the height of an 800×600 picture.

#include "space.hpp"

#include "core/describing/registry.hpp"

namespace pixelstep {
namespace {

Entrant ourEntrant(const Input& input) {
    const auto picture = std::make_shared<Framebuffer>(input.point("size").x, input.point("size").y);
    const auto render = [input, picture](std::size_t /*shapes*/) {
        // A hierarchy is kept while its mesh has an owner. Under a new one, it must be built again.
        Input fresh = input;
        fresh.edit("mesh").asset = {std::make_shared<int>(), input.setting("mesh").asset.get()};
        draw(fresh, *picture);
    };
    return {"ours", [] {}, render, [picture](int x, int y) { return picture->at(x, y); }};
}

}  // namespace

std::vector<Contest> spaceContests() {
    const std::vector<std::string> scene{"mesh=torus:318", "size=800x600", "pitch=55", "distance=2.6"};
    const Input shaded(findAlgorithm("shade.phong"), scene);
    const Input traced(findAlgorithm("ray.trace"), scene);
    return {
        {"triangles",
         "triangles",
         2,
         Contest::Likeness::Shading,
         {800, 600},
         1,
         {ourEntrant(shaded), llvmpipeEntrant(shaded)}},
        {"rays", "rays", 0.6, Contest::Likeness::Shading, {800, 600}, 1, {ourEntrant(traced), embreeEntrant(traced)}}};
}

}  // namespace pixelstep
