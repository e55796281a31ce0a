#include <stdio.h>
#include <string.h>
#include <stdlib.h>
int calls;
int next() { return ++calls; }
int counter() {
    static int count = 10;
    return count++;
}
int twice(int x, int by = 2);
int twice(int x, int by) { return x * by; }
int fib(int n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }
void exchange(int* a, int* b) { int t = *a; *a = *b, *b = t; }
void exchange(float& a, float& b) { float t = a; a = b; b = t; }
int sum(int rows[][3], int count) {
    int total = 0;
    for (int i = 0; i < count; i++)
        for (int j = 0; j < 3; j++) total += rows[i][j];
    return total;
}
int ascending(const void* a, const void* b) { return *(const int*)a - *(const int*)b; }
typedef struct edge { int ymax; float x; struct edge* next; } Edge;
struct Padded { char c; double d; short s[3]; };
union Bits { float f; unsigned u; };
namespace shapes { int sides = 4; namespace inner { int more() { return sides + 1; } } }
int table[2][3] = {1, 2, 3, 4}, zeros[4];
const char* names[] = {"a", "bc"};
Edge pool[] = {{1, 2.5f}, {3, 4}};
int main() {
    printf("%d %d %d\n", next(), next(), next());
    counter();
    printf("%d %d %d %d\n", counter(), twice(4), twice(4, 3), fib(15));
    for (int i = 0; i < 6; i++) {
        switch (i) {
            case 0: continue;
            case 1: int shared[2]; shared[0] = 1; printf("one ");
            case 2: shared[1] = 2; printf("two%d ", shared[1]); break;
            default: printf("other ");
            case 4: { if (i == 5) goto done; }
        }
    }
done:
    int n = 0;
    do n += 3; while (n < 10);
    while (1) if (--n < 5) break;
again:
    if (n++ < 7) goto again;
    int a = 1, b = 2;
    float p = 1, q = 2;
    exchange(&a, &b);
    exchange(p, q);
    printf("%d %d %d %g %d %d\n", n, a, b, p, sum(table, 2), zeros[3]);
    int values[] = {5, 3, 9, 1}, *at = values, *end = &values[4];
    qsort(values, sizeof values / sizeof(values[0]), sizeof(int), ascending);
    while (at < end) printf("%d,", *at++);
    printf("%ld %d\n", end - values, *(end - 2));
    Edge* head = NULL;
    for (int i = 0; i < 3; i++) {
        Edge* e = (Edge*)malloc(sizeof(Edge));
        e->ymax = i, e->x = i / 2.0, e->next = head;
        head = e;
    }
    for (Edge** link = &head; *link;) {
        Edge* e = *link;
        if (e->ymax == 1) *link = e->next, free(e); else link = &e->next;
    }
    for (Edge* e = head; e != NULL; e = e->next) printf("(%d %.1f)", e->ymax, e->x);
    int** grid = new int*[2];
    for (int i = 0; i < 2; i++) grid[i] = new int[3]();
    grid[1][2] = 7;
    int square[n][a];
    square[n - 1][1] = 6;
    Bits bits;
    bits.f = 1;
    char text[20] = "ab";
    strcat(text, names[1]);
    sprintf(text + strlen(text), "%d", grid[1][2] + grid[0][0]);
    int (*choose)(int) = fib;
    printf("%s %zu %x %d %d %zu %d %g\n", text, sizeof(Padded), bits.u, (*choose)(7), shapes::inner::more(), sizeof square, square[n - 1][1], pool[1].x);
    int x, y;
    char word[8], letter;
    double real;
    int read = scanf("%d,%d %s %c%lf", &x, &y, word, &letter, &real);
    printf("%d %d %d %s %c %g\n", read, x, y, word, letter, real);
    if (a == 2 || next()) exit(calls);
}
