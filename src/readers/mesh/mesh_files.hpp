#pragma once

#include <string>
#include <string_view>

#include "readers/mesh/mesh_building.hpp"

namespace pixelstep::space {

// Each is given a whole file, and throws an `InputError` that names the file, the line if it has any, and the cause.
MeshDraft readOff(std::string bytes, const std::string& path);
MeshDraft readObj(std::string bytes, const std::string& path);
MeshDraft readPly(std::string bytes, const std::string& path);
MeshDraft readStl(std::string bytes, const std::string& path);

/// Hands out the lines of a text, counts them, and reports the progress.
class LineReader {
public:
    explicit LineReader(std::string_view text) : unread_(text), size_(text.size()) {}

    bool atEnd() const { return unread_.empty(); }
    /// That of the latest line.
    std::size_t number() const { return std::max<std::size_t>(number_, 1); }

    std::string_view next();
    /// The `contentOf` the next line that has any; empty at the end.
    std::string nextContent();

private:
    std::string_view unread_;
    std::size_t size_;
    std::size_t number_ = 0;
};

/// A line of a mesh file in plain ASCII, without its comment and the space around it.
std::string contentOf(std::string_view line);
/// Throws an `InputError` that quotes the first word that is not a number.
std::vector<double> numbersOf(std::string_view content);

/// Throws an `InputError` unless the number is one of `count` vertices, numbered from 0.
Mesh::Index vertexIndex(double number, std::uint64_t count);

/// OBJ counts from 1, or back from the latest if negative. `Mesh::none` for a number that can name nothing.
Mesh::Index objIndex(double number, std::size_t soFar);

/// Colours run to 1 or to 255, and a file may not say which, so the brightest decides for all.
void scaleColors(Mesh& mesh);

}  // namespace pixelstep::space
