// EasyX: the window is in globals, and the clipped line is drawn over the whole one.
#include <conio.h>
#include <graphics.h>

const int LEFT = 1, RIGHT = 2, BOTTOM = 4, TOP = 8;
int XL = 100, XR = 300, YB = 100, YT = 250;

int encode(float x, float y)
{
    int code = 0;
    if (x < XL)
        code |= LEFT;
    if (x > XR)
        code |= RIGHT;
    if (y < YB)
        code |= BOTTOM;
    if (y > YT)
        code |= TOP;
    return code;
}

void CohenSutherland(float x1, float y1, float x2, float y2)
{
    int code1 = encode(x1, y1);
    int code2 = encode(x2, y2);
    while (code1 != 0 || code2 != 0) {
        if ((code1 & code2) != 0)
            return;
        int code = code1 != 0 ? code1 : code2;
        float x, y;
        if (code & LEFT) {
            x = XL;
            y = y1 + (y2 - y1) * (XL - x1) / (x2 - x1);
        } else if (code & RIGHT) {
            x = XR;
            y = y1 + (y2 - y1) * (XR - x1) / (x2 - x1);
        } else if (code & BOTTOM) {
            y = YB;
            x = x1 + (x2 - x1) * (YB - y1) / (y2 - y1);
        } else {
            y = YT;
            x = x1 + (x2 - x1) * (YT - y1) / (y2 - y1);
        }
        if (code == code1) {
            x1 = x;
            y1 = y;
            code1 = encode(x1, y1);
        } else {
            x2 = x;
            y2 = y;
            code2 = encode(x2, y2);
        }
    }
    line((int)x1, (int)y1, (int)x2, (int)y2);
}

int main()
{
    initgraph(640, 480);
    rectangle(XL, YB, XR, YT);
    line(50, 80, 380, 260);
    setlinecolor(RED);
    CohenSutherland(50, 80, 380, 260);
    _getch();
    return 0;
}
