// The midpoint line: the sign of d says on which side of the line the next midpoint lies.
#include <graphics.h>

#include <cstdlib>
#include <utility>

void midpointLine(int x0, int y0, int x1, int y1) {
    int dx = abs(x1 - x0), dy = abs(y1 - y0);
    int sx = x1 >= x0 ? 1 : -1, sy = y1 >= y0 ? 1 : -1;
    int ax = sx, ay = 0;  // a straight move; (sx, sy) is a diagonal one
    if (dy > dx) {        // steep: y leads
        std::swap(dx, dy);
        ax = 0;
        ay = sy;
    }
    int a = -dy, b = dx;
    int d = 2 * a + b;
    int x = x0, y = y0;
    for (int i = 0; i <= dx; i++) {
        putpixel(x, y, WHITE);
        if (d < 0) {
            x += sx;
            y += sy;
            d += 2 * (a + b);
        } else {
            x += ax;
            y += ay;
            d += 2 * a;
        }
    }
}

int main() {
    initwindow(640, 480);
    midpointLine(0, 0, 5, 3);
    getch();
    closegraph();
}
