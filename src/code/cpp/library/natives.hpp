#pragma once

#include <functional>
#include <map>

#include "code/cpp/machine/code.hpp"
#include "code/cpp/machine/memory.hpp"
#include "code/stage/immediate_gl.hpp"
#include "code/stage/stage.hpp"

// The functions that the libraries declare without a body. They are all that a program can do to the world.

namespace pixelstep::code::cpp {

class Unit;

struct Runtime {
    Memory& memory;
    Stage& stage;
    ImmediateGl gl{stage.screen};
    /// The time spent so far, in instructions.
    std::int64_t work = 0;
    /// The student's line that is being carried out, or 0.
    std::function<int()> ownLine{};

    void countBytes(std::int64_t bytes) { work += bytes / 8; }
};

/// Thrown to end the program, as `exit` does.
struct Exit {
    int status;
};

struct NativeCall {
    Runtime& runtime;
    const CallSite& site;
    const Slot* slots;

    std::size_t count() const { return site.arguments.size(); }
    Slot operator[](std::size_t index) const { return slots[site.arguments[index]]; }
    std::int64_t whole(std::size_t index) const { return (*this)[index].whole(); }
    double real(std::size_t index) const { return (*this)[index].real(); }
    Address address(std::size_t index) const { return (*this)[index].bits; }
    std::string text(std::size_t index) const;
};

using Native = std::function<Slot(const NativeCall&)>;
using Natives = std::map<std::string, Native>;

void addMathNatives(Natives& natives);
void addStdioNatives(Natives& natives);
void addScreenNatives(Natives& natives);

/// Empty if there is none.
Native findNative(const std::string& name);

/// Declares a name that no library file has, if it is one of OpenGL's or one that would leave the sandbox.
void declareBuiltIn(const std::string& name, Unit& unit);
bool declareOpenGl(const std::string& name, Unit& unit);

}  // namespace pixelstep::code::cpp
