// The DDA line: each point is the last one plus a fixed step.
#include <graphics.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>

void ddaLine(int x0, int y0, int x1, int y1) {
    int steps = std::max(abs(x1 - x0), abs(y1 - y0));
    double xStep = steps > 0 ? double(x1 - x0) / steps : 0;
    double yStep = steps > 0 ? double(y1 - y0) / steps : 0;
    double x = x0, y = y0;
    for (int i = 0; i <= steps; i++) {
        putpixel(floor(x + 0.5), floor(y + 0.5), WHITE);
        x += xStep;
        y += yStep;
    }
}

int main() {
    initwindow(640, 480);
    ddaLine(0, 0, 5, 3);
    getch();
    closegraph();
}
