#pragma once

#include <map>

#include "code/cpp/machine/code.hpp"

namespace pixelstep::code::cpp {

/// Writes one function's `Code`: it hands out slots and labels, and keeps track of what must be unwound.
class Emitter {
public:
    /// A place to come back to when what follows turns out not to compile.
    struct Checkpoint {
        std::size_t instructions;
        std::size_t regions;
    };

    Code code;
    const Node* origin = nullptr;  ///< Of the instructions now being written.

    int permanent();
    /// A slot that `releaseTemporaries` makes free again.
    int temporary();
    int constant(Slot value);
    std::size_t temporariesInUse() const { return inUse_; }
    void releaseTemporaries(std::size_t inUse) { inUse_ = inUse; }

    /// Returns the instruction's index.
    int emit(Op op, int a = 0, int b = 0, int c = 0, int d = 0, Scalar scalar = Scalar::I64);
    /// `to = from`, for a `from` that is not read again. If the last instruction made it, that one writes `to` instead.
    void moveInto(int to, int from);
    /// Ends a step that is only counted.
    void countStep();
    int newLabel();
    void place(int label);
    void jump(int label) { emit(Op::Jump, 0, 0, 0, label); }
    void jumpIf(bool truth, int slot, int label) { emit(truth ? Op::JumpIf : Op::JumpUnless, slot, 0, 0, label); }

    // A region is a block or a full expression. What is owned within it is unwound when it is left.

    void openRegion();
    void closeRegion();
    std::size_t regionDepth() const { return open_.size(); }
    /// For a jump that leaves all but the outermost `depth` regions.
    void unwindTo(std::size_t depth);
    /// A `goto`, which leaves the regions that its label is not in.
    void leap(int label);

    /// Whether `splice` can take this code, and is worth it.
    static bool isSmall(const Code& callee);
    /// Writes a function's code in place of a call of it.
    void splice(const Code& callee, const std::vector<int>& arguments, int result);

    Checkpoint checkpoint() const { return {code.instructions.size(), open_.size()}; }
    void rollBack(Checkpoint checkpoint);
    /// Drops the marks of regions that own nothing, and turns labels into places.
    Code finish();

private:
    struct Label {
        std::size_t place = 0;
        std::vector<int> regions{};
    };
    struct Leap {
        std::size_t unwind;
        int label;
        std::vector<int> regions;
    };

    std::map<std::uint64_t, int> constants_;
    std::vector<int> temporaries_;
    std::size_t inUse_ = 0;
    std::vector<Label> labels_;
    std::size_t lastPlace_ = 0;  ///< Of the latest label.
    std::vector<Leap> leaps_;
    std::vector<int> markSlots_;  ///< For each region: -1 while it owns nothing.
    std::vector<int> open_;
};

}  // namespace pixelstep::code::cpp
