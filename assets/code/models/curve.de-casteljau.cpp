// A Bezier curve by de Casteljau's construction: cut every leg in the ratio t : 1 - t, until one point is left.
#include <graphics.h>

#include <cmath>
#include <vector>

struct Point {
    double x, y;
};

Point deCasteljau(std::vector<Point> points, double t) {
    int n = points.size();
    for (int level = 1; level < n; level++) {
        for (int i = 0; i < n - level; i++) {
            points[i].x = (1 - t) * points[i].x + t * points[i + 1].x;
            points[i].y = (1 - t) * points[i].y + t * points[i + 1].y;
        }
    }
    return points[0];
}

void bezierCurve(std::vector<Point> control, int steps) {
    for (int step = 0; step <= steps; step++) {
        Point p = deCasteljau(control, double(step) / steps);
        putpixel(floor(p.x + 0.5), floor(p.y + 0.5), WHITE);
    }
}

int main() {
    initwindow(640, 480);
    std::vector<Point> control = {{0, 0}, {5, 20}, {25, 20}, {30, 0}};
    bezierCurve(control, 60);
    getch();
    closegraph();
}
