#pragma once

// An *element* is a number or a truth value that came out of NumPy, or was computed from one. To MicroPython it is an
// ordinary int or float. Its mark is that its block of the heap is larger than a number needs, and the block's last
// bytes hold its dtype, so nothing else has to know of it. element_operators.hpp has its arithmetic.

#include "code/python/machine/micropython.hpp"

namespace pixelstep::code::python {

struct Dtype {
    char kind = 0;  ///< NumPy's letter: b, i, u or f. It is 0 for what is no number.
    std::uint8_t bits = 0;

    bool isWhole() const { return kind == 'i' || kind == 'u'; }
    bool holds(mp_int_t number) const;
    /// As the libraries name it: the kind's letter times 256, and the bits.
    mp_int_t code() const { return static_cast<mp_int_t>(kind) << 8 | bits; }
    static Dtype ofCode(mp_int_t code);
    friend bool operator==(Dtype, Dtype) = default;
};

inline constexpr Dtype truthType{'b', 1};
inline constexpr Dtype wholeType{'i', 64};
inline constexpr Dtype realType{'f', 64};
inline constexpr Dtype singleType{'f', 32};

/// An element's own, or the one that NumPy would give to a plain number.
Dtype dtypeOf(Object object);

/// The number must already be one that the dtype holds. What is no number is given back as it is.
Object asElement(Object number, Dtype type);

/// NumPy's True or False as Python's. Anything else is given back as it is. It allocates nothing.
Object asPlainTruth(Object object);

/// A long integer, such as a whole element, as a small integer, if it fits one. Anything else is given back as it is.
/// It allocates nothing.
Object asSmallInteger(Object object);

}  // namespace pixelstep::code::python
