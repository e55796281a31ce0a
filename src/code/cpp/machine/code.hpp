#pragma once

#include "code/cpp/machine/slot.hpp"
#include "code/problem.hpp"
#include "code/watcher.hpp"

namespace pixelstep::code::cpp {

struct Function;
struct Node;
struct Symbol;
struct Type;

/// `a`, `b` and `c` are slots of the frame, unless the comment gives them another meaning.
enum class Op : std::uint8_t {
    // a = b ∘ c; see arithmetic.hpp. Signed results must fit the instruction's scalar.
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    ShiftLeft,
    ShiftRight,
    Less,
    LessOrEqual,
    AddUnsigned,
    SubtractUnsigned,
    MultiplyUnsigned,
    DivideUnsigned,
    RemainderUnsigned,
    ShiftRightUnsigned,
    LessUnsigned,
    LessOrEqualUnsigned,
    AddReal,
    SubtractReal,
    MultiplyReal,
    DivideReal,
    LessReal,
    LessOrEqualReal,
    EqualReal,
    UnequalReal,
    And,
    Or,
    Xor,
    Equal,
    Unequal,
    // a = b, converted to the instruction's scalar.
    Narrow,
    FromSigned,
    FromUnsigned,
    FromReal,
    ToSigned,
    ToUnsigned,

    Nothing,
    Move,         ///< a = b
    Jump,         ///< To instruction d.
    JumpIf,       ///< To d if a is not 0.
    JumpUnless,   ///< To d if a is 0.
    CheckSet,     ///< Faults if a is `unset`.
    CheckIndex,   ///< Faults unless 0 ≤ a < b.
    CheckLength,  ///< Faults if a is negative.
    Offset,       ///< a = the address b, moved by c elements of d bytes.
    Load,         ///< a = what lies d bytes after the address b.
    Store,        ///< Puts a there.
    Copy,         ///< c bytes from the address b to the address a.
    Zero,         ///< b bytes at the address a.

    Local,   ///< a = a block of d bytes, unset again, that lasts for this call.
    Ensure,  ///< The same, but a block that a already has keeps its content.
    Own,     ///< a = a new block of b bytes, which `Unwind` frees.
    Adopt,   ///< Has `Unwind` make call number d on the object at a.
    Mark,    ///< a = how much there is to unwind.
    Unwind,  ///< Destroys and frees what came after the mark a.

    Call,          ///< a = the result of call number d.
    CallVirtual,   ///< The same, on the class whose number is in b.
    CallIndirect,  ///< The same, of the function that b points at.
    CallNative,
    Return,  ///< With the value a.
    Trap,    ///< Throws problem number d: that of a statement that could not be compiled.

    Step,            ///< Ends site number d.
    NoteDivision,    ///< Tells the watcher if a / b leaves a remainder.
    NoteTruncation,  ///< Tells it if the real number a has a fraction.
};

struct Instruction {
    Op op = Op::Nothing;
    Scalar scalar = Scalar::I64;
    std::int32_t a = 0;
    std::int32_t b = 0;
    std::int32_t c = 0;
    std::int32_t d = 0;
    /// In code that nobody watches, steps are only counted: these many end just before this instruction.
    std::uint8_t steps = 0;
};

struct CallSite {
    Function* function = nullptr;
    std::vector<int> arguments{};
    std::vector<const Type*> types{};
};

/// What a step says: its statement, in pieces.
struct Site {
    /// Some text; or, with a slot, a value that stands for the `covers` pieces after it if it was worked out.
    struct Piece {
        std::string text{};
        int slot = -1;
        const Type* type = nullptr;
        std::size_t covers = 0;
    };

    Step::Kind kind = Step::Kind::Statement;
    int line = 0;
    std::vector<Piece> pieces{};
    Piece outcome{};
    const Symbol* lastVariable = nullptr;  ///< The locals in scope are chained from it.
};

/// A compiled function. Its arguments arrive in the first slots.
struct Code {
    std::vector<Instruction> instructions{};
    std::vector<const Node*> origins{};  ///< For each instruction, the expression to name in a fault.
    std::vector<Slot> frame{};           ///< How each call's slots begin: constants, and otherwise `unset`.
    std::size_t arguments = 0;
    std::vector<CallSite> calls{};
    std::vector<Site> sites{};
    std::vector<Problem> traps{};
};

}  // namespace pixelstep::code::cpp
