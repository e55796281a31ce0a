#include "code/cpp/compile/emitter.hpp"

#include <algorithm>

namespace pixelstep::code::cpp {

int Emitter::permanent() {
    code.frame.push_back(unset);
    return static_cast<int>(code.frame.size()) - 1;
}

int Emitter::temporary() {
    if (inUse_ == temporaries_.size()) temporaries_.push_back(permanent());
    return temporaries_[inUse_++];
}

int Emitter::constant(Slot value) {
    const auto [entry, isNew] = constants_.try_emplace(value.bits, static_cast<int>(code.frame.size()));
    if (isNew) code.frame.push_back(value);
    return entry->second;
}

int Emitter::emit(Op op, int a, int b, int c, int d, Scalar scalar) {
    constexpr std::size_t mostInstructions = 2'000'000;
    if (code.instructions.size() > mostInstructions && op != Op::Trap) fail("limit.parsing");
    if (op == Op::Own || op == Op::Adopt) {
        for (const int region : open_) {
            if (markSlots_[region] < 0) markSlots_[region] = permanent();
        }
    }
    code.instructions.push_back({op, scalar, a, b, c, d});
    code.origins.push_back(origin);
    return static_cast<int>(code.instructions.size()) - 1;
}

int Emitter::newLabel() {
    labels_.emplace_back();
    return static_cast<int>(labels_.size()) - 1;
}

void Emitter::place(int label) {
    labels_[label] = {code.instructions.size(), open_};
}

void Emitter::openRegion() {
    open_.push_back(static_cast<int>(markSlots_.size()));
    markSlots_.push_back(-1);
    emit(Op::Mark, 0, 0, 0, open_.back());
}

void Emitter::closeRegion() {
    unwindTo(open_.size() - 1);
    open_.pop_back();
}

void Emitter::unwindTo(std::size_t depth) {
    if (depth < open_.size()) emit(Op::Unwind, 0, 0, 0, open_[depth]);
}

void Emitter::leap(int label) {
    leaps_.push_back({static_cast<std::size_t>(emit(Op::Nothing)), label, open_});
    jump(label);
}

void Emitter::rollBack(Checkpoint checkpoint) {
    code.instructions.resize(checkpoint.instructions);
    code.origins.resize(checkpoint.instructions);
    open_.resize(checkpoint.regions);
    std::erase_if(leaps_, [&](const Leap& leap) { return leap.unwind >= checkpoint.instructions; });
    for (Label& label : labels_) label.place = std::min(label.place, checkpoint.instructions);
}

Code Emitter::finish() {
    for (const Leap& leap : leaps_) {
        const std::vector<int>& kept = labels_[leap.label].regions;
        const auto left = std::mismatch(leap.regions.begin(), leap.regions.end(), kept.begin(), kept.end()).first;
        if (left != leap.regions.end()) code.instructions[leap.unwind] = {Op::Unwind, Scalar::I64, 0, 0, 0, *left};
    }

    std::vector<int> newPlace;
    std::size_t count = 0;
    for (std::size_t index = 0; index < code.instructions.size(); ++index) {
        newPlace.push_back(static_cast<int>(count));
        Instruction instruction = code.instructions[index];
        const bool namesRegion = instruction.op == Op::Mark || instruction.op == Op::Unwind;
        if (namesRegion) instruction.a = markSlots_[instruction.d];
        if (instruction.op == Op::Nothing || (namesRegion && instruction.a < 0)) continue;
        code.origins[count] = code.origins[index];
        code.instructions[count++] = instruction;
    }
    code.instructions.resize(count);
    for (Instruction& instruction : code.instructions) {
        if (instruction.op >= Op::Jump && instruction.op <= Op::JumpUnless)
            instruction.d = newPlace[labels_[instruction.d].place];
    }
    return std::move(code);
}

}  // namespace pixelstep::code::cpp
