#include <iostream>
#include <string>
using namespace std;
struct Point {
    int x = 1, y = 2;
    Point() {}
    Point(int x, int y) : x(x), y(y) {}
    Point operator+(const Point& o) const { return Point(x + o.x, y + o.y); }
    Point& operator+=(Point o) { x += o.x; this->y += o.y; return *this; }
    Point operator-() const { return {-x, -y}; }
    bool operator==(const Point& o) const { return x == o.x && y == o.y; }
    int& operator[](int i) { return i == 0 ? x : y; }
    friend ostream& operator<<(ostream& out, const Point& p) { return out << '(' << p.x << ", " << p.y << ')'; }
};
Point operator*(int k, Point p) { return Point(k * p.x, k * p.y); }
struct Line { Point from, to; };
struct Noisy {
    static int alive;
    string name;
    Noisy(string name) : name(name) { cout << "+" << name << ++alive; }
    Noisy(const Noisy& o) : name(o.name + "'") { cout << "+" << name << ++alive; }
    ~Noisy() { cout << "-" << name << --alive; }
};
int Noisy::alive = 0;
Noisy global("g");
Noisy make() { return Noisy("m"); }
void take(Noisy n) { cout << "[" << n.name << "]"; }
class Shape {
protected:
    int size;
public:
    Shape(int size = 1);
    virtual ~Shape() { cout << "~Shape"; }
    virtual double area() const = 0;
    virtual string name() { return "shape"; }
    void show() { cout << name() << area() << ' '; }
};
Shape::Shape(int s) : size(s) {}
class Square : public Shape {
    Noisy tag{"t"};
public:
    Square(int s) : Shape(s) {}
    double area() const override { return size * size; }
    string name() { return "square " + Shape::name(); }
};
struct Disc : Shape { double area() const; };
double Disc::area() const { return 3.5 * size; }
template <class T> T larger(T a, T b) { return a > b ? a : b; }
template <typename T, int N> struct Row {
    T cells[N];
    T total() const;
    template <class F> void each(F f) { for (T& c : cells) f(c); }
};
template <typename U, int M> U Row<U, M>::total() const { U t = 0; for (int i = 0; i < M; i++) t += cells[i]; return t; }
struct Fixed { int raw; explicit Fixed(double v) : raw(v * 256) {} operator double() const { return raw / 256.0; } };
struct Counter {
    int n = 0;
    void add(int k) { auto bump = [&] { n += k; }; bump(); bump(); }
};
int main() {
    int a = 3, b = 4;
    Point p(a, b), q, many[2];
    Point r = 2 * p + -q;
    (r += p)[0]++;
    Line line{p, {5, 6}}, copy = line;
    copy.to.x = 9;
    Line other = {Point(a, b), Point(b, a)};
    cout << p << q << r << many[1] << line.to << copy.to << other.to << (p == line.from) << endl;
    {
        Noisy first("a");
        Noisy second = make();
        take(first);
        take(Noisy("b"));
        for (int i = 0; i < 3; i++) {
            Noisy turn("i");
            if (i == 0) continue;
            break;
        }
        const Noisy& kept = Noisy("k");
        cout << (a > b ? make().name : kept.name);
    }
    cout << endl;
    Shape* shapes[] = {new Square(3), new Disc};
    for (Shape* s : shapes) s->show(), delete s;
    Noisy* pair = new Noisy[2]{Noisy("x"), Noisy("y")};
    delete[] pair;
    Row<double, 3> row = {{1, 2, 3.5}};
    row.each([a](double& c) { c *= a; });
    auto scale = [=](auto v) mutable { return v * ++b; };
    int (*plain)(int) = [](int v) { return v + 1; };
    Counter counter;
    counter.add(4);
    cout << endl << larger(2, 7) << larger<double>(2, 2.5) << larger(string("a"), string("b")) << row.total() << scale(2) << scale(0.5) << b << plain(1) << Fixed(1.3) * 2 << counter.n << endl;
}
