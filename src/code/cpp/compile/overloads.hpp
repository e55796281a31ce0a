#pragma once

#include "code/cpp/compile/operand.hpp"
#include "code/cpp/compile/unit.hpp"

namespace pixelstep::code::cpp {

/// How well arguments fit parameters, and so which function a call means. It writes no code.
///
/// In a program that compiles, the best function is no worse than any other in each argument, so it also has the
/// least sum of costs. An ambiguous call takes the first function.
class Overloads {
public:
    enum Cost : int {
        Exact = 0,
        Promotion = 100,
        Conversion = 200,
        ByUser = 1000,
        Ellipsis = 2000,
        Sloppy = 3000,  ///< Accepted by C or by old compilers.
        Impossible = 1'000'000,
    };
    struct Choice {
        Function* function = nullptr;
        int cost = Impossible;
    };

    explicit Overloads(Unit& unit) : unit_(unit) {}

    Choice choose(const std::vector<Function*>& candidates, std::span<const Operand> arguments,
                  const std::vector<const Type*>& templateArguments = {}, bool allowsUserConversion = true);
    int cost(const Operand& argument, const Type* parameter, bool allowsUserConversion = true);

    /// The constructor that turns the value into an object of the class, if any.
    Choice convertingConstructor(const Operand& value, const Type* type);
    /// The `operator T()` that best turns the object into the type, if any.
    Choice conversionOperator(const Operand& object, const Type* type);
    /// The constructor that takes all of a list in braces as one `initializer_list`, if any.
    Function* listConstructor(const Operand& list, const Type* type);
    /// The type that an operand has for deducing a template's arguments.
    const Type* deducedType(const Operand& operand);

private:
    Function* instanceFor(Function& pattern, std::span<const Operand> arguments,
                          const std::vector<const Type*>& templateArguments);
    int referenceCost(const Operand& argument, const Type* parameter, bool allowsUserConversion);
    int listCost(const Operand& list, const Type* type);
    int scalarCost(const Operand& argument, const Type* type);
    int pointerCost(const Type* from, const Type* to) const;

    Unit& unit_;
};

bool isInitializerList(const Type* type);

}  // namespace pixelstep::code::cpp
