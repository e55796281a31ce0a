// Cohen-Sutherland: each end's code says which borders it is beyond.
#include <graphics.h>

#include <cmath>

const int LEFT = 1, RIGHT = 2, BOTTOM = 4, TOP = 8;

int outcode(double x, double y, double xmin, double ymin, double xmax, double ymax) {
    return (x < xmin ? LEFT : 0) | (x > xmax ? RIGHT : 0) | (y < ymin ? BOTTOM : 0) | (y > ymax ? TOP : 0);
}

// Moves the ends into the window. False if none of the line is in it.
bool cohenSutherland(double& x0, double& y0, double& x1, double& y1, double xmin, double ymin, double xmax,
                     double ymax) {
    while (true) {
        int code0 = outcode(x0, y0, xmin, ymin, xmax, ymax);
        int code1 = outcode(x1, y1, xmin, ymin, xmax, ymax);
        if ((code0 | code1) == 0) return true;
        if ((code0 & code1) != 0) return false;
        int code = code0 != 0 ? code0 : code1;
        double x, y;
        if (code & (LEFT | RIGHT)) {
            x = code & LEFT ? xmin : xmax;
            y = y0 + (y1 - y0) * (x - x0) / (x1 - x0);
        } else {
            y = code & BOTTOM ? ymin : ymax;
            x = x0 + (x1 - x0) * (y - y0) / (y1 - y0);
        }
        if (code == code0) {
            x0 = x, y0 = y;
        } else {
            x1 = x, y1 = y;
        }
    }
}

int main() {
    initwindow(640, 480);
    double x0 = -5, y0 = 3, x1 = 15, y1 = 9;
    if (cohenSutherland(x0, y0, x1, y1, 0, 0, 10, 10)) line(round(x0), round(y0), round(x1), round(y1));
    getch();
    closegraph();
}
