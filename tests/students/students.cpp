// Programs as students write them, right and wrong, for testing `pixelstep check`. The first argument picks the
// job and the second its variation. None of this shares code with the product.

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <iostream>
#include <string>
#include <vector>

namespace {

std::string variation;

int next() {
    int number = 0;
    std::cin >> number;
    return number;
}

void dda() {
    std::printf("Enter x0: Enter y0: Enter x1: Enter y1: ");
    const int x0 = next();
    const int y0 = next();
    const int dx = next() - x0;
    const int dy = next() - y0;
    const int steps = variation == "no-swap" ? std::abs(dx) : std::max(std::abs(dx), std::abs(dy));
    if (variation == "divide" && steps == 0) std::abort();
    const auto pixel = [](double v) {
        if (variation == "truncate") return static_cast<int>(v);
        return variation == "int-half" ? static_cast<int>(std::trunc(v + 0.5)) : static_cast<int>(std::lround(v));
    };
    for (int i = 0; i <= steps - (variation == "last" ? 1 : 0); ++i) {
        const double parts = std::max(steps, 1);
        std::printf("(%d, %d)\n", pixel(x0 + i * dx / parts), pixel(y0 + i * dy / parts));
    }
}

void bresenham() {
    int x0 = next();
    int y0 = next();
    int x1 = next();
    int y1 = next();
    const bool steep = std::abs(y1 - y0) > std::abs(x1 - x0);
    if (steep) {
        std::swap(x0, y0);
        std::swap(x1, y1);
    }
    if (variation == "sorted" && x0 > x1) {
        std::swap(x0, x1);
        std::swap(y0, y1);
    }
    const int dx = std::abs(x1 - x0);
    const int dy = std::abs(y1 - y0);
    int p = variation == "initial" ? 2 * dy : 2 * dy - dx;
    for (int i = 0, y = y0; i <= dx; ++i) {
        const int x = x1 < x0 ? x0 - i : x0 + i;
        const bool swapsBack = steep && variation != "no-swap-back";
        std::printf("%d,%d p=%d\r\n", swapsBack ? y : x, swapsBack ? x : y, p);
        if (p >= 0) {
            y += y1 < y0 && variation != "always-up" ? -1 : 1;
            p -= variation == "update" ? dx : 2 * dx;
        }
        p += 2 * dy;
    }
}

void circle() {
    const int cx = next();
    const int cy = next();
    const int r = next();
    const auto plot = [&](int x, int y) {
        std::printf("setPixel(%d, %d)\n", cx + x, (variation == "center" ? cx : cy) + y);
    };
    for (int x = 0, y = r, d = variation == "initial" ? 3 - 2 * r : 1 - r; x <= y; ++x) {
        for (int i = 0; i < (variation == "octant" ? 7 : 8); ++i) {
            plot((i % 2 == 0 ? 1 : -1) * (i < 4 ? x : y), (i / 2 % 2 == 0 ? 1 : -1) * (i < 4 ? y : x));
        }
        d += d < 0 ? 2 * x + 3 : 2 * (x - y--) + 5;
    }
}

void ellipse() {
    const int cx = next();
    const int cy = next();
    const double a = next();
    const double b = next();
    const auto f = [&](double x, double y) { return b * b * x * x + a * a * y * y - a * a * b * b; };
    int x = 0;
    int y = static_cast<int>(b);
    const auto plot = [&] {
        for (int i = 0; i < 4; ++i) std::printf("%d %d\n", cx + (i % 2 == 0 ? x : -x), cy + (i < 2 ? y : -y));
    };
    for (plot(); b * b * x < a * a * y; plot()) {
        ++x;
        if (f(x, y - 0.5) >= 0) --y;
    }
    for (; y > 0; plot()) {
        --y;
        if (f(x + 0.5, y) <= 0 && variation != "second-region") ++x;
    }
    for (; x < a && variation != "short"; plot()) ++x;
}

void fill() {
    std::vector<std::pair<int, int>> vertices(next());
    for (auto& [x, y] : vertices) {
        x = next();
        y = next();
    }
    for (int y = -60; y <= 60; ++y) {
        const double scan = variation == "centers" ? y + 0.5 : y;
        std::vector<double> xs;
        for (std::size_t i = 0; i < vertices.size(); ++i) {
            const auto [ax, ay] = vertices[i];
            const auto [bx, by] = vertices[(i + 1) % vertices.size()];
            const bool onTop = variation == "twice" && ay != by && scan == std::max(ay, by);
            if ((ay <= scan) != (by <= scan) || onTop) xs.push_back(ax + (scan - ay) * (bx - ax) / (by - ay));
        }
        std::sort(xs.begin(), xs.end());
        if (variation == "convex" && xs.size() > 2) xs = {xs.front(), xs.back()};
        for (std::size_t i = 0; i + 1 < xs.size(); i += 2) {
            const double shift = variation == "centers" ? 0.5 : 0;
            const long first = std::lround(variation == "rounded" ? xs[i] : std::ceil(xs[i] - shift));
            const long last = std::lround(variation == "rounded" ? xs[i + 1] : std::ceil(xs[i + 1] - shift) - 1);
            for (long x = last; x >= first; --x) std::printf("%ld %d\n", x, y);
        }
    }
}

void clip() {
    const double x0 = next();
    const double y0 = next();
    const double dx = next() - x0;
    const double dy = next() - y0;
    const std::vector<double> q{x0 - next(), y0 - next(), next() - x0, next() - y0};
    const std::vector<double> p{-dx, -dy, dx, dy};
    double u1 = 0;
    double u2 = variation == "u2" ? 0 : 1;
    for (std::size_t k = 0; k < 4; ++k) {
        if (p[k] == 0 && q[k] < 0 && variation != "parallel") u2 = -1;
        if (p[k] < 0) u1 = std::max(u1, q[k] / p[k]);
        if (p[k] > 0) u2 = std::min(u2, q[k] / p[k]);
    }
    if (u1 > u2) {
        std::puts("rejected");
    } else if (variation == "whole") {
        for (const double u : {u1, u2}) std::printf("%.0f %.0f ", std::trunc(x0 + u * dx), std::trunc(y0 + u * dy));
    } else {
        std::printf("(%.2f, %.2f) to (%.2f, %.2f)\n", x0 + u1 * dx, y0 + u1 * dy, x0 + u2 * dx, y0 + u2 * dy);
    }
}

void seed() {
    const int x = next();
    const int y = next();
    const int width = next();
    std::vector<int> cells(static_cast<std::size_t>(width) * next());
    for (int& cell : cells) cell = next();
    for (std::vector<int> stack{y * width + x}; !stack.empty();) {
        const int at = stack.back();
        stack.pop_back();
        if (cells[at] == 1) continue;
        cells[at] = 1;
        std::printf("%d %d\n", at % width, at / width);
        stack.insert(stack.end(), {at + 1, at - 1, at + width, variation == "three" ? at : at - width});
    }
}

using Points = std::vector<std::array<double, 2>>;

Points nextPoints() {
    Points points(next());
    for (auto& [x, y] : points) {
        x = next();
        y = next();
    }
    return points;
}

std::array<double, 2> between(const std::array<double, 2>& a, const std::array<double, 2>& b, double t) {
    return {a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])};
}

void polyclip() {
    Points polygon = nextPoints();
    for (std::size_t border = 0; border < (variation == "three" ? 3 : 4); ++border) {
        const double limit = next();
        const auto depth = [&](const auto& p) { return (p[border % 2] - limit) * (border < 2 ? 1 : -1); };
        Points kept;
        for (std::size_t i = 0; i < polygon.size(); ++i) {
            const auto& a = polygon[i];
            const auto& b = polygon[(i + 1) % polygon.size()];
            if ((depth(a) < 0) != (depth(b) < 0)) kept.push_back(between(a, b, depth(a) / (depth(a) - depth(b))));
            if (depth(b) >= 0) kept.push_back(b);
        }
        polygon = kept;
    }
    for (const auto& [x, y] : polygon) std::printf("%.2f %.2f\n", x, y);
}

void bezier() {
    const Points control = nextPoints();
    for (int step = 0; step <= 50; ++step) {
        Points level = control;
        for (; level.size() > (variation == "level" ? 2 : 1); level.pop_back()) {
            for (std::size_t i = 0; i + 1 < level.size(); ++i) level[i] = between(level[i], level[i + 1], step / 50.0);
        }
        std::printf("%.2f %.2f\n", level[0][0], level[0][1]);
    }
}

void bspline() {
    const Points p = nextPoints();
    for (std::size_t i = 0; i + 3 < p.size(); ++i) {
        for (int step = 0; step <= 40; ++step) {
            const double t = step / 40.0;
            const auto at = [&](std::size_t axis) {
                return (std::pow(1 - t, 3) * p[i][axis] + (3 * t * t * (t - 2) + 4) * p[i + 1][axis] +
                        (3 * t * (1 + t - t * t) + 1) * p[i + 2][axis] + t * t * t * p[i + 3][axis]) /
                       6;
            };
            std::printf("%.0f %.0f\n", at(0), at(1));
        }
    }
}

void rotate() {
    const Points polygon = nextPoints();
    const int px = next();
    const int py = next();
    const double angle = next() * 3.14 / 180;
    for (const auto& [x, y] : polygon) {
        const double turned = (x - px) * std::cos(angle) - (y - py) * std::sin(angle);
        const double across = variation == "stale" ? turned : x - px;
        std::printf("%.1f %.1f\n", px + turned, py + across * std::sin(angle) + (y - py) * std::cos(angle));
    }
}

}  // namespace

int main(int argc, char** argv) {
    const std::string job = argc > 1 ? argv[1] : "";
    variation = argc > 2 ? argv[2] : "";
    for (const auto& [name, program] : {std::pair{"dda", &dda},
                                        {"bresenham", &bresenham},
                                        {"circle", &circle},
                                        {"ellipse", &ellipse},
                                        {"fill", &fill},
                                        {"clip", &clip},
                                        {"seed", &seed},
                                        {"polyclip", &polyclip},
                                        {"bezier", &bezier},
                                        {"bspline", &bspline},
                                        {"rotate", &rotate}}) {
        if (job == name) program();
    }
}
