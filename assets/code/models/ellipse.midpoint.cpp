// The midpoint ellipse: x leads while the curve is flat, and y leads once it is steep.
#include <graphics.h>

void plotFour(int xc, int yc, int x, int y) {
    putpixel(xc + x, yc + y, WHITE);
    putpixel(xc - x, yc + y, WHITE);
    putpixel(xc + x, yc - y, WHITE);
    putpixel(xc - x, yc - y, WHITE);
}

void midpointEllipse(int xc, int yc, int a, int b) {
    double a2 = a * a, b2 = b * b;
    int x = 0, y = b;
    double d = b2 + a2 * (0.25 - b);
    plotFour(xc, yc, x, y);
    while (b2 * (x + 1) < a2 * y) {
        if (d < 0) {
            d += b2 * (2 * x + 3);
        } else {
            d += b2 * (2 * x + 3) + a2 * (2 - 2 * y);
            y--;
        }
        x++;
        plotFour(xc, yc, x, y);
    }
    d = b2 * (x + 0.5) * (x + 0.5) + a2 * (y - 1) * (y - 1) - a2 * b2;
    while (y > 0) {
        if (d >= 0) {
            d += a2 * (3 - 2 * y);
        } else {
            d += a2 * (3 - 2 * y) + b2 * (2 * x + 2);
            x++;
        }
        y--;
        plotFour(xc, yc, x, y);
    }
    while (x < a) {  // the tips of a thin ellipse
        x++;
        plotFour(xc, yc, x, y);
    }
}

int main() {
    initwindow(640, 480);
    midpointEllipse(0, 0, 8, 5);
    getch();
    closegraph();
}
