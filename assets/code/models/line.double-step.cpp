// The double-step line: one decision gives two pixels.
#include <graphics.h>

#include <cstdlib>
#include <utility>

void doubleStepLine(int x0, int y0, int x1, int y1) {
    int dx = abs(x1 - x0), dy = abs(y1 - y0);
    int sx = x1 >= x0 ? 1 : -1, sy = y1 >= y0 ? 1 : -1;
    int ax = sx, ay = 0;  // a straight move; (sx, sy) is a diagonal one
    if (dy > dx) {        // steep: y leads
        std::swap(dx, dy);
        ax = 0;
        ay = sy;
    }
    bool flat = 2 * dy <= dx;  // then it never climbs twice running; otherwise it never stays twice
    int c = flat ? 2 * dy : 2 * dy - 2 * dx;
    int d = 2 * dy - dx + c;
    int x = x0, y = y0;
    putpixel(x, y, WHITE);
    for (int i = 0; i < dx; i += 2) {
        bool climbs[2] = {!flat, !flat};
        if ((d < 0) == flat) {
            d += 2 * c;
        } else {
            climbs[0] = d >= c;
            climbs[1] = d < c;
            d += 4 * dy - 2 * dx;
        }
        for (int j = 0; j < 2 && i + j < dx; j++) {  // an odd line ends after one of the two
            x += climbs[j] ? sx : ax;
            y += climbs[j] ? sy : ay;
            putpixel(x, y, WHITE);
        }
    }
}

int main() {
    initwindow(640, 480);
    doubleStepLine(0, 0, 5, 3);
    getch();
    closegraph();
}
