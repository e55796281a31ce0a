#include "readers/mesh/materials.hpp"

#include <tiny_obj_loader.h>

#include <sstream>

#include "core/base/error.hpp"
#include "core/base/progress.hpp"
#include "core/base/strings.hpp"
#include "io/files.hpp"
#include "io/text_decoding.hpp"
#include "readers/mesh/mesh_files.hpp"

namespace pixelstep::space {
namespace {

namespace fs = std::filesystem;

/// Models are mostly made on systems where a name's letter case does not matter.
std::optional<fs::path> findFile(const fs::path& folder, const std::string& name) {
    std::error_code problem;
    if (fs::is_regular_file(folder / toPath(name), problem)) return folder / toPath(name);
    for (fs::directory_iterator entry(folder, problem); !problem && entry != fs::directory_iterator();
         entry.increment(problem)) {
        if (toLower(fromPath(entry->path().filename())) == toLower(name) && entry->is_regular_file(problem))
            return entry->path();
    }
    return std::nullopt;
}

/// The file that another file names.
std::optional<fs::path> findNamedBy(const std::string& namer, std::string name) {
    std::erase(name, '"');
    std::replace(name.begin(), name.end(), '\\', '/');
    const fs::path folder = toPath(namer).has_parent_path() ? toPath(namer).parent_path() : ".";
    // A full path was meant for its author's computer.
    const bool isFull = name.starts_with('/') || name.find(':') != std::string::npos;
    std::optional<fs::path> file = isFull ? std::nullopt : findFile(folder, name);
    if (const std::size_t cut = name.find_last_of("/:"); !file && cut != std::string::npos)
        file = findFile(folder, name.substr(cut + 1));
    return file;
}

/// A # may be part of a material's name, or begin a comment.
template <class Entry>
const Entry* entryFor(std::string_view material, const std::map<std::string, Entry>& entries) {
    for (const std::string& name : {std::string(material), contentOf(material)}) {
        if (const auto found = entries.find(name); found != entries.end()) return &found->second;
    }
    return nullptr;
}

/// The statements that decide a colour or a texture, spelt as tinyobjloader needs them.
std::string plainStatements(std::string_view text) {
    constexpr std::size_t mostMaterials = 20'000;
    std::string plain;
    std::size_t materials = 0;
    for (LineReader lines(text); !lines.atEnd();) {
        const std::string_view line = trim(lines.next());
        const std::string keyword = toLower(line.substr(0, line.find_first_of(whitespace)));
        const std::string_view rest = trim(line.substr(keyword.size()));
        if (keyword == "newmtl" && ++materials > mostMaterials) break;
        // The library cannot tell a missing colour from black.
        if (keyword == "newmtl") plain += "newmtl " + std::string(rest) + "\nKd -1 -1 -1\n";
        if (keyword == "map_kd") plain += "map_Kd " + std::string(trim(rest.substr(0, rest.find(" #")))) + '\n';
        if (keyword != "kd") continue;
        std::string levels = contentOf(rest);
        if (levels.find('.') == std::string::npos) std::replace(levels.begin(), levels.end(), ',', '.');
        if (levels.empty() || levels.find_first_not_of("0123456789.+-eE \t") != std::string::npos) continue;
        // One level alone is a grey.
        plain += "Kd " + levels + ' ' + levels + ' ' + levels + '\n';
    }
    return plain;
}

}  // namespace

void Materials::addLibraries(std::string_view names) {
    if (addLibrary(std::string(names))) return;
    bool isFound = false;
    const std::string withoutComment = contentOf(names);
    for (const std::string_view name : split(withoutComment)) isFound = addLibrary(std::string(name)) || isFound;
    // The two files may have been renamed together.
    if (!isFound && !addLibrary(fromPath(toPath(objPath_).stem()) + ".mtl") && !withoutComment.empty())
        fault_ = InputError("mesh.no-library", {excerpt(names)});
}

bool Materials::addLibrary(const std::string& name) {
    constexpr std::size_t mostSearches = 256;
    if (librariesRead_.contains(name)) return true;
    if (++searches_ > mostSearches) return false;

    const std::optional<fs::path> file = findNamedBy(objPath_, name);
    if (!file) return false;

    librariesRead_.insert(name);
    try {
        readLibrary(fromPath(*file));
    } catch (const InputError& error) {
        if (Progress::isCancellation(error)) throw;
        // The mesh is still worth showing.
        fault_ = error;
    }
    return true;
}

void Materials::readLibrary(const std::string& path) {
    const std::string text = readTextFile(path);
    if (trim(text).empty()) throw InputError("mesh.empty-library", {path});
    std::istringstream statements(plainStatements(text));
    std::map<std::string, int> places;
    std::vector<tinyobj::material_t> materials;
    std::string ignored;
    tinyobj::LoadMtl(&places, &materials, &statements, &ignored, &ignored);
    for (const tinyobj::material_t& material : materials) {
        if (!material.diffuse_texname.empty()) {
            const tinyobj::texture_option_t& options = material.diffuse_texopt;
            pictures_[material.name] = {material.diffuse_texname,
                                        path,
                                        {options.scale[0], options.scale[1]},
                                        {options.origin_offset[0], options.origin_offset[1]}};
            pictures_.try_emplace(contentOf(material.name), pictures_[material.name]);
        }
        const Vec3 rgb(material.diffuse[0], material.diffuse[1], material.diffuse[2]);
        // Black under a texture only stands in for it.
        const bool isGiven = rgb.x >= 0 && rgb.y >= 0 && rgb.z >= 0;
        if (!isGiven || (rgb == Vec3(0) && !material.diffuse_texname.empty())) continue;
        colors_[material.name] = toRgb(toColor(rgb));
        colors_.try_emplace(contentOf(material.name), colors_[material.name]);
    }
}

std::optional<Vec3> Materials::colorOf(std::string_view material) const {
    const Vec3* color = entryFor(material, colors_);
    return color != nullptr ? std::optional(*color) : std::nullopt;
}

const Materials::Picture* Materials::pictureOf(std::string_view material) const {
    return entryFor(material, pictures_);
}

std::string Materials::Picture::path() const {
    const std::optional<fs::path> file = findNamedBy(library, name);
    if (!file) throw InputError("mesh.no-texture", {name}).at(library);
    return fromPath(*file);
}

}  // namespace pixelstep::space
