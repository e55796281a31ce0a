#pragma once

#include "core/showing/scene.hpp"

namespace pixelstep {

struct LinkedList {
    struct Node {
        std::size_t id;  ///< Twins in different lists share it.
        Value name;
        Value note;  ///< Written under the name, unless empty.
        Role role;
        bool isCurrent;
        bool closesRing;  ///< It leads back to the first node of its ring, and another ring may follow.
    };
    std::string heading;
    std::vector<Node> nodes;
};

/// Each list as a chain of names. The current node is lit, and its twins in the other lists are framed.
void drawLinkedLists(std::string title, const std::vector<LinkedList>& lists, Scene& scene);

}  // namespace pixelstep
