#include "code/cpp/compile/emitter.hpp"

#include <algorithm>
#include <utility>

namespace pixelstep::code::cpp {
namespace {

bool isJump(Op op) {
    return op >= Op::Jump && op <= Op::JumpUnless;
}
bool isCall(Op op) {
    return op >= Op::Call && op <= Op::CallNative;
}

/// Drops the instructions that do nothing or are never reached, and returns each one's new place. A step that is
/// only counted goes with the next instruction, unless that can be reached without it.
std::vector<int> compact(Code& code, const std::vector<bool>& isTarget) {
    Code kept;
    std::vector<int> newPlaces;
    std::uint8_t steps = 0;
    bool isReached = true;
    const auto keep = [&](Instruction instruction, const Node* origin) {
        instruction.steps = std::exchange(steps, 0);
        kept.instructions.push_back(instruction);
        kept.origins.push_back(origin);
    };
    for (std::size_t index = 0; index < code.instructions.size(); ++index) {
        const Instruction& instruction = code.instructions[index];
        // `Unwind` is carried out again after each destructor.
        if (steps > 0 && (isTarget[index] || instruction.op == Op::Unwind || steps == UINT8_MAX))
            keep({}, code.origins[index - 1]);
        newPlaces.push_back(static_cast<int>(kept.instructions.size()));
        isReached = isReached || isTarget[index];
        if (!isReached) continue;
        steps += instruction.steps;
        if (instruction.op != Op::Nothing) keep(instruction, code.origins[index]);
        isReached = instruction.op != Op::Return;
    }
    code.instructions = std::move(kept.instructions);
    code.origins = std::move(kept.origins);
    return newPlaces;
}

}  // namespace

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

void Emitter::moveInto(int to, int from) {
    Instruction* const last = code.instructions.size() > lastPlace_ ? &code.instructions.back() : nullptr;
    const bool isJustMade = last != nullptr && last->a == from &&
                            (last->op < Op::Nothing || last->op == Op::Load || last->op == Op::Offset);
    if (isJustMade && inUse_ > 0 && temporaries_[inUse_ - 1] == from) {
        last->a = to;
    } else {
        emit(Op::Move, to, from);
    }
}

void Emitter::countStep() {
    code.instructions[emit(Op::Nothing)].steps = 1;
}

int Emitter::newLabel() {
    labels_.emplace_back();
    return static_cast<int>(labels_.size()) - 1;
}

void Emitter::place(int label) {
    lastPlace_ = code.instructions.size();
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

bool Emitter::isSmall(const Code& callee) {
    constexpr std::size_t mostInstructions = 80;
    return callee.instructions.size() <= mostInstructions &&
           std::none_of(callee.instructions.begin(), callee.instructions.end(), [](const Instruction& instruction) {
               return (instruction.op >= Op::Local && instruction.op <= Op::Unwind) || instruction.op == Op::Trap;
           });
}

void Emitter::splice(const Code& callee, const std::vector<int>& arguments, int result) {
    const auto writes = [&](std::size_t slot) {
        return std::any_of(callee.instructions.begin(), callee.instructions.end(), [&](const Instruction& instruction) {
            const Op op = instruction.op;
            const bool hasResult = op <= Op::Move || op == Op::Offset || op == Op::Load || isCall(op);
            return hasResult && instruction.a == static_cast<int>(slot);
        });
    };
    std::vector<int> slots;
    for (std::size_t slot = 0; slot < callee.frame.size(); ++slot) {
        const bool isArgument = slot < std::min(arguments.size(), callee.arguments);
        slots.push_back(writes(slot) ? temporary() : isArgument ? arguments[slot] : constant(callee.frame[slot]));
        if (isArgument && slots[slot] != arguments[slot]) emit(Op::Move, slots[slot], arguments[slot]);
    }

    const int firstLabel = static_cast<int>(labels_.size());
    labels_.resize(labels_.size() + callee.instructions.size() + 1);
    const int end = static_cast<int>(labels_.size()) - 1;
    for (int index = 0; firstLabel + index < end; ++index) {
        Instruction i = callee.instructions[index];
        labels_[firstLabel + index].place = code.instructions.size();
        if (i.op == Op::Return) {
            if (callee.frame[i.a] != unset || writes(i.a) || i.a < static_cast<int>(callee.arguments))
                emit(Op::Move, result, slots[i.a]);
            if (firstLabel + index + 1 < end) jump(end);
            continue;
        }
        if (isJump(i.op)) i.d += firstLabel;
        if (isCall(i.op)) {
            CallSite& site = code.calls.emplace_back(callee.calls[i.d]);
            for (int& argument : site.arguments) argument = slots[argument];
            i.d = static_cast<int>(code.calls.size()) - 1;
        }
        emit(i.op, slots[i.a], slots[i.b], slots[i.c], i.d, i.scalar);
    }
    place(end);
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

    std::vector<bool> isTarget(code.instructions.size() + 1);
    for (Instruction& instruction : code.instructions) {
        if (isJump(instruction.op)) isTarget[labels_[instruction.d].place] = true;
        if (instruction.op != Op::Mark && instruction.op != Op::Unwind) continue;
        instruction.a = markSlots_[instruction.d];
        if (instruction.a < 0) instruction = {Op::Nothing};
    }
    const std::vector<int> newPlaces = compact(code, isTarget);
    for (Instruction& instruction : code.instructions) {
        if (isJump(instruction.op)) instruction.d = newPlaces[labels_[instruction.d].place];
    }
    return std::move(code);
}

}  // namespace pixelstep::code::cpp
