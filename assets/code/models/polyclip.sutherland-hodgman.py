# Sutherland-Hodgman: each border of the window in turn cuts the whole polygon.
import matplotlib.pyplot as plt


def clip_to_border(polygon: list[tuple[float, float]],
                   a: float, b: float, c: float) -> list[tuple[float, float]]:
    """Keeps the part where a x + b y + c >= 0."""
    output = []
    for i in range(len(polygon)):
        sx, sy = polygon[i - 1]
        px, py = polygon[i]
        s_depth = a * sx + b * sy + c
        p_depth = a * px + b * py + c
        if (s_depth >= 0) != (p_depth >= 0):  # the side crosses the border
            t = s_depth / (s_depth - p_depth)
            output.append((sx + t * (px - sx), sy + t * (py - sy)))
        if p_depth >= 0:
            output.append((px, py))
    return output


def sutherland_hodgman(polygon: list[tuple[float, float]], xmin: float, ymin: float,
                       xmax: float, ymax: float) -> list[tuple[float, float]]:
    polygon = clip_to_border(polygon, 0, 1, -ymin)
    polygon = clip_to_border(polygon, -1, 0, xmax)
    polygon = clip_to_border(polygon, 0, -1, ymax)
    return clip_to_border(polygon, 1, 0, -xmin)


clipped = sutherland_hodgman([(2, 2), (14, 1), (14, 9), (3, 8), (12, 5)], 0, 0, 10, 10)
for i in range(len(clipped)):
    (x0, y0), (x1, y1) = clipped[i - 1], clipped[i]
    plt.plot([x0, x1], [y0, y1], "b-")
plt.show()
