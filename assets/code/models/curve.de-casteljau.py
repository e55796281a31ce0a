# A Bezier curve by de Casteljau's construction: cut every leg in the ratio t : 1 - t, until one point is left.
import math

import matplotlib.pyplot as plt


def de_casteljau(control: list[tuple[float, float]], t: float) -> tuple[float, float]:
    points = list(control)
    for level in range(1, len(points)):
        for i in range(len(points) - level):
            (x0, y0), (x1, y1) = points[i], points[i + 1]
            points[i] = ((1 - t) * x0 + t * x1, (1 - t) * y0 + t * y1)
    return points[0]


def bezier_curve(control: list[tuple[float, float]], steps: int) -> None:
    for step in range(steps + 1):
        x, y = de_casteljau(control, step / steps)
        plt.plot(math.floor(x + 0.5), math.floor(y + 0.5), "bs")


bezier_curve([(0, 0), (5, 20), (25, 20), (30, 0)], 60)
plt.show()
