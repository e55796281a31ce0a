// MFC's drawing classes, over windows.h, and a window for a view to derive from.

#define __AFXWIN_H__
#define afx_msg
#define DECLARE_DYNCREATE(name)
#define DECLARE_DYNAMIC(name)
#define DECLARE_MESSAGE_MAP()
#define IMPLEMENT_DYNCREATE(name, base)
#define IMPLEMENT_DYNAMIC(name, base)
#define ASSERT(condition)
#define ASSERT_VALID(object)
#define TRACE(...)

struct CSize : SIZE {
    CSize(int width = 0, int height = 0) { cx = width, cy = height; }
};
struct CPoint : POINT {
    CPoint(int ownX = 0, int ownY = 0) { x = ownX, y = ownY; }
    CPoint(POINT point) : CPoint(point.x, point.y) {}
    void SetPoint(int ownX, int ownY) { x = ownX, y = ownY; }
    void Offset(int dx, int dy) { x += dx, y += dy; }
    CPoint operator+(POINT other) { return CPoint(x + other.x, y + other.y); }
    CPoint operator-(POINT other) { return CPoint(x - other.x, y - other.y); }
    bool operator==(POINT other) { return x == other.x && y == other.y; }
    bool operator!=(POINT other) { return !(*this == other); }
};
struct CRect : RECT {
    CRect(int l = 0, int t = 0, int r = 0, int b = 0) { SetRect(l, t, r, b); }
    CRect(POINT from, POINT to) { SetRect(from.x, from.y, to.x, to.y); }
    void SetRect(int l, int t, int r, int b) { left = l, top = t, right = r, bottom = b; }
    void OffsetRect(int dx, int dy) { SetRect(left + dx, top + dy, right + dx, bottom + dy); }
    int Width() { return right - left; }
    int Height() { return bottom - top; }
    CPoint CenterPoint() { return CPoint((left + right) / 2, (top + bottom) / 2); }
    BOOL PtInRect(POINT p) { return left <= p.x && p.x < right && top <= p.y && p.y < bottom; }
    operator RECT*() { return this; }
};
struct CString {
    char text_[256];
    CString(const char* text = "") { snprintf(text_, 256, "%s", text); }
    operator const char*() { return text_; }
    int GetLength() { return strlen(text_); }
    template <class A> void Format(const char* format, A a) { snprintf(text_, 256, format, a); }
    template <class A, class B> void Format(const char* format, A a, B b) { snprintf(text_, 256, format, a, b); }
    template <class A, class B, class C, class D> void Format(const char* format, A a, B b, C c, D d) { snprintf(text_, 256, format, a, b, c, d); }
};
template <class T, class A = void>
struct CArray : vector<T> {
    int GetSize() { return size(); }
    int GetCount() { return size(); }
    void SetSize(int count) { resize(count); }
    int Add(const T& value) { return push_back(value), size() - 1; }
    T& GetAt(int index) { return at(index); }
    void RemoveAt(int index) { erase(begin() + index); }
    void RemoveAll() { clear(); }
};

struct CGdiObject : __Tool {
    void DeleteObject() {}
};
struct CPen : CGdiObject {
    CPen(int style = PS_SOLID, int width = 1, COLORREF own = 0) { CreatePen(style, width, own); }
    void CreatePen(int style, int, COLORREF own) { isPen = true, draws = style != PS_NULL, color = own; }
};
struct CBrush : CGdiObject {
    CBrush(COLORREF own = 0xffffff) { CreateSolidBrush(own); }
    void CreateSolidBrush(COLORREF own) { isPen = false, draws = true, color = own; }
};

// Pixels keep the program's own coordinates: an origin or a y that runs up moves the window instead.
struct CDC : __Device {
    HDC m_hDC = this;
    POINT origin_ = {};
    SIZE windowExtent_ = {1, 1};
    bool yIsUp_ = false;
    operator HDC() { return this; }
    HDC GetSafeHdc() { return this; }

    void SetMapMode(int mode) {
        if (mode != MM_TEXT && mode < MM_ISOTROPIC) __refuse("SetMapMode");
    }
    void SetWindowExt(int width, int height) { windowExtent_ = {width, height}; }
    void SetViewportExt(int, int height) { yIsUp_ = (height < 0) != (windowExtent_.cy < 0), SetViewportOrg(origin_.x, origin_.y); }
    void SetViewportOrg(int x, int y) { origin_ = {x, y}, __open(-x, yIsUp_ ? y - 599 : -y, 799 - x, yIsUp_ ? y : 599 - y, yIsUp_, 0xffffff); }
    void SetROP2(int mode) {
        if (mode != R2_COPYPEN) __refuse("SetROP2");
    }
    void SetBkMode(int) {}
    void SetTextColor(COLORREF color) { textColor = color; }
    CPen* SelectObject(CPen* tool) { return (CPen*)::SelectObject(this, new __Tool(*tool)); }
    CBrush* SelectObject(CBrush* tool) { return (CBrush*)::SelectObject(this, new __Tool(*tool)); }
    CPen* SelectObject(CGdiObject* tool) { return SelectObject((CPen*)tool); }
    CGdiObject* SelectStockObject(int which) { return SelectObject((CPen*)GetStockObject(which)); }

    COLORREF SetPixel(int x, int y, COLORREF color) { return __plot(x, y, color), color; }
    COLORREF SetPixel(POINT p, COLORREF color) { return SetPixel(p.x, p.y, color); }
    BOOL SetPixelV(int x, int y, COLORREF color) { return __plot(x, y, color), TRUE; }
    BOOL SetPixelV(POINT p, COLORREF color) { return SetPixelV(p.x, p.y, color); }
    COLORREF GetPixel(int x, int y) { return __color_at(x, y); }
    COLORREF GetPixel(POINT p) { return __color_at(p.x, p.y); }
    void MoveTo(int x, int y) { at = {x, y}; }
    void MoveTo(POINT p) { at = p; }
    void LineTo(int x, int y) { ::LineTo(this, x, y); }
    void LineTo(POINT p) { LineTo(p.x, p.y); }
    void Polyline(const POINT* points, int count) { ::Polyline(this, points, count); }
    void Polygon(const POINT* points, int count) { ::Polygon(this, points, count); }
    void Rectangle(int left, int top, int right, int bottom) { ::Rectangle(this, left, top, right, bottom); }
    void Rectangle(const RECT* box) { Rectangle(box->left, box->top, box->right, box->bottom); }
    void Ellipse(int left, int top, int right, int bottom) { ::Ellipse(this, left, top, right, bottom); }
    void Ellipse(const RECT* box) { Ellipse(box->left, box->top, box->right, box->bottom); }
    void FillRect(const RECT* box, CBrush* tool) { ::FillRect(this, box, tool); }
    void FillSolidRect(int x, int y, int width, int height, COLORREF color) { __box(x, y, x + width - 1, y + height - 1, color); }
    void FillSolidRect(const RECT* box, COLORREF color) { __box(box->left, box->top, box->right - 1, box->bottom - 1, color); }
    void FloodFill(int x, int y, COLORREF border) { ::FloodFill(this, x, y, border); }
    void TextOut(int x, int y, const char* text, int = 0) { __label(x, y, text, textColor); }
    void TextOutW(int x, int y, const char* text, int = 0) { TextOut(x, y, text); }
};
struct CClientDC : CDC {
    CClientDC(void*) {}
};
typedef CClientDC CPaintDC;

struct CObject {};
struct CDocument {};
struct CWnd {
    HWND m_hWnd = NULL;
    CDocument document_, *m_pDocument = &document_;
    CWnd(int = 0, void* = NULL) {}
    CDocument* GetDocument() { return m_pDocument; }
    CDC* GetDC() { return new CDC(); }
    void ReleaseDC(CDC*) {}
    void GetClientRect(RECT* box) { *box = __win32.client; }
    void Invalidate(BOOL = TRUE) { __needs_paint = true; }
    void RedrawWindow() { __repaint(); }
    void UpdateWindow() {}
    void SetCapture() {}
    int MessageBox(const char* text, const char* = NULL, UINT = 0) { return puts(text), IDOK; }
    void OnLButtonDown(UINT, CPoint) {}
    void OnLButtonUp(UINT, CPoint) {}
    void OnRButtonDown(UINT, CPoint) {}
    void OnRButtonUp(UINT, CPoint) {}
    void OnKeyDown(UINT, UINT, UINT) {}
    void OnPaint() {}
};
typedef CWnd CView, CScrollView, CFrameWnd, CDialog, CDialogEx, __Window;
int AfxMessageBox(const char* text, UINT = 0) { return puts(text), IDOK; }
BOOL ReleaseCapture() { return TRUE; }
