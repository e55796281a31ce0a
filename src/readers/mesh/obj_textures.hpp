#pragma once

#include "readers/mesh/materials.hpp"

namespace pixelstep::space {

/// What an OBJ file says of textures: its `vt` lines, the corners that use them, and each face's material. A fault in
/// them is kept in the mesh and not thrown, since it matters only to those who draw the texture.
class ObjTextures {
public:
    explicit ObjTextures(std::string objPath) : objPath_(std::move(objPath)) {}

    /// `rest` follows the keyword `vt`.
    void addCoordinates(std::string_view rest, std::size_t line);
    /// `number` stands between the corner's slashes, and may be empty.
    void addCorner(std::string_view number, std::size_t line);
    void useMaterial(std::string_view name, Mesh::Index firstFace) { runs_.push_back({std::string(name), firstFace}); }

    void putOn(Mesh& mesh, const Materials& materials);

private:
    /// Faces that share a material, up to the next run's first.
    struct Run {
        std::string material;
        Mesh::Index firstFace;
    };

    void noteFault(const InputError& fault, std::size_t line);
    void putCoordinatesOn(Mesh& mesh);

    std::string objPath_;
    std::vector<Vec2> coordinates_;
    std::vector<Mesh::Index> corners_;  ///< Indices into `coordinates_`.
    std::vector<Run> runs_{{"", 0}};
    double highestNumber_ = 0;
    std::size_t lineOfHighest_ = 0;
    std::optional<InputError> fault_;
};

}  // namespace pixelstep::space
