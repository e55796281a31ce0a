// What the course libraries draw with: see src/code/stage/screen.hpp. A colour has red in its lowest byte.

void __open(int left, int top, int right, int bottom, bool yIsUp, unsigned background), __clear(unsigned background);
void __plot(int x, int y, unsigned color);
unsigned __color_at(int x, int y);
void __segment(double x1, double y1, double x2, double y2, unsigned color, bool withLastPixel = true);
void __polygon(const double* coordinates, int count, unsigned color, bool isFilled);
void __box(int left, int top, int right, int bottom, unsigned color);
void __ellipse(double x, double y, double rx, double ry, unsigned color, double fromDegrees = 0, double toDegrees = 360);
void __disc(double x, double y, double rx, double ry, unsigned color);
void __flood(int x, int y, unsigned color, unsigned edge, bool edgeIsBoundary = true);
void __label(double x, double y, const char* text, unsigned color);

// Stands in for a program's own line function, while its clipper or transform is run as a job.
void pixelstep_line(double x1, double y1, double x2, double y2) { __segment(x1, y1, x2, y2, 0x808080); }

void __frame(double left, double top, double right, double bottom, unsigned color) {
    double corners[] = {left, top, right, top, right, bottom, left, bottom};
    __polygon(corners, 4, color, false);
}
// From x, y, x, y, … of any type.
template <class T>
void __ring(const T* coordinates, int count, unsigned color, bool isFilled) {
    double numbers[2 * count];
    for (int i = 0; i < 2 * count; ++i) numbers[i] = coordinates[i];
    __polygon(numbers, count, color, isFilled);
}
template <class T>
void __chain(const T* at, int count, unsigned color, bool withLastPixel = true) {
    for (; count > 1; --count, at += 2) __segment(at[0], at[1], at[2], at[3], color, withLastPixel);
}
void __sector(double x, double y, double rx, double ry, double fromDegrees, double toDegrees, unsigned color, bool isFilled) {
    if (toDegrees < fromDegrees) toDegrees += 360;
    double corners[2 * 66] = {x, y};
    for (int i = 0; i <= 64; ++i) {
        const double angle = (fromDegrees + (toDegrees - fromDegrees) * i / 64) * M_PI / 180;
        corners[2 * i + 2] = x + rx * cos(angle), corners[2 * i + 3] = y - ry * sin(angle);
    }
    __polygon(corners, 66, color, isFilled);
}

enum __EventKind { __LEFT, __RIGHT, __KEY, __MENU };
struct __Event {
    int kind, x, y, key;
};
bool __next_event(__Event*), __has_event();
int __add_menu_entry(const char* text);

// A program that waits for the user when the events are used up ends, as if its window had been closed.
__Event __wait_for_click() {
    for (__Event event; __next_event(&event);) {
        if (event.kind <= __RIGHT) return event;
    }
    exit(0);
}

// For a window that its program paints on request.
bool __needs_paint;
void __open_window(int width, int height) { __open(0, 0, width - 1, height - 1, false, 0xffffff); }
void __repaint() { __needs_paint = false, __clear(0xffffff); }
