// EasyX, whose colours are those of Windows. ege.h changes what EGE does differently.

#define _T(text) text
#define TEXT(text) text

const COLORREF BLACK = 0, BLUE = 0xaa0000, GREEN = 0x00aa00, CYAN = 0xaaaa00, RED = 0x0000aa, MAGENTA = 0xaa00aa, BROWN = 0x0055aa;
const COLORREF LIGHTGRAY = 0xaaaaaa, DARKGRAY = 0x555555, LIGHTBLUE = 0xff5555, LIGHTGREEN = 0x55ff55, LIGHTCYAN = 0xffff55;
const COLORREF LIGHTRED = 0x5555ff, LIGHTMAGENTA = 0xff55ff, YELLOW = 0x55ffff, WHITE = 0xffffff;
enum { SHOWCONSOLE = 1, EW_SHOWCONSOLE = 1, EX_SHOWCONSOLE = 1, NOCLOSE = 2, EX_MOUSE = 1, EM_MOUSE = 1, EX_KEY = 2, EM_KEY = 2, FLOODFILLBORDER = 0, FLOODFILLSURFACE = 1, BS_SOLID = 0 };
// Between the library's colours and the screen's, either way.
unsigned __order(unsigned color) { return color & 0xffffff; }

// Pixels keep the program's own coordinates: the origin and the direction of y move the window instead.
struct __EasyX {
    int width = 640, height = 480, originX = 0, originY = 0, x = 0, y = 0;
    bool yIsUp = false, hasRelease = false;
    unsigned lineColor = 0xffffff, fillColor = 0xffffff, textColor = 0xffffff, background = 0, shown = 0;
    __Event click = {};
};
__EasyX __easy = {};
void __place_window() {
    const int top = __easy.yIsUp ? __easy.originY - __easy.height + 1 : -__easy.originY;
    __open(-__easy.originX, top, __easy.width - 1 - __easy.originX, top + __easy.height - 1, __easy.yIsUp, __easy.shown);
}

HWND initgraph(int width, int height, int = 0) { return __easy.width = width, __easy.height = height, __place_window(), NULL; }
void closegraph() {}
void cleardevice() { __clear(__easy.shown = __easy.background); }
void setorigin(int x, int y) { __easy.originX = x, __easy.originY = y, __place_window(); }
void setaspectratio(float x, float y) {
    if (x != 1 || fabs(y) != 1) __refuse("setaspectratio");
    __easy.yIsUp = y < 0, __place_window();
}
int getwidth() { return __easy.width; }
int getheight() { return __easy.height; }
int getmaxx() { return __easy.width - 1; }
int getmaxy() { return __easy.height - 1; }
HWND GetHWnd() { return NULL; }
void BeginBatchDraw() {}
void FlushBatchDraw() {}
void EndBatchDraw() {}

void setlinecolor(COLORREF color) { __easy.lineColor = __order(color); }
void setfillcolor(COLORREF color) { __easy.fillColor = __order(color); }
void settextcolor(COLORREF color) { __easy.textColor = __order(color); }
void setbkcolor(COLORREF color) { __easy.background = __order(color); }
void setcolor(COLORREF color) { setlinecolor(color), settextcolor(color); }
COLORREF getlinecolor() { return __order(__easy.lineColor); }
COLORREF getcolor() { return getlinecolor(); }
COLORREF getfillcolor() { return __order(__easy.fillColor); }
COLORREF getbkcolor() { return __order(__easy.background); }
void setlinestyle(int, int = 1, const void* = NULL, int = 0) {}
void setfillstyle(int, long = 0, void* = NULL) {}
void setbkmode(int) {}

void putpixel(int x, int y, COLORREF color) { __plot(x, y, __order(color)); }
COLORREF getpixel(int x, int y) { return __order(__color_at(x, y)); }
void line(int x1, int y1, int x2, int y2) { __segment(x1, y1, x2, y2, __easy.lineColor); }
void moveto(int x, int y) { __easy.x = x, __easy.y = y; }
void lineto(int x, int y) { line(__easy.x, __easy.y, x, y), moveto(x, y); }
void polyline(const POINT* points, int count) { __chain((int*)points, count, __easy.lineColor); }
void polygon(const POINT* points, int count) { __ring((int*)points, count, __easy.lineColor, false); }
void solidpolygon(const POINT* points, int count) { __ring((int*)points, count, __easy.fillColor, true); }
void fillpolygon(const POINT* points, int count) { solidpolygon(points, count), polygon(points, count); }
void drawpoly(int count, const int* coordinates) { __chain(coordinates, count, __easy.lineColor); }
void fillpoly(int count, const int* coordinates) { fillpolygon((POINT*)coordinates, count); }
void rectangle(int left, int top, int right, int bottom) { __frame(left, top, right, bottom, __easy.lineColor); }
void solidrectangle(int left, int top, int right, int bottom) { __box(left, top, right, bottom, __easy.fillColor); }
void clearrectangle(int left, int top, int right, int bottom) { __box(left, top, right, bottom, __easy.background); }
void fillrectangle(int left, int top, int right, int bottom) { solidrectangle(left, top, right, bottom), rectangle(left, top, right, bottom); }
void bar(int left, int top, int right, int bottom) { solidrectangle(left, top, right, bottom); }
void circle(int x, int y, int radius) { __ellipse(x, y, radius, radius, __easy.lineColor); }
void solidcircle(int x, int y, int radius) { __disc(x, y, radius, radius, __easy.fillColor); }
void fillcircle(int x, int y, int radius) { solidcircle(x, y, radius), circle(x, y, radius); }
void arc(int left, int top, int right, int bottom, double from, double to) {
    __ellipse((left + right) / 2.0, (top + bottom) / 2.0, fabs(right - left) / 2, fabs(bottom - top) / 2, __easy.lineColor, from * 180 / M_PI, to * 180 / M_PI);
}
void ellipse(int left, int top, int right, int bottom) { arc(left, top, right, bottom, 0, 2 * M_PI); }
void solidellipse(int left, int top, int right, int bottom) { __disc((left + right) / 2.0, (top + bottom) / 2.0, fabs(right - left) / 2, fabs(bottom - top) / 2, __easy.fillColor); }
void fillellipse(int left, int top, int right, int bottom) { solidellipse(left, top, right, bottom), ellipse(left, top, right, bottom); }
void floodfill(int x, int y, COLORREF color, int how = FLOODFILLBORDER) { __flood(x, y, __easy.fillColor, __order(color), how == FLOODFILLBORDER); }

void outtextxy(int x, int y, const char* text) { __label(x, y, text, __easy.textColor); }
void outtextxy(int x, int y, char letter) {
    char text[] = {letter, 0};
    outtextxy(x, y, text);
}
void outtext(const char* text) { outtextxy(__easy.x, __easy.y, text); }
void settextstyle(int, int, const char*) {}
void setfont(int, int, const char*) {}
int textwidth(const char* text) { return 8 * strlen(text); }
int textheight(const char*) { return 16; }

// A click is two messages, as the button goes down and comes up. They are in the window's own pixels.
struct ExMessage {
    unsigned message, uMsg;
    short x, y;
    bool lbutton, rbutton, mkLButton, mkRButton, ctrl, shift;
    unsigned char vkcode;
};
typedef ExMessage MOUSEMSG;
ExMessage getmessage(int = -1) {
    const bool isDown = __easy.hasRelease = !__easy.hasRelease;
    if (isDown) __easy.click = __wait_for_click();
    const __Event& click = __easy.click;
    const unsigned message = (click.kind == __LEFT ? WM_LBUTTONDOWN : WM_RBUTTONDOWN) + !isDown;
    const bool left = isDown && click.kind == __LEFT, right = isDown && !left;
    return {message, message, click.x + __easy.originX, __easy.originY + (__easy.yIsUp ? -click.y : click.y), left, right, left, right};
}
void getmessage(ExMessage* message, int = -1) { *message = getmessage(); }
MOUSEMSG GetMouseMsg() { return getmessage(); }
bool MouseHit() {
    static int polls;
    return __easy.hasRelease || __has_event() || ++polls > 1;
}
bool peekmessage(ExMessage* message, int = -1, bool = true) { return MouseHit() && (getmessage(message), true); }
void flushmessage(int = -1) {}
void FlushMouseMsgBuffer() {}
