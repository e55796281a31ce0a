// What <cmath> adds to <math.h>, and <limits>. A whole number goes to the function for `double`.

#define __FOR_FLOAT(name) \
    double name(double);  \
    float name(float);
__FOR_FLOAT(sin) __FOR_FLOAT(cos) __FOR_FLOAT(tan) __FOR_FLOAT(asin) __FOR_FLOAT(acos) __FOR_FLOAT(atan)
__FOR_FLOAT(sinh) __FOR_FLOAT(cosh) __FOR_FLOAT(tanh) __FOR_FLOAT(exp) __FOR_FLOAT(log) __FOR_FLOAT(log2)
__FOR_FLOAT(log10) __FOR_FLOAT(sqrt) __FOR_FLOAT(cbrt) __FOR_FLOAT(fabs) __FOR_FLOAT(floor) __FOR_FLOAT(ceil)
__FOR_FLOAT(round) __FOR_FLOAT(trunc) __FOR_FLOAT(rint) __FOR_FLOAT(nearbyint)

#define __FOR_PAIRS(name)       \
    float name(float, float);   \
    template <class A, class B> \
    double name(A a, B b) { return name((double)a, (double)b); }
__FOR_PAIRS(pow) __FOR_PAIRS(atan2) __FOR_PAIRS(hypot) __FOR_PAIRS(fmod) __FOR_PAIRS(fmin) __FOR_PAIRS(fmax)

long abs(long x) { return x < 0 ? -x : x; }
long long abs(long long x) { return x < 0 ? -x : x; }
double abs(double x) { return fabs(x); }
float abs(float x) { return fabs(x); }

template <class T>
struct numeric_limits {
    static const bool isReal = T(0.5) != 0, isSigned = T(-1) < 0;
    static T max() { return isReal ? T(sizeof(T) == 4 ? FLT_MAX : DBL_MAX) : T(-1ul >> (64 - 8 * sizeof(T) + isSigned)); }
    static T lowest() { return isReal ? -max() : isSigned ? T(-max() - 1) : T(0); }
    static T min() { return isReal ? T(sizeof(T) == 4 ? FLT_MIN : DBL_MIN) : lowest(); }
    static T epsilon() { return T(sizeof(T) == 4 ? FLT_EPSILON : DBL_EPSILON); }
    static T infinity() { return isReal ? T(HUGE_VAL) : T(0); }
};

// <chrono> and <thread>, as far as it takes not to wait.
namespace chrono {
typedef long seconds, milliseconds, microseconds;
}
namespace this_thread {
void sleep_for(long) {}
}
