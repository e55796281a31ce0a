# The active edge table: an edge waits until the scan line reaches it, and then its x only gains dx.
import math

import matplotlib.pyplot as plt


class Edge:
    def __init__(self, ymax: int, x: float, dx: float) -> None:
        self.ymax, self.x, self.dx = ymax, x, dx


def fill_polygon(polygon: list[tuple[int, int]]) -> None:
    net: dict[int, list[Edge]] = {}
    for i in range(len(polygon)):
        (x0, y0), (x1, y1) = polygon[i - 1], polygon[i]
        if y0 > y1:
            x0, y0, x1, y1 = x1, y1, x0, y0
        if y0 < y1:
            net.setdefault(y0, []).append(Edge(y1, x0, (x1 - x0) / (y1 - y0)))

    aet: list[Edge] = []
    y = min(net, default=0)
    while net or aet:
        aet = [edge for edge in aet if edge.ymax > y] + net.pop(y, [])
        aet.sort(key=lambda edge: edge.x)
        for i in range(0, len(aet), 2):
            # The 1e-9 keeps a rounding error from moving an x that is whole.
            for x in range(math.ceil(aet[i].x - 1e-9), math.ceil(aet[i + 1].x - 1e-9)):
                plt.plot(x, y, "bs")
        y += 1
        for edge in aet:
            edge.x += edge.dx


fill_polygon([(2, 2), (5, 1), (11, 3), (11, 8), (5, 5), (2, 7)])
plt.show()
