// Bresenham's circle: of two pixels, the one whose squared distance is nearer to r squared.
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

void bresenhamCircle(int xc, int yc, int radius) {
    int x = 0, y = radius;
    int d = 3 - 2 * radius;
    plotEight(xc, yc, x, y);
    while (x < y) {
        if (d < 0) {
            d += 4 * x + 6;
        } else {
            d += 4 * (x - y) + 10;
            y--;
        }
        x++;
        plotEight(xc, yc, x, y);
    }
}

int main() {
    initwindow(640, 480);
    bresenhamCircle(0, 0, 8);
    getch();
    closegraph();
}
