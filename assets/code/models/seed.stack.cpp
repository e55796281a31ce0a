// The 4-connected seed fill, with a stack in place of recursion.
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

void seedFill(int seedX, int seedY) {
    std::stack<Point> seeds;
    seeds.push({seedX, seedY});
    while (!seeds.empty()) {
        Point p = seeds.top();
        seeds.pop();
        if (!isOpen(p.x, p.y)) continue;  // it was filled while it waited
        putpixel(p.x, p.y, FILL);
        if (isOpen(p.x - 1, p.y)) seeds.push({p.x - 1, p.y});
        if (isOpen(p.x, p.y + 1)) seeds.push({p.x, p.y + 1});
        if (isOpen(p.x + 1, p.y)) seeds.push({p.x + 1, p.y});
        if (isOpen(p.x, p.y - 1)) seeds.push({p.x, p.y - 1});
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
    seedFill(1, 1);
    getch();
    closegraph();
}
