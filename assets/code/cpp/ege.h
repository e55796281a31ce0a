// Where EGE differs from EasyX: a colour is 0xAARRGGBB, and some calls are Borland's.

typedef unsigned color_t;
const color_t BLACK = 0xff000000, BLUE = 0xff0000ff, GREEN = 0xff008000, CYAN = 0xff00ffff, RED = 0xffff0000, MAGENTA = 0xffff00ff;
const color_t BROWN = 0xffa52a2a, LIGHTGRAY = 0xffd3d3d3, DARKGRAY = 0xffa9a9a9, LIGHTBLUE = 0xffadd8e6, LIGHTGREEN = 0xff90ee90;
const color_t LIGHTCYAN = 0xffe0ffff, LIGHTRED = 0xfffc5454, LIGHTMAGENTA = 0xfffc54fc, YELLOW = 0xffffff00, WHITE = 0xffffffff;
enum { INIT_DEFAULT, INIT_RENDERMANUAL = 8, INIT_ANIMATION = 24, RENDER_AUTO = 0, RENDER_MANUAL };

color_t EGERGB(int red, int green, int blue) { return BLACK | (red & 255) << 16 | (green & 255) << 8 | blue & 255; }
unsigned __order(unsigned color) { return EGERGB(color, color >> 8, color >> 16) & 0xffffff; }
color_t getpixel(int x, int y) { return BLACK | __order(__color_at(x, y)); }
void putpixel_f(int x, int y, color_t color) { putpixel(x, y, color); }
void setbkcolor(color_t color) { __easy.shown = __easy.background = __order(color), __place_window(); }
void setlinewidth(float) {}
void setinitmode(int, int = 0, int = 0) {}
void setrendermode(int) {}
void setcaption(const char*) {}
void delay_ms(long) {}
void delay_fps(double) {}
bool is_run() {
    static int frames;
    return __has_event() || __easy.hasRelease || ++frames == 1;
}
void ellipse(int x, int y, int from, int to, int rx, int ry) { __ellipse(x, y, rx, ry, __easy.lineColor, from, to); }
void arc(int x, int y, int from, int to, int radius) { ellipse(x, y, from, to, radius, radius); }
void fillellipse(int x, int y, int rx, int ry) { __disc(x, y, rx, ry, __easy.fillColor), ellipse(x, y, 0, 360, rx, ry); }

struct mouse_msg {
    int x, y, message;
    bool is_left() { return message < WM_RBUTTONDOWN; }
    bool is_right() { return !is_left(); }
    bool is_down() { return message == WM_LBUTTONDOWN || message == WM_RBUTTONDOWN; }
    bool is_up() { return !is_down(); }
    bool is_move() { return false; }
};
bool mousemsg() { return __has_event() || __easy.hasRelease; }
mouse_msg getmouse() {
    const ExMessage message = getmessage();
    return {message.x, message.y, message.message};
}
