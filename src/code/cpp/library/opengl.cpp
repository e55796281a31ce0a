// OpenGL's functions and constants, declared from `ImmediateGl`'s tables when a program names them.

#include "code/cpp/compile/unit.hpp"
#include "code/cpp/library/natives.hpp"

namespace pixelstep::code::cpp {
namespace {

/// A name such as glVertex2iv ends with the type of its numbers, and a "v" if they come in an array.
struct Suffix {
    const Type* number;
    bool isArray;
};

Suffix suffixOf(std::string_view name, const Types& types) {
    for (const std::string_view family :
         {"glVertex", "glColor", "glRasterPos", "glWindowPos", "glNormal", "glTexCoord", "glRect", "glTranslate",
          "glRotate", "glScale", "glLoadMatrix", "glMultMatrix"}) {
        if (!name.starts_with(family)) continue;
        std::string_view suffix = name.substr(std::min(name.find_first_not_of("1234", family.size()), name.size()));
        const bool isArray = suffix.ends_with('v') || family.ends_with("Matrix");
        if (suffix.ends_with('v')) suffix.remove_suffix(1);
        static const std::map<std::string_view, const char*> names{
            {"b", "signed char"}, {"ub", "unsigned char"}, {"s", "short"}, {"us", "unsigned short"},
            {"i", "int"},         {"ui", "unsigned"},      {"f", "float"}, {"d", "double"}};
        if (const auto found = names.find(suffix); found != names.end()) return {types.builtIn(found->second), isArray};
    }
    return {name == "glViewport" || name.starts_with("glutInitWindow") ? types.int_ : types.double_, false};
}

Slot run(const ImmediateGl::Entry& entry, Suffix suffix, const NativeCall& call) {
    std::array<double, 16> numbers{};
    const std::size_t perArray = entry.arguments / std::max<std::size_t>(call.count(), 1);
    for (std::size_t index = 0; index < entry.arguments; ++index) {
        const Slot value =
            !suffix.isArray
                ? call[index]
                : call.runtime.memory.load(call.address(index / perArray) + index % perArray * suffix.number->size(),
                                           suffix.number->scalar);
        numbers.at(index) = suffix.number->isReal() ? value.real() : static_cast<double>(value.whole());
    }
    const PixelLog& log = call.runtime.stage.screen.log();
    const std::int64_t before = log.pixelsWritten();
    entry.run(call.runtime.gl, std::span(numbers).first(entry.arguments));
    call.runtime.work += 20 + 4 * (log.pixelsWritten() - before);
    return {};
}

}  // namespace

bool declareOpenGl(const std::string& name, Unit& unit) {
    if (const std::optional<std::int64_t> value = ImmediateGl::constant(name)) {
        unit.add(unit.library(), {Symbol::Kind::Constant, name, unit.types.int_}).value = Slot::whole(*value);
        return true;
    }
    const std::optional<ImmediateGl::Entry> entry = ImmediateGl::find(name);
    if (!entry) return false;

    const Suffix suffix = suffixOf(name, unit.types);
    Function& function = unit.newFunction({name});
    function.scope = &unit.library();
    function.isLibrary = true;
    function.returns = unit.types.void_;
    function.isVariadic = entry->arguments == 0;
    const std::size_t arrays = name.starts_with("glRect") ? 2 : 1;
    function.parameters.assign(suffix.isArray ? arrays : entry->arguments,
                               {"", suffix.isArray ? unit.types.pointerTo(suffix.number) : suffix.number});
    function.native = [entry = *entry, suffix](const NativeCall& call) { return run(entry, suffix, call); };
    unit.add(unit.library(), {Symbol::Kind::Functions, name}).functions.push_back(&function);
    return true;
}

}  // namespace pixelstep::code::cpp
