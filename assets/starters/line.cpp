#include <graphics.h>

// Bresenham's line, for slopes 0 to 1
void bres(int x1, int y1, int x2, int y2)
{
    int dx = x2 - x1, dy = y2 - y1;
    int p = 2 * dy - dx, y = y1;
    for (int x = x1; x <= x2; x++) {
        putpixel(x, y, YELLOW);
        if (p < 0) {
            p = p + 2 * dy;
        } else {
            y++;
            p = p + 2 * dy - 2 * dx;
        }
    }
}

int main()
{
    int gd = DETECT, gm;
    initgraph(&gd, &gm, "");
    bres(20, 10, 36, 17);
    getch();
    closegraph();
    return 0;
}
