// GDI, and enough of Win32 for one window with its message loop. Pens are solid and one pixel wide.

#define WINAPI
#define APIENTRY
#define CALLBACK
#define CONST const
#define _In_
#define _In_opt_
#define _T(text) text
#define TEXT(text) text
#define UNREFERENCED_PARAMETER(name)
#define ZeroMemory(place, size) memset(place, 0, size)

typedef int BOOL, INT, LONG;
typedef unsigned UINT, DWORD, COLORREF, ULONG;
typedef unsigned short WORD, ATOM;
typedef unsigned char BYTE, UCHAR;
typedef float FLOAT;
typedef double DOUBLE;
typedef void VOID, *LPVOID, *HANDLE, *HWND, *HINSTANCE, *HICON, *HCURSOR, *HMENU, *HACCEL;
typedef long LPARAM, LRESULT, INT_PTR;
typedef unsigned long WPARAM, UINT_PTR;
typedef char CHAR, TCHAR, WCHAR, _TCHAR, *LPSTR, *PSTR, *LPCSTR, *LPTSTR, *LPCTSTR, *LPWSTR, *LPCWSTR;
const int FALSE = 0, TRUE = 1;
struct POINT {
    LONG x, y;
};
struct SIZE {
    LONG cx, cy;
};
struct RECT {
    LONG left, top, right, bottom;
};
typedef POINT* LPPOINT;
typedef RECT* LPRECT;
int wsprintf(char*, const char*, ...), _stprintf(char*, const char*, ...), _stprintf_s(char*, const char*, ...), swprintf_s(char*, const char*, ...);

COLORREF RGB(int red, int green, int blue) { return (red & 255) | (green & 255) << 8 | (blue & 255) << 16; }
BYTE GetRValue(COLORREF color) { return color; }
BYTE GetGValue(COLORREF color) { return color >> 8; }
BYTE GetBValue(COLORREF color) { return color >> 16; }
WORD LOWORD(long value) { return value; }
WORD HIWORD(long value) { return value >> 16; }
int GET_X_LPARAM(long value) { return (short)value; }
int GET_Y_LPARAM(long value) { return (short)(value >> 16); }

enum { PS_SOLID, PS_DASH, PS_DOT, PS_DASHDOT, PS_NULL = 5, TRANSPARENT = 1, OPAQUE, R2_COPYPEN = 13, MM_TEXT = 1, MM_ISOTROPIC = 7, MM_ANISOTROPIC };
enum { WHITE_BRUSH, LTGRAY_BRUSH, GRAY_BRUSH, DKGRAY_BRUSH, BLACK_BRUSH, NULL_BRUSH, HOLLOW_BRUSH = 5, WHITE_PEN, BLACK_PEN, NULL_PEN };
struct __Tool {
    bool isPen, draws;
    COLORREF color;
};
typedef __Tool *HGDIOBJ, *HPEN, *HBRUSH;
__Tool __stock[] = {{false, true, 0xffffff}, {false, true, 0xc0c0c0}, {false, true, 0x808080}, {false, true, 0x404040}, {false, true, 0}, {false, false}, {true, true, 0xffffff}, {true, true, 0}, {true, false}};
HGDIOBJ GetStockObject(int which) { return &__stock[which]; }
HPEN CreatePen(int style, int, COLORREF color) { return new __Tool{true, style != PS_NULL, color}; }
HBRUSH CreateSolidBrush(COLORREF color) { return new __Tool{false, true, color}; }
BOOL DeleteObject(HGDIOBJ) { return TRUE; }

struct __Device {
    HPEN pen = GetStockObject(BLACK_PEN);
    HBRUSH brush = GetStockObject(WHITE_BRUSH);
    COLORREF textColor = 0;
    POINT at = {};
};
typedef __Device* HDC;
HGDIOBJ SelectObject(HDC dc, HGDIOBJ tool) {
    HGDIOBJ &place = tool->isPen ? dc->pen : dc->brush, old = place;
    return place = tool, old;
}
COLORREF SetPixel(HDC, int x, int y, COLORREF color) { return __plot(x, y, color), color; }
BOOL SetPixelV(HDC, int x, int y, COLORREF color) { return __plot(x, y, color), TRUE; }
COLORREF GetPixel(HDC, int x, int y) { return __color_at(x, y); }
BOOL MoveToEx(HDC dc, int x, int y, POINT* old) {
    if (old) *old = dc->at;
    return dc->at = {x, y}, TRUE;
}
BOOL LineTo(HDC dc, int x, int y) {
    if (dc->pen->draws) __segment(dc->at.x, dc->at.y, x, y, dc->pen->color, false);
    return MoveToEx(dc, x, y, NULL);
}
BOOL Polyline(HDC dc, const POINT* points, int count) { return __chain((int*)points, count, dc->pen->color, false), TRUE; }
BOOL Polygon(HDC dc, const POINT* points, int count) {
    if (dc->brush->draws) __ring((int*)points, count, dc->brush->color, true);
    if (dc->pen->draws) __ring((int*)points, count, dc->pen->color, false);
    return TRUE;
}
// A box of GDI's leaves out its right and bottom edges.
int FillRect(HDC, const RECT* box, HBRUSH brush) { return __box(box->left, box->top, box->right - 1, box->bottom - 1, (long)brush < 64 ? 0xffffff : brush->color), TRUE; }
BOOL Rectangle(HDC dc, int left, int top, int right, int bottom) {
    if (dc->brush->draws) __box(left, top, right - 1, bottom - 1, dc->brush->color);
    if (dc->pen->draws) __frame(left, top, right - 1, bottom - 1, dc->pen->color);
    return TRUE;
}
BOOL Ellipse(HDC dc, int left, int top, int right, int bottom) {
    const double x = (left + right - 1) / 2.0, y = (top + bottom - 1) / 2.0, rx = fabs(x - left), ry = fabs(y - top);
    if (dc->brush->draws) __disc(x, y, rx, ry, dc->brush->color);
    if (dc->pen->draws) __ellipse(x, y, rx, ry, dc->pen->color);
    return TRUE;
}
BOOL FloodFill(HDC dc, int x, int y, COLORREF border) { return __flood(x, y, dc->brush->color, border), TRUE; }
BOOL TextOut(HDC dc, int x, int y, const char* text, int length) {
    char part[length + 1] = {};
    return __label(x, y, strncpy(part, text, length), dc->textColor), TRUE;
}
COLORREF SetTextColor(HDC dc, COLORREF color) { return dc->textColor = color; }
int SetBkMode(HDC, int) { return OPAQUE; }
int lstrlen(const char* text) { return strlen(text); }

enum { WM_CREATE = 1, WM_DESTROY, WM_SIZE = 5, WM_PAINT = 15, WM_CLOSE, WM_QUIT = 18, WM_ERASEBKGND = 20, WM_KEYDOWN = 0x100, WM_KEYUP, WM_CHAR, WM_INITDIALOG = 0x110, WM_COMMAND, WM_TIMER = 0x113 };
enum { WM_MOUSEMOVE = 0x200, WM_LBUTTONDOWN, WM_LBUTTONUP, WM_LBUTTONDBLCLK, WM_RBUTTONDOWN, WM_RBUTTONUP, WM_RBUTTONDBLCLK, WM_MBUTTONDOWN, MK_LBUTTON = 1, VK_RETURN = 13, VK_ESCAPE = 27, VK_SPACE = 32 };
enum { CS_VREDRAW = 1, CS_HREDRAW, CS_DBLCLKS = 8, COLOR_BACKGROUND = 1, COLOR_WINDOW = 5, WS_OVERLAPPEDWINDOW = 0xcf0000, WS_VISIBLE = 0x10000000, CW_USEDEFAULT = -2147483647 - 1 };
enum { SW_SHOWNORMAL = 1, SW_SHOW = 5, MB_OK = 0, MB_ICONERROR = 16, IDOK = 1, IDCANCEL, SM_CXSCREEN = 0, SM_CYSCREEN };
char *IDC_ARROW, *IDC_CROSS, *IDI_APPLICATION;
typedef LRESULT (*WNDPROC)(HWND, UINT, WPARAM, LPARAM);
struct WNDCLASS {
    UINT cbSize, style;
    WNDPROC lpfnWndProc;
    int cbClsExtra, cbWndExtra;
    HANDLE hInstance, hIcon, hCursor;
    HBRUSH hbrBackground;
    LPCSTR lpszMenuName, lpszClassName;
    HICON hIconSm;
};
typedef WNDCLASS WNDCLASSEX, WNDCLASSW, WNDCLASSEXW, WNDCLASSA;
struct MSG {
    HWND hwnd;
    UINT message;
    WPARAM wParam;
    LPARAM lParam;
};
struct PAINTSTRUCT {
    HDC hdc;
    RECT rcPaint;
};
struct __Win32 {
    WNDPROC procedure = NULL;
    RECT client = {0, 0, 800, 600};
    MSG following = {};
    bool hasQuit = false;
};
__Win32 __win32 = {};

HANDLE LoadIcon(HANDLE, const char*) { return NULL; }
HANDLE LoadCursor(HANDLE, const char*) { return NULL; }
HANDLE GetModuleHandle(const char*) { return NULL; }
int GetSystemMetrics(int what) { return what == SM_CXSCREEN ? 1280 : 720; }
ATOM RegisterClass(const WNDCLASS* type) { return __win32.procedure = type->lpfnWndProc, 1; }
ATOM RegisterClassEx(const WNDCLASS* type) { return RegisterClass(type); }
HWND CreateWindow(const char*, const char*, DWORD, int, int, int width, int height, HWND, HMENU, HANDLE, void*) {
    if (width > 0 && height > 0) __win32.client = {0, 0, width, height};
    __open_window(__win32.client.right, __win32.client.bottom);
    __win32.procedure(&__win32, WM_CREATE, 0, 0);
    __win32.procedure(&__win32, WM_SIZE, 0, __win32.client.bottom << 16 | __win32.client.right);
    return __needs_paint = true, &__win32;
}
HWND CreateWindowEx(DWORD, const char* type, const char* title, DWORD style, int x, int y, int width, int height, HWND, HMENU, HANDLE, void*) {
    return CreateWindow(type, title, style, x, y, width, height, NULL, NULL, NULL, NULL);
}
HWND GetConsoleWindow() { return &__win32; }
BOOL ShowWindow(HWND, int) { return TRUE; }
BOOL UpdateWindow(HWND) { return TRUE; }
BOOL SetWindowText(HWND, const char*) { return TRUE; }
BOOL GetClientRect(HWND, RECT* box) { return *box = __win32.client, TRUE; }
BOOL InvalidateRect(HWND, const RECT*, BOOL) { return __needs_paint = true; }
HDC GetDC(HWND) { return new __Device(); }
int ReleaseDC(HWND, HDC) { return TRUE; }
HDC BeginPaint(HWND window, PAINTSTRUCT* paint) { return paint->rcPaint = __win32.client, paint->hdc = GetDC(window); }
BOOL EndPaint(HWND, const PAINTSTRUCT*) { return TRUE; }
int MessageBox(HWND, const char* text, const char*, UINT) { return puts(text), IDOK; }
void PostQuitMessage(int) { __win32.hasQuit = true; }
BOOL DestroyWindow(HWND) { return __win32.hasQuit = true; }
LRESULT DefWindowProc(HWND, UINT, WPARAM, LPARAM) { return 0; }
BOOL TranslateMessage(const MSG*) { return FALSE; }
LRESULT DispatchMessage(const MSG* m) { return __win32.procedure(m->hwnd, m->message, m->wParam, m->lParam), 0; }
BOOL GetMessage(MSG* message, HWND, UINT, UINT) {
    MSG& following = __win32.following;
    __Event event;
    if (following.message != 0) return *message = following, following.message = 0, TRUE;
    if (__needs_paint && !__win32.hasQuit) return __repaint(), *message = {&__win32, WM_PAINT}, TRUE;
    if (__win32.hasQuit || !__next_event(&event)) return *message = {&__win32, WM_QUIT}, FALSE;
    if (event.kind == __KEY) return following = {&__win32, WM_CHAR, event.key}, *message = {&__win32, WM_KEYDOWN, toupper(event.key)}, TRUE;
    following = *message = {&__win32, event.kind == __LEFT ? WM_LBUTTONDOWN : WM_RBUTTONDOWN, 0, event.y << 16 | event.x & 0xffff};
    return ++following.message, TRUE;
}
