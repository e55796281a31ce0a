#include "code/cpp/library/natives.hpp"

#include <set>

#include "code/cpp/compile/unit.hpp"
#include "code/cpp/machine/describer.hpp"

namespace pixelstep::code::cpp {
namespace {

Problem outsideSandbox(const std::string& what) {
    return {"unsupported.sandbox", {what}, 0, Problem::Blame::Unsupported};
}

void addMemoryNatives(Natives& natives) {
    natives["malloc"] = [](const NativeCall& call) {
        const Address block = call.runtime.memory.allocate(call.whole(0), Memory::Life::Heap);
        call.runtime.countBytes(call.whole(0) + 64);
        return Slot{block};
    };
    natives["__grow"] = [](const NativeCall& call) {
        call.runtime.memory.grow(call.address(0), call.whole(1));
        call.runtime.countBytes(call.whole(1));
        return Slot{};
    };
    natives["free"] = [](const NativeCall& call) {
        if (call.address(0) != 0) call.runtime.memory.release(call.address(0), Memory::Life::Heap);
        return Slot{};
    };
    natives["memmove"] = natives["memcpy"] = [](const NativeCall& call) {
        call.runtime.memory.copy(call.address(0), call.address(1), call.whole(2));
        call.runtime.countBytes(call.whole(2));
        return call[0];
    };
    natives["memset"] = [](const NativeCall& call) {
        call.runtime.memory.fill(call.address(0), static_cast<std::uint8_t>(call.whole(1)), call.whole(2));
        call.runtime.countBytes(call.whole(2));
        return call[0];
    };
    natives["strlen"] = [](const NativeCall& call) { return Slot{call.text(0).size()}; };
    natives["__needs_destruction"] = [](const NativeCall& call) {
        const Type* element = call.count() == 0 ? nullptr : call.site.types[0]->element;
        const Record* record = element == nullptr ? nullptr : element->innermost()->record;
        return Slot::truth(record != nullptr && record->needsDestruction);
    };
    natives["__bytes_from"] = [](const NativeCall& call) {
        return Slot::whole(call.runtime.memory.bytesFrom(call.address(0)));
    };
}

void addControlNatives(Natives& natives) {
    natives["exit"] = [](const NativeCall& call) -> Slot { throw Exit{static_cast<int>(call.whole(0))}; };
    natives["__out_of_bounds"] = [](const NativeCall& call) -> Slot { fault("bounds", call.whole(0), call.whole(1)); };
    natives["__empty"] = [](const NativeCall&) -> Slot { fault("bounds.empty"); };
    natives["__failed"] = [](const NativeCall&) -> Slot { fault("assertion"); };
    natives["__refuse"] = [](const NativeCall& call) -> Slot { refuse(call.text(0)); };
    natives["__outside"] = [](const NativeCall& call) -> Slot { throw outsideSandbox(call.text(0)); };
    natives["pixelstep_answer"] = [](const NativeCall& call) {
        std::vector<double>& numbers = call.runtime.stage.answer.emplace_back();
        Describer describer(call.runtime.memory);
        for (std::size_t index = 0; index < call.count(); ++index) {
            const Type* type = call.site.types[index];
            if (type->isArithmetic())
                numbers.push_back(type->isReal() ? call.real(index) : static_cast<double>(call.whole(index)));
            if (!type->isScalar()) describer.flatten({type, call.address(index)}, numbers);
        }
        call.runtime.memory.charge(64 + 8 * std::ssize(numbers));
        call.runtime.work += 10 * std::ssize(numbers);
        return Slot{};
    };
}

}  // namespace

std::string NativeCall::text(std::size_t index) const {
    std::string letters = runtime.memory.text(address(index));
    runtime.work += 2 * std::ssize(letters);
    return letters;
}

Native findNative(const std::string& name) {
    static const Natives natives = [] {
        Natives all;
        for (const auto add : {addMemoryNatives, addControlNatives, addMathNatives, addStdioNatives, addScreenNatives})
            add(all);
        return all;
    }();
    const auto found = natives.find(name);
    return found == natives.end() ? nullptr : found->second;
}

void declareBuiltIn(const std::string& name, Unit& unit) {
    static const std::set<std::string_view> outside{
        "fopen",   "fopen_s",   "freopen",   "open",          "creat",      "unlink",        "rename",
        "popen",   "fork",      "execl",     "execv",         "execvp",     "execlp",        "socket",
        "connect", "ifstream",  "ofstream",  "fstream",       "CreateFile", "CreateProcess", "ShellExecute",
        "WinExec", "loadimage", "saveimage", "readimagefile", "QFile",      "CFile"};
    if (declareOpenGl(name, unit)) return;
    if (outside.contains(name)) unit.add(unit.library(), {Symbol::Kind::Type, name}).problem = outsideSandbox(name);
    // An MFC view names its document's class, which is in another file.
    if (name.starts_with('C') && name.ends_with("Doc")) {
        unit.add(unit.library(),
                 {Symbol::Kind::Type, name, unit.find(unit.library(), "CDocument", Unit::Want::Type)->type});
    }
}

}  // namespace pixelstep::code::cpp
