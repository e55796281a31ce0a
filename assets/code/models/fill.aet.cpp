// The active edge table: an edge waits until the scan line reaches it, and then its x only gains dx.
#include <graphics.h>

#include <algorithm>
#include <cmath>
#include <list>
#include <map>
#include <vector>

struct Point {
    int x, y;
};
struct Edge {
    int ymax;
    double x, dx;
};

void fillPolygon(std::vector<Point> polygon) {
    std::map<int, std::list<Edge>> net;
    int n = polygon.size();
    for (int i = 0; i < n; i++) {
        Point low = polygon[i], high = polygon[(i + 1) % n];
        if (low.y > high.y) std::swap(low, high);
        if (low.y < high.y) net[low.y].push_back({high.y, 1.0 * low.x, 1.0 * (high.x - low.x) / (high.y - low.y)});
    }
    if (net.empty()) return;

    std::list<Edge> aet;
    int lastStart = net.rbegin()->first;
    for (int y = net.begin()->first; y <= lastStart || !aet.empty(); y++) {
        aet.remove_if([y](Edge e) { return e.ymax == y; });
        if (net.count(y)) aet.splice(aet.end(), net[y]);
        aet.sort([](Edge a, Edge b) { return a.x < b.x; });
        for (auto edge = aet.begin(); edge != aet.end();) {
            double left = (edge++)->x, right = (edge++)->x;
            // The 1e-9 keeps a rounding error from moving an x that is whole.
            for (int x = ceil(left - 1e-9); x < right - 1e-9; x++) putpixel(x, y, WHITE);
        }
        for (Edge& edge : aet) edge.x += edge.dx;
    }
}

int main() {
    initwindow(640, 480);
    fillPolygon({{2, 2}, {5, 1}, {11, 3}, {11, 8}, {5, 5}, {2, 7}});
    getch();
    closegraph();
}
