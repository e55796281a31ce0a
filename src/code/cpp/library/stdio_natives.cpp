#include "code/cpp/library/formats.hpp"

namespace pixelstep::code::cpp {
namespace {

/// The library's `stdin`, `stdout` and `stderr` are these numbers as pointers.
constexpr Address standardInput = 1;
constexpr Address standardOutput = 2;
constexpr Address standardError = 3;

Slot print(const NativeCall& call, std::size_t formatIndex) {
    const std::string text = printFormatted(call, formatIndex);
    call.runtime.stage.console.print(text);
    return {text.size()};
}

Slot printInto(const NativeCall& call, std::size_t formatIndex, std::size_t room) {
    const std::string text = printFormatted(call, formatIndex);
    if (room > 0) call.runtime.memory.storeText(call.address(0), text.substr(0, room - 1));
    return {text.size()};
}

Slot scan(const NativeCall& call, std::size_t formatIndex) {
    Console& console = call.runtime.stage.console;
    const Scanned scanned = scanFormatted(call, formatIndex, console.unread());
    for (std::size_t count = 0; count < scanned.length + (scanned.wantsMore ? 1 : 0); ++count) console.take();
    return Slot::whole(scanned.assigned);
}

}  // namespace

void addStdioNatives(Natives& natives) {
    natives["printf"] = natives["printf_s"] =
        natives["cprintf"] = [](const NativeCall& call) { return print(call, 0); };
    natives["fprintf"] = [](const NativeCall& call) {
        if (call.address(0) != standardOutput && call.address(0) != standardError) fault("pointer.wild");
        return call.address(0) == standardOutput ? print(call, 1) : Slot{printFormatted(call, 1).size()};
    };
    natives["sprintf"] = natives["wsprintf"] =
        natives["_stprintf"] = [](const NativeCall& call) { return printInto(call, 1, SIZE_MAX); };
    natives["snprintf"] = [](const NativeCall& call) {
        return printInto(call, 2, static_cast<std::size_t>(call[1].bits));
    };
    // With a size or without.
    natives["sprintf_s"] = natives["_stprintf_s"] = natives["swprintf_s"] =
        natives["swprintf"] = [](const NativeCall& call) {
            return printInto(call, call.runtime.memory.find(call.address(1)) != nullptr ? 1 : 2, SIZE_MAX);
        };

    natives["scanf"] = natives["scanf_s"] = [](const NativeCall& call) { return scan(call, 0); };
    natives["fscanf"] = [](const NativeCall& call) {
        if (call.address(0) != standardInput) fault("pointer.wild");
        return scan(call, 1);
    };
    natives["sscanf"] = [](const NativeCall& call) {
        const Scanned scanned = scanFormatted(call, 1, call.text(0));
        return Slot::whole(scanned.assigned == 0 && scanned.wantsMore ? -1 : scanned.assigned);
    };
    natives["__peek"] = [](const NativeCall& call) { return Slot::whole(call.runtime.stage.console.peek()); };
    natives["__take"] = [](const NativeCall& call) {
        return Slot{static_cast<unsigned char>(call.runtime.stage.console.take())};
    };
}

}  // namespace pixelstep::code::cpp
