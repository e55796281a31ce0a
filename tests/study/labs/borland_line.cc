// Borland's graphics.h: the algorithm is inline in main, reads its input, and draws about the screen's middle.
#include <conio.h>
#include <graphics.h>
#include <math.h>
#include <stdio.h>

void main()
{
    int gd = DETECT, gm;
    int x1, y1, x2, y2, x, y, dx, dy, sx, sy, p, i, t, steep;
    initgraph(&gd, &gm, "C:\\TC\\BGI");
    printf("Enter the two end points: ");
    scanf("%d%d%d%d", &x1, &y1, &x2, &y2);
    line(0, 240, 639, 240);
    line(320, 0, 320, 479);
    dx = abs(x2 - x1);
    dy = abs(y2 - y1);
    sx = x2 > x1 ? 1 : -1;
    sy = y2 > y1 ? 1 : -1;
    steep = dy > dx;
    if (steep) {
        t = dx;
        dx = dy;
        dy = t;
    }
    x = x1;
    y = y1;
    p = 2 * dy - dx;
    for (i = 0; i <= dx; i++) {
        putpixel(320 + x, 240 - y, WHITE);
        if (p >= 0) {
            x = x + sx;
            y = y + sy;
            p = p + 2 * dy - 2 * dx;
        } else {
            if (steep)
                y = y + sy;
            else
                x = x + sx;
            p = p + 2 * dy;
        }
    }
    getch();
    closegraph();
}
