// Bresenham's line from both ends at once: one decision serves a pixel at each end.
#include <graphics.h>

#include <cstdlib>
#include <utility>

void symmetricLine(int x0, int y0, int x1, int y1) {
    int dx = abs(x1 - x0), dy = abs(y1 - y0);
    int sx = x1 >= x0 ? 1 : -1, sy = y1 >= y0 ? 1 : -1;
    int ax = sx, ay = 0;  // a straight move; (sx, sy) is a diagonal one
    if (dy > dx) {        // steep: y leads
        std::swap(dx, dy);
        ax = 0;
        ay = sy;
    }
    int p = 2 * dy - dx;
    int x = 0, y = 0;  // how far each end has come
    for (int i = 0; i <= dx / 2; i++) {
        putpixel(x0 + x, y0 + y, WHITE);
        if (2 * i < dx) putpixel(x1 - x, y1 - y, WHITE);  // unless the two have met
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
    symmetricLine(0, 0, 5, 3);
    getch();
    closegraph();
}
