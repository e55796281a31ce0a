#pragma once

#include "algorithms/space/sketch.hpp"

namespace pixelstep::space {

/// A figure beside the canvas that shows the camera, its frustum and any lights from outside, closely framed.
class OutsideView : public Sketch {
public:
    /// What the camera looks at lies within `radius` of the origin.
    OutsideView(Scene& scene, const Input& input, const View& camera, double radius = 1);

    /// Renders a mesh under the marks. Like the next, it may depend on the input but not on the step.
    void showMesh(const Mesh& mesh);
    /// Renders under the marks whatever colour `colorAlong` finds along each line of sight.
    void showByRays(const std::function<Color(const Vec3& from, const Vec3& direction)>& colorAlong);

private:
    OutsideView(Figure& figure, const Input& input, const View& camera, double radius);
    void showLights();
    void showPicture(const std::function<void(Framebuffer&)>& render);

    Figure& figure_;
    const Input& input_;
};

}  // namespace pixelstep::space
