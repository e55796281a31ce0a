/* A recursive boundary fill that reads the screen. */
#include <graphics.h>

void boundary_fill(int x, int y, int fill_color, int boundary_color)
{
    int here = getpixel(x, y);
    if (here != boundary_color && here != fill_color) {
        putpixel(x, y, fill_color);
        boundary_fill(x + 1, y, fill_color, boundary_color);
        boundary_fill(x - 1, y, fill_color, boundary_color);
        boundary_fill(x, y + 1, fill_color, boundary_color);
        boundary_fill(x, y - 1, fill_color, boundary_color);
    }
}

int main()
{
    int gd = DETECT, gm;
    initgraph(&gd, &gm, "");
    rectangle(50, 50, 90, 80);
    boundary_fill(60, 60, RED, WHITE);
    getch();
    return 0;
}
