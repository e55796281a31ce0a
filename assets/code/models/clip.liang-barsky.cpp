// Liang-Barsky: the line is P0 + u (P1 - P0), and each border narrows the range of u.
#include <graphics.h>

#include <algorithm>
#include <cmath>

// Moves the ends into the window. False if none of the line is in it.
bool liangBarsky(double& x0, double& y0, double& x1, double& y1, double xmin, double ymin, double xmax, double ymax) {
    double dx = x1 - x0, dy = y1 - y0;
    double p[4] = {-dx, dx, -dy, dy};
    double q[4] = {x0 - xmin, xmax - x0, y0 - ymin, ymax - y0};
    double u1 = 0, u2 = 1;
    for (int k = 0; k < 4; k++) {
        if (p[k] == 0 && q[k] < 0) return false;       // parallel, and outside
        if (p[k] < 0) u1 = std::max(u1, q[k] / p[k]);  // entering
        if (p[k] > 0) u2 = std::min(u2, q[k] / p[k]);  // leaving
        if (u1 > u2) return false;
    }
    x1 = x0 + u2 * dx, y1 = y0 + u2 * dy;
    x0 = x0 + u1 * dx, y0 = y0 + u1 * dy;
    return true;
}

int main() {
    initwindow(640, 480);
    double x0 = -5, y0 = 3, x1 = 15, y1 = 9;
    if (liangBarsky(x0, y0, x1, y1, 0, 0, 10, 10)) line(round(x0), round(y0), round(x1), round(y1));
    getch();
    closegraph();
}
