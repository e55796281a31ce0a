// Borland's graphics.h, with WinBGIm's windows, colours and mouse. Lines are solid and thin, and fills are solid.

#define far
#define huge

enum COLORS { BLACK, BLUE, GREEN, CYAN, RED, MAGENTA, BROWN, LIGHTGRAY, DARKGRAY, LIGHTBLUE, LIGHTGREEN, LIGHTCYAN, LIGHTRED, LIGHTMAGENTA, YELLOW, WHITE };
enum graphics_drivers { DETECT, CGA, MCGA, EGA, VGA = 9, VGALO = 0, VGAMED, VGAHI, VGAMAX, grOk = 0 };
enum line_styles { SOLID_LINE, DOTTED_LINE, CENTER_LINE, DASHED_LINE, USERBIT_LINE, NORM_WIDTH = 1, THICK_WIDTH = 3 };
enum fill_patterns { EMPTY_FILL, SOLID_FILL, LINE_FILL, LTSLASH_FILL, SLASH_FILL, BKSLASH_FILL, LTBKSLASH_FILL, HATCH_FILL, XHATCH_FILL, INTERLEAVE_FILL, WIDE_DOT_FILL, CLOSE_DOT_FILL, USER_FILL };
enum font_names { DEFAULT_FONT, TRIPLEX_FONT, SMALL_FONT, SANS_SERIF_FONT, GOTHIC_FONT, SCRIPT_FONT, SIMPLEX_FONT, TRIPLEX_SCR_FONT, COMPLEX_FONT, EUROPEAN_FONT, BOLD_FONT, HORIZ_DIR = 0, VERT_DIR };
enum text_just { LEFT_TEXT, CENTER_TEXT, RIGHT_TEXT, BOTTOM_TEXT = 0, TOP_TEXT = 2 };
enum putimage_ops { COPY_PUT, XOR_PUT, OR_PUT, AND_PUT, NOT_PUT };
struct arccoordstype {
    int x, y, xstart, ystart, xend, yend;
};

// Between a colour's number and the screen's colour.
unsigned __rgb(int color);
void __plot_numbered(int x, int y, int color);
int __number_at(int x, int y);
const int __IS_RGB = 0x3000000;
int COLOR(int red, int green, int blue) { return __IS_RGB | (red & 255) | (green & 255) << 8 | (blue & 255) << 16; }

struct __Bgi {
    int width = 640, height = 480;
    int color = WHITE, background = BLACK, fillColor = WHITE, fillPattern = SOLID_FILL, x = 0, y = 0;

    arccoordstype arc = {};
    __Event click = {-1};
};
__Bgi __bgi = {};
int __left, __top;  // The viewport's corner.
unsigned __pen() { return __rgb(__bgi.color); }
unsigned __brush() { return __rgb(__bgi.fillPattern == EMPTY_FILL ? __bgi.background : __bgi.fillColor); }

int initwindow(int width, int height, const char* = "", int = 0, int = 0, bool = false, bool = true) {
    __bgi.width = width, __bgi.height = height;
    return __open(0, 0, width - 1, height - 1, false, 0), 0;
}
void detectgraph(int* driver, int* mode) { *driver = VGA, *mode = VGAHI; }
void initgraph(int* driver, int* mode, const char*) { detectgraph(driver, mode), initwindow(640, 480); }
void cleardevice() { __clear(__rgb(__bgi.background)), __bgi.x = __bgi.y = 0; }
void clearviewport() { cleardevice(); }
void setviewport(int left, int top, int, int, int) { __left = left, __top = top; }
void closegraph(int = 0) {}
void restorecrtmode() {}
void setgraphmode(int) { cleardevice(); }
int getgraphmode() { return VGAHI; }
int graphresult() { return grOk; }
char* grapherrormsg(int) { return "No error"; }
void setactivepage(int) {}
void setvisualpage(int) {}
void swapbuffers() {}
void getaspectratio(int* x, int* y) { *x = *y = 10000; }
void setusercharsize(int, int, int, int) {}
int getmaxx() { return __bgi.width - 1; }
int getmaxy() { return __bgi.height - 1; }
int getwindowwidth() { return __bgi.width; }
int getwindowheight() { return __bgi.height; }
int getmaxwidth() { return 1280; }
int getmaxheight() { return 720; }
int getmaxcolor() { return WHITE; }

void setcolor(int color) { __bgi.color = color; }
int getcolor() { return __bgi.color; }
void setbkcolor(int color) { __bgi.background = color; }
int getbkcolor() { return __bgi.background; }
void setfillstyle(int pattern, int color) { __bgi.fillPattern = pattern, __bgi.fillColor = color; }
void setlinestyle(int, unsigned, int) {}
void setwritemode(int mode) {
    if (mode != COPY_PUT) __refuse("setwritemode(XOR_PUT)");
}

void putpixel(int x, int y, int color) { __plot_numbered(x + __left, y + __top, color); }
int getpixel(int x, int y) { return __number_at(x + __left, y + __top); }

void line(int x1, int y1, int x2, int y2) { __segment(x1 + __left, y1 + __top, x2 + __left, y2 + __top, __pen()); }
int getx() { return __bgi.x; }
int gety() { return __bgi.y; }
void moveto(int x, int y) { __bgi.x = x, __bgi.y = y; }
void moverel(int dx, int dy) { moveto(__bgi.x + dx, __bgi.y + dy); }
void lineto(int x, int y) { line(__bgi.x, __bgi.y, x, y), moveto(x, y); }
void linerel(int dx, int dy) { lineto(__bgi.x + dx, __bgi.y + dy); }
void rectangle(int left, int top, int right, int bottom) { __frame(left + __left, top + __top, right + __left, bottom + __top, __pen()); }
void bar(int left, int top, int right, int bottom) { __box(left + __left, top + __top, right + __left, bottom + __top, __brush()); }
void bar3d(int left, int top, int right, int bottom, int depth, int hasTop) {
    const int rise = depth * 3 / 4;
    int side[] = {right, bottom, right + depth, bottom - rise, right + depth, top - rise, right, top};
    int lid[] = {left, top, left + depth, top - rise, right + depth, top - rise};
    bar(left, top, right, bottom), rectangle(left, top, right, bottom), drawpoly(hasTop ? 4 : 3, side), drawpoly(hasTop ? 3 : 0, lid);
}
void drawpoly(int count, const int* at) {
    for (; count > 1; --count, at += 2) line(at[0], at[1], at[2], at[3]);
}
void fillpoly(int count, const int* coordinates) {
    int placed[2 * count];
    for (int i = 0; i < 2 * count; ++i) placed[i] = coordinates[i] + (i % 2 == 0 ? __left : __top);
    __ring(placed, count, __brush(), true), __ring(placed, count, __pen(), false);
}
void ellipse(int x, int y, int from, int to, int rx, int ry) {
    const double a = from * M_PI / 180, b = to * M_PI / 180;
    __bgi.arc = {x, y, (int)round(x + rx * cos(a)), (int)round(y - ry * sin(a)), (int)round(x + rx * cos(b)), (int)round(y - ry * sin(b))};
    __ellipse(x + __left, y + __top, rx, ry, __pen(), from, to);
}
void getarccoords(arccoordstype* ends) { *ends = __bgi.arc; }
void arc(int x, int y, int from, int to, int radius) { ellipse(x, y, from, to, radius, radius); }
void circle(int x, int y, int radius) { ellipse(x, y, 0, 360, radius, radius); }
void fillellipse(int x, int y, int rx, int ry) { __disc(x + __left, y + __top, rx, ry, __brush()), ellipse(x, y, 0, 360, rx, ry); }
void sector(int x, int y, int from, int to, int rx, int ry) {
    __sector(x + __left, y + __top, rx, ry, from, to, __brush(), true);
    __sector(x + __left, y + __top, rx, ry, from, to, __pen(), false);
}
void pieslice(int x, int y, int from, int to, int radius) { sector(x, y, from, to, radius, radius); }
void floodfill(int x, int y, int border) { __flood(x + __left, y + __top, __brush(), __rgb(border)); }

unsigned imagesize(int left, int top, int right, int bottom) { return 4 * (2 + (right - left + 1) * (bottom - top + 1)); }
void getimage(int left, int top, int right, int bottom, void* image) {
    int* to = (int*)image;
    *to++ = right - left + 1, *to++ = bottom - top + 1;
    for (int y = top; y <= bottom; ++y) {
        for (int x = left; x <= right; ++x) *to++ = getpixel(x, y);
    }
}
void putimage(int left, int top, void* image, int how) {
    int* from = (int*)image;
    for (int i = 0; i < from[0] * from[1]; ++i) {
        const int x = left + i % from[0], y = top + i / from[0], old = getpixel(x, y), own = from[2 + i];
        const int color = how == XOR_PUT ? old ^ own : how == OR_PUT ? old | own : how == AND_PUT ? old & own : how == NOT_PUT ? own ^ 15 : own;
        if (color != old) putpixel(x, y, color);
    }
}

void outtextxy(int x, int y, const char* text) { __label(x + __left, y + __top, text, __pen()); }
void outtext(const char* text) { outtextxy(__bgi.x, __bgi.y, text), __bgi.x += textwidth(text); }
int textwidth(const char* text) { return 8 * strlen(text); }
int textheight(const char*) { return 8; }
void settextstyle(int, int, int) {}
void settextjustify(int, int) {}

bool ismouseclick(int kind) {
    static int polls;
    if (__bgi.click.kind < 0 || ++polls > 16) __bgi.click = __wait_for_click(), polls = 0;
    return kind == (__bgi.click.kind == __LEFT ? WM_LBUTTONDOWN : WM_RBUTTONDOWN);
}
void clearmouseclick(int) { __bgi.click.kind = -1; }
void getmouseclick(int kind, int& x, int& y) {
    const bool happened = ismouseclick(kind);
    x = happened ? mousex() : -1, y = happened ? mousey() : -1;
    if (happened) clearmouseclick(kind);
}
int mousex() { return __bgi.click.x; }
int mousey() { return __bgi.click.y; }
