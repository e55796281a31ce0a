// Qt's painter, images and points, and a widget to derive from. Every painter and image draws on the one screen.

#define Q_OBJECT
#define Q_UNUSED(name)
#define QT_BEGIN_NAMESPACE
#define QT_END_NAMESPACE
#define slots
#define signals public
#define emit

typedef double qreal;
typedef unsigned QRgb;
int qRound(double x) { return x >= 0 ? (int)(x + 0.5) : (int)(x - 0.5); }
template <class T> T qAbs(T x) { return x < 0 ? -x : x; }
template <class T> T qMin(T a, T b) { return a < b ? a : b; }
template <class T> T qMax(T a, T b) { return a < b ? b : a; }
template <class T> void qSwap(T& a, T& b) { swap(a, b); }
QRgb qRgb(int red, int green, int blue) { return 0xff000000 | (red & 255) << 16 | (green & 255) << 8 | blue & 255; }
ostream& qDebug() { return cerr; }

namespace Qt {
enum GlobalColor { black = 0, white = 0xffffff, gray = 0xa0a0a4, darkGray = 0x808080, lightGray = 0xc0c0c0, red = 0xff0000, green = 0xff00, blue = 0xff, cyan = 0xffff, magenta = 0xff00ff, yellow = 0xffff00, darkRed = 0x800000, darkGreen = 0x8000, darkBlue = 0x80 };
enum PenStyle { NoPen, SolidLine, DashLine, DotLine };
enum BrushStyle { NoBrush, SolidPattern };
enum MouseButton { NoButton, LeftButton, RightButton };
}

template <class T>
struct QVector : vector<T> {
    QVector() {}
    QVector(initializer_list<T> values) : vector<T>(values) {}
    explicit QVector(int count, const T& value = T()) : vector<T>(count, value) {}
    int size() { return size_; }
    int count() { return size_; }
    int length() { return size_; }
    bool isEmpty() { return empty(); }
    T& first() { return front(); }
    T& last() { return back(); }
    void append(const T& value) { push_back(value); }
    void removeAt(int index) { erase(begin() + index); }
    QVector& operator<<(const T& value) { return push_back(value), *this; }
};
#define QList QVector
template <class T>
struct QStack : QVector<T> {
    void push(const T& value) { push_back(value); }
    T& top() { return back(); }
    T pop() {
        T value = back();
        return pop_back(), value;
    }
};

template <class T>
struct __QPoint {
    T xp, yp;
    __QPoint(T x = 0, T y = 0) : xp(x), yp(y) {}
    template <class U>
    __QPoint(__QPoint<U> other) : xp(other.xp), yp(other.yp) {}
    T x() { return xp; }
    T y() { return yp; }
    T& rx() { return xp; }
    T& ry() { return yp; }
    void setX(T x) { xp = x; }
    void setY(T y) { yp = y; }
    __QPoint<int> toPoint() { return {qRound(xp), qRound(yp)}; }
    __QPoint operator+(__QPoint other) { return {xp + other.xp, yp + other.yp}; }
    __QPoint operator-(__QPoint other) { return {xp - other.xp, yp - other.yp}; }
    bool operator==(__QPoint other) { return xp == other.xp && yp == other.yp; }
    bool operator!=(__QPoint other) { return !(*this == other); }
};
typedef __QPoint<int> QPoint;
typedef __QPoint<double> QPointF;
QPointF operator*(QPointF p, double scale) { return {p.xp * scale, p.yp * scale}; }
QPointF operator*(double scale, QPointF p) { return p * scale; }
struct QRect {
    int left_, top_, width_, height_;
    QRect(int x = 0, int y = 0, int width = 0, int height = 0) : left_(x), top_(y), width_(width), height_(height) {}
    int left() { return left_; }
    int top() { return top_; }
    int right() { return left_ + width_ - 1; }
    int bottom() { return top_ + height_ - 1; }
    int width() { return width_; }
    int height() { return height_; }
    void setLeft(int x) { width_ += left_ - x, left_ = x; }
    void setTop(int y) { height_ += top_ - y, top_ = y; }
    void setRight(int x) { width_ = x - left_ + 1; }
    void setBottom(int y) { height_ = y - top_ + 1; }
};

struct QColor {
    QRgb rgb_;
    QColor(QRgb rgb = 0) : rgb_(rgb | 0xff000000) {}
    QColor(int red, int green, int blue, int = 255) : rgb_(qRgb(red, green, blue)) {}
    QRgb rgb() { return rgb_; }
    int red() { return rgb_ >> 16 & 255; }
    int green() { return rgb_ >> 8 & 255; }
    int blue() { return rgb_ & 255; }
    unsigned shown_() { return RGB(red(), green(), blue()); }
    bool operator==(QColor other) { return rgb_ == other.rgb_; }
    bool operator!=(QColor other) { return rgb_ != other.rgb_; }
};
struct QPen {
    QColor color_;
    bool draws_ = true;
    QPen(QColor color = Qt::black, double = 1, int style = Qt::SolidLine) : color_(color), draws_(style != Qt::NoPen) {}
    QPen(Qt::GlobalColor color) : color_(color) {}
    QPen(Qt::PenStyle style) : draws_(style != Qt::NoPen) {}
    QPen(Qt::BrushStyle style) : draws_(style != Qt::NoBrush) {}
    QColor color() { return color_; }
    void setColor(QColor color) { color_ = color; }
    void setWidth(int) {}
    void setStyle(int style) { draws_ = style != 0; }
};
typedef QPen QBrush;

struct QImage {
    enum Format { Format_RGB32 = 4, Format_ARGB32, Format_ARGB32_Premultiplied, Format_RGB16, Format_RGB888 = 13, Format_RGBA8888 = 17 };
    int width_, height_;
    QImage(int width = 800, int height = 600, int = 0) : width_(width), height_(height) {}
    int width() { return width_; }
    int height() { return height_; }
    void fill(QColor color) { __clear(color.shown_()); }
    void setPixel(int x, int y, QColor color) { __plot(x, y, color.shown_()); }
    void setPixelColor(int x, int y, QColor color) { setPixel(x, y, color); }
    QRgb pixel(int x, int y) { return qRgb(__color_at(x, y), __color_at(x, y) >> 8, __color_at(x, y) >> 16); }
    QColor pixelColor(int x, int y) { return pixel(x, y); }
};
typedef QImage QPixmap;

struct QPainter {
    enum RenderHint { Antialiasing = 1 };
    QPen pen_;
    QBrush brush_ = Qt::NoBrush;
    QPointF origin_;
    vector<QPen> savedPens_;
    vector<QPointF> savedOrigins_;
    QPainter(void* = NULL) {}
    void save() { savedPens_.push_back(pen_), savedPens_.push_back(brush_), savedOrigins_.push_back(origin_); }
    void restore() {
        if (savedOrigins_.empty()) return;
        brush_ = savedPens_.back(), savedPens_.pop_back();
        pen_ = savedPens_.back(), savedPens_.pop_back();
        origin_ = savedOrigins_.back(), savedOrigins_.pop_back();
    }
    bool begin(void*) { return true; }
    bool end() { return true; }
    void setRenderHint(int, bool = true) {}
    void setPen(QPen pen) { pen_ = pen; }
    void setBrush(QBrush brush) { brush_ = brush; }
    void translate(double x, double y) { origin_ = origin_ + QPointF(x, y); }

    void drawPoint(int x, int y) { drawPoint(QPointF(x, y)); }
    void drawPoint(QPointF p) { __plot(floor(p.xp + origin_.xp), floor(p.yp + origin_.yp), pen_.color_.shown_()); }
    void drawLine(int x1, int y1, int x2, int y2) { drawLine(QPointF(x1, y1), QPointF(x2, y2)); }
    void drawLine(QPointF a, QPointF b) { a = a + origin_, b = b + origin_, __segment(a.xp, a.yp, b.xp, b.yp, pen_.color_.shown_()); }
    void fillRect(int x, int y, int width, int height, QBrush brush) {
        x += origin_.xp, y += origin_.yp;
        if (brush.draws_) __box(x, y, x + width - 1, y + height - 1, brush.color_.shown_());
    }
    void fillRect(QRect box, QBrush brush) { fillRect(box.left_, box.top_, box.width_, box.height_, brush); }
    void drawRect(int x, int y, int width, int height) {
        fillRect(x, y, width, height, brush_);
        x += origin_.xp, y += origin_.yp;
        if (pen_.draws_) __frame(x, y, x + width, y + height, pen_.color_.shown_());
    }
    void drawRect(QRect box) { drawRect(box.left_, box.top_, box.width_, box.height_); }
    void drawEllipse(QPointF center, double rx, double ry) {
        center = center + origin_;
        if (brush_.draws_) __disc(center.xp, center.yp, rx, ry, brush_.color_.shown_());
        if (pen_.draws_) __ellipse(center.xp, center.yp, rx, ry, pen_.color_.shown_());
    }
    void drawEllipse(int x, int y, int width, int height) { drawEllipse(QPointF(x + width / 2.0, y + height / 2.0), width / 2.0, height / 2.0); }
    void drawText(int x, int y, const char* text) { __label(x + origin_.xp, y + origin_.yp, text, pen_.color_.shown_()); }
    void drawImage(int, int, QImage) {}
    void drawPixmap(int, int, QImage) {}
};

// See src/code/cpp/front/qt_forms.hpp.
struct QtForm {};
struct typedInField {
    double number_ = 0;
    typedInField(const char* name) { printf("%s: ", name), scanf("%lf", &number_); }
    int toInt() { return number_ == (int)number_ ? number_ : 0; }
    float toFloat() { return number_; }
    double toDouble() { return number_; }
};
struct QPaintEvent {};
struct QMouseEvent {
    __Event event_;
    QMouseEvent(__Event event) : event_(event) {}
    int x() { return event_.x; }
    int y() { return event_.y; }
    QPoint pos() { return {x(), y()}; }
    Qt::MouseButton button() { return event_.kind == __LEFT ? Qt::LeftButton : Qt::RightButton; }
    Qt::MouseButton buttons() { return button(); }
};
struct QWidget {
    int width_ = 800, height_ = 600;
    QWidget(QWidget* = NULL) {}
    int width() { return width_; }
    int height() { return height_; }
    QRect rect() { return QRect(0, 0, width_, height_); }
    void resize(int width, int height) { __open_window(width_ = width, height_ = height); }
    void setFixedSize(int width, int height) { resize(width, height); }
    void setWindowTitle(const char*) {}
    void setMouseTracking(bool) {}
    void update() { __needs_paint = true; }
    void repaint() { update(); }
    void paintEvent(QPaintEvent*) {}
    void mousePressEvent(QMouseEvent*) {}
    void mouseReleaseEvent(QMouseEvent*) {}
};
typedef QWidget QMainWindow, QDialog, __Window;
