// Bresenham's line, in all eight octants and in whole numbers only.
#include <graphics.h>

#include <cstdlib>
#include <utility>

void bresenhamLine(int x0, int y0, int x1, int y1) {
    int dx = abs(x1 - x0), dy = abs(y1 - y0);
    int sx = x1 >= x0 ? 1 : -1, sy = y1 >= y0 ? 1 : -1;
    int ax = sx, ay = 0;  // a straight move; (sx, sy) is a diagonal one
    if (dy > dx) {        // steep: y leads
        std::swap(dx, dy);
        ax = 0;
        ay = sy;
    }
    int p = 2 * dy - dx;
    int x = x0, y = y0;
    for (int i = 0; i <= dx; i++) {
        putpixel(x, y, WHITE);
        if (p < 0) {
            x += ax;
            y += ay;
            p += 2 * dy;
        } else {
            x += sx;
            y += sy;
            p += 2 * dy - 2 * dx;
        }
    }
}

int main() {
    initwindow(640, 480);
    bresenhamLine(0, 0, 5, 3);
    getch();
    closegraph();
}
