// Ways of writing that a parser without types, or a compiler with one pass, could get wrong.
#include <algorithm>
#include <cmath>
#include <cstring>
#include <iostream>
#include <list>
#include <vector>
using namespace std;
typedef float Matrix[3][3];
typedef int outcode;
typedef struct { float x, y; } Vertex, *VertexPointer;
typedef struct tEdge { int yUpper; float x; struct tEdge* next; } Edge;
enum Boundary { Left, Right, Bottom, Top };
const int TOP = 8, MAX = 2 * TOP;
int count_, bucket[MAX + 1];
Matrix identity = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
struct Later;
Later* later;
struct Later { int value; struct Inner { int depth = 2; } inner; enum Kind { A, B } kind; static int twice(int v) { return 2 * v; } };
class Polygon {
    int xs[4], n;
    friend int total(const Polygon&);
public:
    static const int SIDES = 4;
    Polygon() : n(0) { memset(xs, 0, sizeof(xs)); }
    Polygon& add(int x) { xs[n++] = x; return *this; }
    inline int at(int i = 0) const;
};
inline int Polygon::at(int i) const { return xs[i]; }
int total(const Polygon& p) { int t = 0; for (int i = 0; i < Polygon::SIDES; ++i) t += p.xs[i]; return t; }
struct Deep { vector<int> values; string name; Deep* self() { return this; } };
void multiply(Matrix a, Matrix b) { for (int r = 0; r < 3; r++) for (int c = 0; c < 3; c++) b[r][c] += a[r][c] * (r + 1); }
inline int round(const float a, int) { return int(a + 0.5); }
void swap(int* a, int* b) { int t = *a; *a = *b; *b = t; }
Vertex midpoint(Vertex a, Vertex b) { Vertex m = {(a.x + b.x) / 2, (a.y + b.y) / 2}; return m; }
Vertex flipped(const Vertex& v) { return {v.y, v.x}; }
vector<Vertex> corners(int n) { vector<Vertex> all; for (int i = 0; i < n; i++) all.push_back(Vertex{float(i), 1}); if (n > 9) return {}; return all; }
int& largest(int& a, int& b) { return a > b ? a : b; }
void insertEdge(Edge*& head, Edge* e) { if (!head || e->x < head->x) { e->next = head; head = e; } else insertEdge(head->next, e); }
template <typename T> void order(T& a, T& b) { if (b < a) std::swap(a, b); }
template <typename T> T sum(const vector<T>& all) { T s = T(); for (typename vector<T>::const_iterator it = all.begin(); it != all.end(); ++it) s += *it; return s; }
struct ByY { bool operator()(const Vertex& a, const Vertex& b) const { return a.y < b.y; } };
int main(int argc, char** argv) {
    int x = 3, y = 9, min = 1, max = 5, distance = 2, size = 4, left = 7;
    if (min < x && y > max || distance < size || x > (y)) cout << "a";
    if (x < min || y > (max + 1)) cout << "b";
    cout << (outcode)(2.7) << (outcode)-2.7 << (float)x / y << (x) - y << (x) * y << left << (x = 4, y) << unsigned(x) << endl;
    swap(&x, &y), swap(x, y), order(y, x);
    largest(x, y) = 20;
    (x < y ? x : y) += 1;
    cout << x << ' ' << y << ' ' << round(2.5f, 0) << round(2.5) << argc << endl;
    Matrix m;
    memcpy(m, identity, sizeof m);
    multiply(identity, m);
    float(*row)[3] = m + 1;
    cout << m[2][2] << (*row)[1] << sizeof(Matrix) << sizeof(Vertex) << sizeof(bucket) / sizeof(int) << endl;
    Vertex v = {1, 2}, w = v;
    VertexPointer p = &w;
    p->x = 5, (*p).y++;
    v = flipped(v);
    v = {v.y, v.x + midpoint(v, w).x};
    vector<Vertex> all = corners(3);
    all.push_back(all[0]), all.push_back(v);
    sort(all.begin(), all.end(), ByY());
    cout << v.x << v.y << all.back().y << corners(10).size() << corners(2)[1].x << all.size() - 6 << endl;
    for (int b = Left; b <= Top; b++) cout << (Boundary(b) == Bottom ? "B" : "-");
    Edge *head = 0, edges[3];
    for (int i = 0; i < 3; i++) edges[i].x = (i * 2) % 3, insertEdge(head, &edges[i]);
    while (Edge* e = head) cout << e - edges, head = e->next;
    later = new Later();
    later->kind = Later::B;
    Polygon shape, *other = new Polygon[2];
    other[1] = shape.add(2).add(5);
    cout << later->value << later->inner.depth << Later::twice(later->kind) << total(other[1]) << other->at() << endl;
    Deep a, b;
    a.values.assign(2, 4), a.name = "n";
    b = a, b.self()->values[0] = 1;
    vector<Deep> deeps(2, b);
    deeps.push_back({{7, 8}, "m"});
    deeps.erase(deeps.begin());
    vector<int> rows[x];
    rows[1].push_back(6);
    cout << sum(a.values) << sum(deeps[0].values) << deeps[1].name << sum(deeps.back().values) << rows[1][0] << endl;
    int i = 0, slots[3] = {};
    slots[i++] = i;
    i = i << 1 | 1;
    char code[] = {'1', '0', 0};
    long long wide = 1e10;
    for (int k = 0, j = 5; k < j; k++, j--) bucket[k] = k ? bucket[k - 1] + j : j;
    cout << slots[0] << i << code << code[0] - '0' << wide % 7 << bucket[2] << (i > 2 and not count_) << endl;
    switch (char c = 'b') {
        case 'a': case 'b': cout << c;
        default:;
    }
    return 0;
}
