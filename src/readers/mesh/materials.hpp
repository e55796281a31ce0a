#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>

#include "subjects/mesh.hpp"

namespace pixelstep::space {

/// The diffuse colours and textures in the MTL files that an OBJ file names. Meshes are often passed on without those
/// files, so one that cannot be read only leaves its materials out.
class Materials {
public:
    /// What a `map_Kd` says.
    struct Picture {
        std::string name;     ///< As written.
        std::string library;  ///< The path of the MTL file.
        Vec2 scale;
        Vec2 offset;

        /// Throws an `InputError` if there is no such file.
        std::string path() const;
    };

    explicit Materials(std::string objPath) : objPath_(std::move(objPath)) {}

    /// `names` is the rest of an `mtllib` line: several names, or one with spaces in it.
    void addLibraries(std::string_view names);
    std::optional<Vec3> colorOf(std::string_view material) const;
    /// Null if it has none.
    const Picture* pictureOf(std::string_view material) const;
    /// Why a library that was named is not known.
    const std::optional<InputError>& fault() const { return fault_; }

private:
    /// Whether there is such a file.
    bool addLibrary(const std::string& name);
    void readLibrary(const std::string& path);

    std::string objPath_;
    std::set<std::string> librariesRead_;
    std::size_t searches_ = 0;
    std::map<std::string, Vec3> colors_;
    std::map<std::string, Picture> pictures_;
    std::optional<InputError> fault_;
};

}  // namespace pixelstep::space
