// The run-slice line: one decision for each straight run, which is q or q + 1 pixels long.
#include <graphics.h>

#include <cstdlib>
#include <utility>

void runSliceLine(int x0, int y0, int x1, int y1) {
    int dx = abs(x1 - x0), dy = abs(y1 - y0);
    int sx = x1 >= x0 ? 1 : -1, sy = y1 >= y0 ? 1 : -1;
    int ax = sx, ay = 0;  // a straight move; (sx, sy) is a diagonal one
    if (dy > dx) {        // steep: y leads
        std::swap(dx, dy);
        ax = 0;
        ay = sy;
    }
    int q = 0, r = 0, length = dx + 1, e = 0;
    if (dy > 0) {
        q = dx / dy;
        r = dx % dy;
        length = (dx + 2 * dy - 1) / (2 * dy);  // the first run is half a run
        e = 2 * dy * length - dx;
    }
    int x = x0, y = y0;
    int left = dx + 1;
    while (left > 0) {
        for (int i = 0; i < length && i < left; i++) {
            putpixel(x, y, WHITE);
            x += ax;
            y += ay;
        }
        x += sx - ax;
        y += sy - ay;
        left -= length;
        length = q;
        e -= 2 * r;
        if (e < 0) {
            length = q + 1;
            e += 2 * dy;
        }
    }
}

int main() {
    initwindow(640, 480);
    runSliceLine(0, 0, 5, 3);
    getch();
    closegraph();
}
