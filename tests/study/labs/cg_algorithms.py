"""The functions of Nanjing University's course, which return lists of points."""
import math


def draw_line(p_list, algorithm):
    x0, y0 = p_list[0]
    x1, y1 = p_list[1]
    steps = max(abs(x1 - x0), abs(y1 - y0))
    result = []
    if algorithm == 'DDA':
        for i in range(steps + 1):
            t = i / max(steps, 1)
            result.append((round(x0 + t * (x1 - x0)), round(y0 + t * (y1 - y0))))
    elif algorithm == 'Bresenham':
        dx = abs(x1 - x0)
        dy = abs(y1 - y0)
        error = dx - dy
        for i in range(steps + 1):
            result.append((x0, y0))
            twice = 2 * error
            if twice > -dy:
                error -= dy
                x0 += 1 if x1 > x0 else -1
            if twice < dx:
                error += dx
                y0 += 1 if y1 > y0 else -1
    return result


def draw_polygon(p_list, algorithm):
    result = []
    for i in range(len(p_list)):
        result += draw_line([p_list[i - 1], p_list[i]], algorithm)
    return result


def draw_ellipse(p_list):
    (x0, y0), (x1, y1) = p_list
    xc, yc = (x0 + x1) // 2, (y0 + y1) // 2
    a, b = abs(x1 - x0) // 2, abs(y1 - y0) // 2
    x, y = 0, b
    quadrant = [(x, y)]
    while b * b * x < a * a * y:
        x += 1
        if b * b * x * x + a * a * (y - 0.5) ** 2 >= a * a * b * b:
            y -= 1
        quadrant.append((x, y))
    while y > 0:
        y -= 1
        if b * b * (x + 0.5) ** 2 + a * a * y * y <= a * a * b * b:
            x += 1
        quadrant.append((x, y))
    return [(xc + i * x, yc + j * y) for x, y in quadrant for i in (1, -1) for j in (1, -1)]


def basis(i, k, u):
    if k == 1:
        return 1 if i <= u < i + 1 else 0
    return ((u - i) * basis(i, k - 1, u) + (i + k - u) * basis(i + 1, k - 1, u)) / (k - 1)


def draw_curve(p_list, algorithm):
    result = []
    n = len(p_list)
    if algorithm == 'Bezier':
        for step in range(201):
            t = step / 200
            points = list(p_list)
            while len(points) > 1:
                points = [((1 - t) * p[0] + t * q[0], (1 - t) * p[1] + t * q[1]) for p, q in zip(points, points[1:])]
            result.append((int(points[0][0]), int(points[0][1])))
    elif algorithm == 'B-spline':
        u = 3
        while u < n:
            x, y = 0, 0
            for i in range(n):
                weight = basis(i, 4, u)
                x += weight * p_list[i][0]
                y += weight * p_list[i][1]
            result.append((int(x), int(y)))
            u += 0.01
    return result


def translate(p_list, dx, dy):
    return [[x + dx, y + dy] for x, y in p_list]


def rotate(p_list, x, y, r):
    c = math.cos(math.radians(r))
    s = math.sin(math.radians(r))
    result = []
    for px, py in p_list:
        result.append([int(x + (px - x) * c - (py - y) * s), int(y + (px - x) * s + (py - y) * c)])
    return result


def scale(p_list, x, y, s):
    return [[int(x + (px - x) * s), int(y + (py - y) * s)] for px, py in p_list]


def clip(p_list, x_min, y_min, x_max, y_max, algorithm):
    (x0, y0), (x1, y1) = p_list
    dx = x1 - x0
    dy = y1 - y0
    u1, u2 = 0, 1
    for p, q in ((-dx, x0 - x_min), (dx, x_max - x0), (-dy, y0 - y_min), (dy, y_max - y0)):
        if p < 0:
            u1 = max(u1, q / p)
        elif p > 0:
            u2 = min(u2, q / p)
        elif q < 0:
            return []
    if u1 > u2:
        return [[0, 0], [0, 0]]
    return [[int(x0 + u1 * dx), int(y0 + u1 * dy)], [int(x0 + u2 * dx), int(y0 + u2 * dy)]]
