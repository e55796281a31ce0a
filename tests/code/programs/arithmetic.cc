#include <algorithm>
#include <climits>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <iostream>
#include <iomanip>
#include <limits>
using namespace std;
#define ROUND(a) ((int)(a + 0.5))
#define SQUARE(x) x * x
#define NAME(x) #x
#define JOIN(a, b) a##b
#define SHOW(...) printf(__VA_ARGS__)
#if defined(ROUND) && SQUARE(2) > 3 && !defined MISSING
const int N = 3;
#elif 1
const int N = 4;
#else
this is not C
#endif
typedef float real;
enum Side { INSIDE, LEFT = 1 << 0, RIGHT = 1 << 1, NEXT };
enum class Colour : char { Red = 'r', Green };
int main() {
    int JOIN(x, 1) = -7, y = 2;
    SHOW("%d %d %d %d %s %d\n", x1 / y, x1 % y, x1 >> 1, SQUARE(1 + 2), NAME(a + "b"), N);
    unsigned u = 1;
    printf("%u %d %lu %d\n", u - 2, -1 < u, -1ul / 3, -1L < u);
    char c = 200;
    unsigned char b = 300;
    short s = 70000;
    printf("%d %d %d %d %c\n", c, b, s, b << 4, 'a' + 1);
    float f = 0;
    double d = 0;
    for (int i = 0; i < 10; i++) f += 0.1f, d += 0.1;
    printf("%.10f %.17g %d %d %.9f\n", f, d, f == 1, ROUND(-2.7), 1.0f / 3 * 3.3f);
    printf("%d %d %g %g %g\n", (int)-2.9, int(2.9), round(-2.5), (real)(x1) / y, (real)-x1 * 2);
    printf("%.12f %.12f %.12f %.12f\n", sqrt(2.0f), sqrt(2), pow(1.1f, 2), pow(1.1f, 2.0f));
    printf("%g %d %g %g %g\n", abs(-2.5), abs(-3), 1 / 0.0, -0.0, fmod(7.5, 2));
    printf("%5d|%-5d|%05.1f|%+e|%x|%3s|%.2s|%%|%*d|%lld\n", 42, 42, 2.25, 12345.678, 255, "a", "abc", 4, 7, 1LL << 40);
    printf("%d %d %d %d\n", 010, 0x1F, 0b101, 1'000);
    printf("%zu %zu %zu %zu %zu\n", sizeof(c), sizeof(long), sizeof(c + c), sizeof(real), sizeof "abc");
    int i = 5;
    i *= 1.5;
    i -= 0.5;
    i <<= 2;
    i |= RIGHT | NEXT;
    bool t = 5;
    printf("%d %d %d %d %d\n", i, t + t, !i, ~i, (int)Colour::Green);
    if (x1 < 0 || y > (3)) puts("compares");
    if (x1 < y && y > x1) puts("again");
    cout << 1.0 / 3 << ' ' << 1e10 << ' ' << 100000.0f << ' ' << true << ' ' << b << ' ' << LEFT << ' ' << s << endl;
    cout << fixed << setprecision(2) << 2.345 << setw(6) << 12 << left << setw(4) << "a" << "|" << boolalpha << false << "\n";
    cout << INT_MIN << ' ' << numeric_limits<int>::max() << ' ' << numeric_limits<unsigned char>::max() + 0 << ' ' << numeric_limits<long>::min() << endl;
    printf("%d", rand());
    srand(42);
    for (int k = 0; k < 40; k++) printf(" %d", rand() % 100);
    cout << (y > 1 ? 1 : 2.5) << max(1, 2) << min(2.5, 1.5) << max({3, 9, 4}) << endl;
    return 3;
}
