#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/describing/input.hpp"
#include "core/tracing/value.hpp"

namespace pixelstep {

/// A point of the input that can be dragged. Handles follow from the kinds of the parameters.
struct Handle {
    const Parameter* parameter = nullptr;
    std::size_t index = 0;  ///< Which vertex, corner or radius of the parameter.
    Vec2 at;
    std::string textKey;  ///< Its label, if the algorithm's text has this entry.
    Value shown;          ///< The label's argument.
};

std::vector<Handle> handlesOf(const Input& input);
/// Where a point parameter lies in the plane.
Vec2 placeOf(const Input& input, const std::string& point);
/// A polygon that is anchored to a window stands in for it, once it is given.
bool isReplaced(const Input& input, const Parameter& window);

// Each edit returns the changed input. It throws an `InputError` if the algorithm would not accept it.

/// Whole-number parameters move by whole pixels; real ones snap to multiples of `fineStep`.
Input withHandleMoved(Input input, const Handle& handle, Vec2 to, double fineStep = 1);

/// A place on a polygon's outline or a chain of points, as the handle that a new vertex there would have.
std::optional<Handle> placeOnOutline(const Input& input, Vec2 near, double reach);
Input withVertexAdded(Input input, const Handle& place);

bool canRemove(const Input& input, const Handle& handle);
/// A ring of three vertices goes altogether, unless it is the only one.
Input withVertexRemoved(Input input, const Handle& handle);

}  // namespace pixelstep
