#include "code/cpp/library/library.hpp"

#include <algorithm>
#include <cctype>
#include <mutex>

#include "code/cpp/compile/unit.hpp"
#include "code/cpp/front/preprocessor.hpp"
#include "text/embedded.hpp"

namespace pixelstep::code::cpp {
namespace {

/// One file of the libraries. It is parsed when first needed, and then never changes.
struct File {
    Macros macros;
    std::unique_ptr<Syntax> syntax;
    std::map<std::string, std::vector<const Node*>, std::less<>> declarations;

    explicit File(const std::string& name) {
        Tokens tokens =
            preprocess({name, std::string(embeddedFile(embeddedAssets(), "code/cpp/" + name + ".h"))}, macros).tokens;
        for (Token& token : tokens) {
            token.line = 0;
            token.isForeign = true;
        }
        syntax = std::make_unique<Syntax>(
            tokens,
            KnownNames{{"size_t", "string"},
                       {"vector", "list", "pair", "less", "initializer_list", "stack", "deque", "map"}},
            false);
        for (const Node& node : syntax->root().children) index(node, node);
    }

    void index(const Node& part, const Node& whole) {
        if (part.is("template_declaration")) return index(part.children.back(), whole);
        if (const Node* name = part.find("name")) declarations[plainName(*name)].push_back(&whole);
        if (part.is("enum_specifier")) {
            for (const Node& enumerator : part["body"].children) index(enumerator, whole);
        }
        for (const auto& [declarator, initializer] : declaratorsOf(part))
            declarations[plainName(*nameIn(declarator))].push_back(&whole);
    }
};

const File& fileNamed(const std::string& name) {
    static std::mutex mutex;
    static std::map<std::string, File> files;
    const std::lock_guard lock(mutex);
    return files.try_emplace(name, name).first->second;
}

std::string withoutBlanks(std::string text) {
    std::erase_if(text, [](char letter) { return letter == ' ' || letter == '\t'; });
    return text;
}

}  // namespace

Library::Library(const Source& source) : isC_(languageOf(source) == SourceLanguage::C) {
    const std::string text = withoutBlanks(source.text);
    const auto has = [&](const auto&... signs) { return ((text.find(signs) != std::string::npos) || ...); };
    opensStd_ = has("usingnamespacestd");
    // Visual C++ and Turbo C++ are happy with C++ in a file called .c.
    isC_ = isC_ && !opensStd_ && !has("<iostream");

    // Three libraries are called graphics.h. Borland's `initgraph` takes addresses, and the others' a size.
    const bool isGl = has("glBegin(", "glutInit", "glVertex");
    const bool isEge = has("ege.h", "EGERGB", "is_run(", "delay_fps(", "INIT_RENDERMANUAL", "setinitmode(", "color_t");
    const bool isEasyX =
        isEge || has("easyx.h", "setlinecolor(", "setfillcolor(") || (has("initgraph(") && !has("initgraph(&"));
    const bool isBorland =
        !isEasyX && (has("graphics.h", "GRAPHICS.H", "initgraph(", "initwindow(") || (has("putpixel(") && !isGl));
    const bool isMfc = has("CDC", "CClientDC", "CPaintDC", "afx", "Afx", "CPoint");
    const bool isWindows = isMfc || isEasyX || has("windows.h", "Windows.h", "HDC", "WinMain");

    uses_ = {{"ege", isEge, false},         {"easyx", isEasyX, false},
             {"borland", isBorland, false}, {"glut", isGl, false},
             {"glfw", has("glfw"), false},  {"qt", has("QPainter", "QImage", "QPoint", "#include<Q"), false},
             {"mfc", isMfc, false},         {"windows", isWindows, false},
             {"conio", true, false},        {"stage", true, false}};
    if (!isC_) {
        for (const char* file : {"overloads", "streams", "string", "containers", "algorithm"})
            uses_.push_back({file, true, true});
    }
    uses_.push_back({"c", true, true});
    std::stable_partition(uses_.begin(), uses_.end(), [](const Use& use) { return use.isMeant; });
    // Where none is meant, a lone `line` is most likely Borland's.
    std::erase_if(uses_, [](const Use& use) { return !use.isMeant && (use.file == "ege" || use.file == "easyx"); });
}

Macros Library::macros() const {
    Macros macros;
    for (const Use& use : uses_) {
        if (use.isMeant) macros.add(fileNamed(use.file).macros);
    }
    return macros;
}

KnownNames Library::knownNames() const {
    KnownNames names;
    for (const Use& use : uses_) {
        if (!use.isMeant) continue;
        const KnownNames& known = fileNamed(use.file).syntax->known();
        // Not the parameters of its templates, which are single letters.
        std::copy_if(known.types.begin(), known.types.end(), std::inserter(names.types, names.types.end()),
                     [](const std::string& name) { return name.size() > 1; });
        names.templates.insert(known.templates.begin(), known.templates.end());
    }
    return names;
}

// Overloads add up across the standard files, and across a course library and the one that it builds on.
std::vector<const Node*> Library::declarationsOf(std::string_view name) const {
    std::vector<const Node*> found;
    for (const Use& use : uses_) {
        if (!use.isMeant && (!found.empty() || name.starts_with("operator"))) break;
        const auto& declarations = fileNamed(use.file).declarations;
        const auto entry = declarations.find(name);
        if (entry == declarations.end()) continue;
        const Node& first = *entry->second[0];
        const bool isFunction = first.is("function_definition", "template_declaration") ||
                                (first.find("declarator") != nullptr && declaresFunction(first["declarator"]));
        if (found.empty() || isFunction) found.insert(found.end(), entry->second.begin(), entry->second.end());
        if (!isFunction) break;
    }
    return found;
}

bool Library::yields(std::string_view name) const {
    if (name.starts_with("operator")) return false;
    for (const Use& use : uses_) {
        if (fileNamed(use.file).declarations.contains(name))
            return isC_ || !use.isMeant || (use.isStandard && !opensStd_) || use.file == "conio";
    }
    return true;
}

}  // namespace pixelstep::code::cpp
