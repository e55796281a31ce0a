#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>

#include "subjects/vectors.hpp"

namespace pixelstep::space {

/// The diffuse colours in the MTL files that an OBJ file names. Meshes are often passed on without those files, so
/// one that cannot be read only leaves its colours out.
class Materials {
public:
    explicit Materials(std::string objPath) : objPath_(std::move(objPath)) {}

    /// `names` is the rest of an `mtllib` line: several names, or one with spaces in it.
    void addLibraries(std::string_view names);
    std::optional<Vec3> colorOf(std::string_view material) const;

private:
    /// Whether there is such a file.
    bool addLibrary(std::string name);
    void readLibrary(std::string_view text);

    std::string objPath_;
    std::set<std::string> librariesRead_;
    std::size_t searches_ = 0;
    std::map<std::string, Vec3> colors_;
};

}  // namespace pixelstep::space
