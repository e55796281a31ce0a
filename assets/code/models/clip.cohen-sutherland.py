# Cohen-Sutherland: each end's code says which borders it is beyond.
import matplotlib.pyplot as plt

LEFT, RIGHT, BOTTOM, TOP = 1, 2, 4, 8


def outcode(x: float, y: float, xmin: int, ymin: int, xmax: int, ymax: int) -> int:
    return (x < xmin) * LEFT | (x > xmax) * RIGHT | (y < ymin) * BOTTOM | (y > ymax) * TOP


# The ends of what is in the window, or nothing.
def cohen_sutherland(x0: float, y0: float, x1: float, y1: float,
                     xmin: int, ymin: int, xmax: int, ymax: int) -> list[float]:
    while True:
        code0 = outcode(x0, y0, xmin, ymin, xmax, ymax)
        code1 = outcode(x1, y1, xmin, ymin, xmax, ymax)
        if code0 | code1 == 0:
            return [x0, y0, x1, y1]
        if code0 & code1 != 0:
            return []
        code = code0 or code1
        if code & (LEFT | RIGHT):
            x: float = xmin if code & LEFT else xmax
            y = y0 + (y1 - y0) * (x - x0) / (x1 - x0)
        else:
            y = ymin if code & BOTTOM else ymax
            x = x0 + (x1 - x0) * (y - y0) / (y1 - y0)
        if code == code0:
            x0, y0 = x, y
        else:
            x1, y1 = x, y


ends = cohen_sutherland(-5, 3, 15, 9, 0, 0, 10, 10)
plt.plot(ends[0::2], ends[1::2])
plt.show()
