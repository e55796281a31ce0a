// The midpoint circle: one eighth is walked, and mirrored eight ways.
#include <graphics.h>

void plotEight(int xc, int yc, int x, int y) {
    putpixel(xc + x, yc + y, WHITE);
    putpixel(xc + y, yc + x, WHITE);
    putpixel(xc + y, yc - x, WHITE);
    putpixel(xc + x, yc - y, WHITE);
    putpixel(xc - x, yc - y, WHITE);
    putpixel(xc - y, yc - x, WHITE);
    putpixel(xc - y, yc + x, WHITE);
    putpixel(xc - x, yc + y, WHITE);
}

void midpointCircle(int xc, int yc, int radius) {
    int x = 0, y = radius;
    int d = 1 - radius;
    plotEight(xc, yc, x, y);
    while (x < y) {
        if (d < 0) {  // the midpoint is inside
            d += 2 * x + 3;
        } else {
            d += 2 * (x - y) + 5;
            y--;
        }
        x++;
        plotEight(xc, yc, x, y);
    }
}

int main() {
    initwindow(640, 480);
    midpointCircle(0, 0, 8);
    getch();
    closegraph();
}
