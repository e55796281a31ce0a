// The scan-line seed fill: a whole span for each seed, and one new seed for each run beside it.
#include <graphics.h>

#include <stack>

const int BOUNDARY = WHITE, FILL = LIGHTBLUE;

struct Point {
    int x, y;
};

bool isOpen(int x, int y) {
    int color = getpixel(x, y);
    return color != BOUNDARY && color != FILL;
}

void scanlineSeedFill(int seedX, int seedY) {
    std::stack<Point> seeds;
    seeds.push({seedX, seedY});
    while (!seeds.empty()) {
        Point p = seeds.top();
        seeds.pop();
        if (!isOpen(p.x, p.y)) continue;
        int left = p.x, right = p.x;
        while (isOpen(left - 1, p.y)) left--;
        while (isOpen(right + 1, p.y)) right++;
        for (int x = left; x <= right; x++) putpixel(x, p.y, FILL);
        for (int y = p.y + 1; y >= p.y - 1; y -= 2) {
            for (int x = left; x <= right; x++) {
                bool endsRun = isOpen(x, y) && (x == right || !isOpen(x + 1, y));
                if (endsRun) seeds.push({x, y});
            }
        }
    }
}

int main() {
    initwindow(640, 480);
    const char* rows[7] = {
        "############",  //
        "#....#.....#",  //
        "#....#.....#",  //
        "#..........#",  //
        "#..###..#..#",  //
        "#.......#..#",  //
        "############",  //
    };
    for (int y = 0; y < 7; y++) {
        for (int x = 0; x < 12; x++) {
            if (rows[6 - y][x] == '#') putpixel(x, y, BOUNDARY);
        }
    }
    scanlineSeedFill(1, 1);
    getch();
    closegraph();
}
