#pragma once

#include "algorithms/space/family.hpp"
#include "algorithms/texture/skin.hpp"
#include "core/tracing/silent_tracer.hpp"

namespace pixelstep::space {

/// For marks and terms that do part of an algorithm's work again.
using Uncounted = SilentTracer<Framebuffer>;

/// The description that the texture algorithms start from. `own` are the parameters that only this one has.
Algorithm textureAlgorithm(std::string id, std::string job, int order, const std::vector<Parameter>& own, Runner run);

/// The picture that `image` names; or else the mesh's own; or else the built-in one that is named here.
Skin skinOf(const Input& input, const char* builtIn = "tiles:32");

/// The triangle's corners on the screen and in the texture, and the texture's size.
void addFragmentTerms(const Fragment& fragment, const Skin& skin, Terms& terms);
/// The colours of a texel and of its neighbours to the right, above, and both.
void addTexelTerms(const Framebuffer& texture, Point low, Terms& terms);

}  // namespace pixelstep::space
