// A line from its equation y = k x + b, or x = k y + b if it is steep.
#include <graphics.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>

void equationLine(int x0, int y0, int x1, int y1) {
    const double half = 0.5 + 1e-9;  // so that a half computed as 0.4999... still rounds up
    if (abs(x1 - x0) >= abs(y1 - y0)) {
        double k = x1 != x0 ? double(y1 - y0) / (x1 - x0) : 0;
        double b = y0 - k * x0;
        for (int x = std::min(x0, x1); x <= std::max(x0, x1); x++) {
            int y = floor(k * x + b + half);
            putpixel(x, y, WHITE);
        }
    } else {
        double k = double(x1 - x0) / (y1 - y0);
        double b = x0 - k * y0;
        for (int y = std::min(y0, y1); y <= std::max(y0, y1); y++) {
            int x = floor(k * y + b + half);
            putpixel(x, y, WHITE);
        }
    }
}

int main() {
    initwindow(640, 480);
    equationLine(0, 0, 5, 3);
    getch();
    closegraph();
}
