// Sutherland-Hodgman: each border of the window in turn cuts the whole polygon.
#include <graphics.h>

#include <cmath>
#include <vector>

struct Point {
    double x, y;
};

// Keeps the part where a x + b y + c >= 0.
std::vector<Point> clipToBorder(std::vector<Point> polygon, double a, double b, double c) {
    std::vector<Point> output;
    int n = polygon.size();
    for (int i = 0; i < n; i++) {
        Point s = polygon[(i + n - 1) % n], p = polygon[i];
        double sDepth = a * s.x + b * s.y + c;
        double pDepth = a * p.x + b * p.y + c;
        if ((sDepth >= 0) != (pDepth >= 0)) {  // the side crosses the border
            double t = sDepth / (sDepth - pDepth);
            output.push_back({s.x + t * (p.x - s.x), s.y + t * (p.y - s.y)});
        }
        if (pDepth >= 0) output.push_back(p);
    }
    return output;
}

std::vector<Point> sutherlandHodgman(std::vector<Point> polygon, double xmin, double ymin, double xmax, double ymax) {
    polygon = clipToBorder(polygon, 0, 1, -ymin);
    polygon = clipToBorder(polygon, -1, 0, xmax);
    polygon = clipToBorder(polygon, 0, -1, ymax);
    return clipToBorder(polygon, 1, 0, -xmin);
}

int main() {
    initwindow(640, 480);
    std::vector<Point> polygon = {{2, 2}, {14, 1}, {14, 9}, {3, 8}, {12, 5}};
    std::vector<Point> clipped = sutherlandHodgman(polygon, 0, 0, 10, 10);
    int n = clipped.size();
    for (int i = 0; i < n; i++) {
        Point from = clipped[i], to = clipped[(i + 1) % n];
        line(round(from.x), round(from.y), round(to.x), round(to.y));
    }
    getch();
    closegraph();
}
