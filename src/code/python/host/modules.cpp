#include "code/python/host/modules.hpp"

#include <algorithm>

#include "text/embedded.hpp"

namespace pixelstep::code::python {
namespace {

/// dotted_name = name ("." name)*
std::string dottedNameAt(Tokens tokens) {
    std::string name;
    for (std::size_t i = 0; i < tokens.size() && (i % 2 == 0 || isAt(tokens, i, ".")); ++i) name += tokens[i].spelling;
    return name;
}

/// What is taken from a package may be a module too.
std::vector<std::string> modulesNamedBy(Tokens statement) {
    const std::size_t keyword = findOutermost(statement, "import");
    if (keyword == statement.size()) return {};
    const std::string package = keyword > 0 ? dottedNameAt(statement.subspan(1)) : "";
    std::vector<std::string> names{package};
    for (const Tokens item : splitAtCommas(statement.subspan(keyword + 1))) {
        names.push_back((package.empty() ? "" : package + ".") + dottedNameAt(item));
    }
    return names;
}

}  // namespace

std::optional<std::string_view> libraryNamed(std::string_view name) {
    std::string path = "code/python/" + std::string(name);
    std::replace(path.begin(), path.end(), '.', '/');
    for (const EmbeddedFile& file : embeddedAssets()) {
        if (file.name.starts_with(path) && (file.name == path + ".py" || file.name == path + "/__init__.py"))
            return file.bytes;
    }
    return std::nullopt;
}

std::optional<std::string> neighbourNamed(const Source& source, std::string_view name) {
    const std::string file = std::string(name) + ".py";
    if (!source.neighbour || name.find_first_of("/\\.:") != std::string_view::npos || file == source.name)
        return std::nullopt;
    std::optional<std::string> text = source.neighbour(file);
    // Courses hand out Zelle's graphics.py to be kept beside the program. Ours stands in for it.
    if (text && name == "graphics" && text->find("class GraphWin") != std::string::npos) return std::nullopt;
    return text;
}

std::string libraryImportsOf(const Source& source, const Script& script) {
    std::set<std::string> names;
    for (const Statement* statement : script.all()) {
        if (statement->kind != Statement::Kind::Declaration) continue;
        for (const std::string& name : modulesNamedBy(statement->tokens)) names.insert(name);
    }
    std::string imports;
    for (const std::string& name : names) {
        if (libraryNamed(name) && !neighbourNamed(source, name.substr(0, name.find('.'))))
            imports += "__import__('" + name + "')\n";
    }
    return imports;
}

}  // namespace pixelstep::code::python
