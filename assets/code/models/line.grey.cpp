// A line in a few grey levels: the two pixels beside it share the ink by their nearness.
#include <graphics.h>

#include <cstdlib>
#include <utility>

void greyLine(int x0, int y0, int x1, int y1, int levels) {
    int dx = abs(x1 - x0), dy = abs(y1 - y0);
    int sx = x1 >= x0 ? 1 : -1, sy = y1 >= y0 ? 1 : -1;
    int ax = sx, ay = 0;  // a straight move; (sx, sy) is a diagonal one
    if (dy > dx) {        // steep: y leads
        std::swap(dx, dy);
        ax = 0;
        ay = sy;
    }
    int full = levels - 1;
    int oneLevel = dx > 0 ? 2 * dx : 2;
    int level = 0, rest = dx;  // how far the line is past the near pixel; the half makes it round
    int x = x0, y = y0;
    for (int i = 0; i <= dx; i++) {
        if (level >= full) {
            x += sx - ax;
            y += sy - ay;
            level -= full;
        }
        int grey = 255 * level / full;
        putpixel(x, y, COLOR(255 - grey, 255 - grey, 255 - grey));
        if (level > 0) putpixel(x + sx - ax, y + sy - ay, COLOR(grey, grey, grey));
        x += ax;
        y += ay;
        rest += 2 * full * dy;
        level += rest / oneLevel;
        rest %= oneLevel;
    }
}

int main() {
    initwindow(640, 480);
    greyLine(0, 0, 5, 3, 5);
    getch();
    closegraph();
}
