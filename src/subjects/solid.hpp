#pragma once

#include <vector>

#include "subjects/vectors.hpp"

namespace pixelstep::space {

/// A tree of constructive solid geometry, as the asset "solid" delivers it. Children come before their parent, so
/// the root is last.
struct Solid {
    enum class Kind : std::uint8_t { Box, Sphere, Cylinder, Union, Intersection, Difference };

    struct Node {
        Kind kind = Kind::Box;
        // Of a primitive:
        Vec3 center{0};
        Vec3 half{0};  ///< Half its size along each axis.
        int axis = 1;  ///< A cylinder's.
        // Of an operation:
        std::size_t left = 0;
        std::size_t right = 0;

        bool isPrimitive() const { return kind < Kind::Union; }
    };

    std::vector<Node> nodes;
};

}  // namespace pixelstep::space
