// One file of an MFC project. The ellipse is the textbook's, with no extra loop for thin tips.
#include "stdafx.h"
#include "LabView.h"

BEGIN_MESSAGE_MAP(CLabView, CView)
END_MESSAGE_MAP()

void CLabView::Plot4(CDC* pDC, int xc, int yc, int x, int y)
{
    pDC->SetPixel(xc + x, yc + y, RGB(255, 0, 0));
    pDC->SetPixel(xc - x, yc + y, RGB(255, 0, 0));
    pDC->SetPixel(xc + x, yc - y, RGB(255, 0, 0));
    pDC->SetPixel(xc - x, yc - y, RGB(255, 0, 0));
}

void CLabView::MidEllipse(CDC* pDC, int a, int b, int xc, int yc)
{
    int x = 0;
    int y = b;
    double d1 = b * b + a * a * (0.25 - b);
    Plot4(pDC, xc, yc, x, y);
    while (b * b * (x + 1) < a * a * (y - 0.5)) {
        if (d1 < 0) {
            d1 += b * b * (2 * x + 3);
        } else {
            d1 += b * b * (2 * x + 3) + a * a * (2 - 2 * y);
            y--;
        }
        x++;
        Plot4(pDC, xc, yc, x, y);
    }
    double d2 = b * b * (x + 0.5) * (x + 0.5) + a * a * (y - 1) * (y - 1) - a * a * b * b;
    while (y > 0) {
        if (d2 < 0) {
            d2 += b * b * (2 * x + 2) + a * a * (3 - 2 * y);
            x++;
        } else {
            d2 += a * a * (3 - 2 * y);
        }
        y--;
        Plot4(pDC, xc, yc, x, y);
    }
}
