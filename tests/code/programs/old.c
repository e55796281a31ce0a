#include <stdio.h>
#include <stdlib.h>
#include <math.h>
typedef enum { false, true } bool;
struct point { int x, y; } point, corners[2] = {{1, 2}, {.y = 4}};
static count = 2;
half(int n) { return n / 2; }
float mean(a, b, c)
float a, b;
int *c;
{ return (a + b + *c) / 3; }
void draw() { puts("drawn"); }
int main() {
    int new = 3, class = 4;
    bool done = false;
    struct point* p = malloc(sizeof *p);
    *p = (struct point){new, class};
    point = *p;
    draw(1);
    printf("%d %d %d %g %d %zu %.12f\n", point.y, corners[1].y, count, mean(1.0, 2.0, &new), abs(-2.5), sizeof('a'), sqrt(2.0f));
    return done + half(9);
}
