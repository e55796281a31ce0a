// A starting point for `pixelstep check line.bresenham -- ./line`.
// It draws only lines with 0 <= slope <= 1 that run to the right. Let `check` show you the rest.

#include <iostream>

void plot(long x, long y, long p) {
    std::cout << x << ' ' << y << " p=" << p << '\n';
}

int main() {
    long x0 = 0;
    long y0 = 0;
    long x1 = 0;
    long y1 = 0;
    std::cin >> x0 >> y0 >> x1 >> y1;

    const long dx = x1 - x0;
    const long dy = y1 - y0;
    long p = 2 * dy - dx;
    long y = y0;
    for (long x = x0; x <= x1; ++x) {
        plot(x, y, p);
        if (p >= 0) {
            ++y;
            p -= 2 * dx;
        }
        p += 2 * dy;
    }
}
