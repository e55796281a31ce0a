#include <cmath>

#include "code/cpp/compile/types.hpp"
#include "code/cpp/library/natives.hpp"

namespace pixelstep::code::cpp {
namespace {

/// Adds a generic function for `double`, and for `float` under the same name and with an "f" after it.
template <class Function>
void add(Natives& natives, const std::string& name, Function function) {
    natives[name] = natives[name + "f"] = [function](const NativeCall& call) {
        call.runtime.work += 10;
        const double x = call.real(0);
        const double y = call.count() > 1 ? call.real(1) : 0;
        const bool isFloat = call.site.types[0]->scalar == Scalar::F32;
        return Slot::real(isFloat ? function(static_cast<float>(x), static_cast<float>(y)) : function(x, y));
    };
}

}  // namespace

void addMathNatives(Natives& natives) {
    add(natives, "sin", [](auto x, auto) { return std::sin(x); });
    add(natives, "cos", [](auto x, auto) { return std::cos(x); });
    add(natives, "tan", [](auto x, auto) { return std::tan(x); });
    add(natives, "asin", [](auto x, auto) { return std::asin(x); });
    add(natives, "acos", [](auto x, auto) { return std::acos(x); });
    add(natives, "atan", [](auto x, auto) { return std::atan(x); });
    add(natives, "sinh", [](auto x, auto) { return std::sinh(x); });
    add(natives, "cosh", [](auto x, auto) { return std::cosh(x); });
    add(natives, "tanh", [](auto x, auto) { return std::tanh(x); });
    add(natives, "exp", [](auto x, auto) { return std::exp(x); });
    add(natives, "log", [](auto x, auto) { return std::log(x); });
    add(natives, "log2", [](auto x, auto) { return std::log2(x); });
    add(natives, "log10", [](auto x, auto) { return std::log10(x); });
    add(natives, "sqrt", [](auto x, auto) { return std::sqrt(x); });
    add(natives, "cbrt", [](auto x, auto) { return std::cbrt(x); });
    add(natives, "fabs", [](auto x, auto) { return std::fabs(x); });
    add(natives, "floor", [](auto x, auto) { return std::floor(x); });
    add(natives, "ceil", [](auto x, auto) { return std::ceil(x); });
    add(natives, "round", [](auto x, auto) { return std::round(x); });
    add(natives, "trunc", [](auto x, auto) { return std::trunc(x); });
    add(natives, "rint", [](auto x, auto) { return std::rint(x); });
    add(natives, "nearbyint", [](auto x, auto) { return std::rint(x); });
    add(natives, "pow", [](auto x, auto y) { return std::pow(x, y); });
    add(natives, "atan2", [](auto y, auto x) { return std::atan2(y, x); });
    add(natives, "hypot", [](auto x, auto y) { return std::hypot(x, y); });
    add(natives, "fmod", [](auto x, auto y) { return std::fmod(x, y); });
    add(natives, "fmin", [](auto x, auto y) { return std::fmin(x, y); });
    add(natives, "fmax", [](auto x, auto y) { return std::fmax(x, y); });
    add(natives, "copysign", [](auto x, auto y) { return std::copysign(x, y); });
}

}  // namespace pixelstep::code::cpp
