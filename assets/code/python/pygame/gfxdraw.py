from pygame import draw as _draw


def pixel(surface, x, y, color):
    surface.set_at((x, y), color)


def line(surface, x1, y1, x2, y2, color):
    _draw.line(surface, color, (x1, y1), (x2, y2))


def hline(surface, x1, x2, y, color):
    line(surface, x1, y, x2, y, color)


def vline(surface, x, y1, y2, color):
    line(surface, x, y1, x, y2, color)


def rectangle(surface, rect, color):
    _draw.rect(surface, color, rect, 1)


def box(surface, rect, color):
    _draw.rect(surface, color, rect)


def circle(surface, x, y, r, color):
    _draw.circle(surface, color, (x, y), r, 1)


def filled_circle(surface, x, y, r, color):
    _draw.circle(surface, color, (x, y), r)


def polygon(surface, points, color):
    _draw.polygon(surface, color, points, 1)


def filled_polygon(surface, points, color):
    _draw.polygon(surface, color, points)
