from PIL import Image

image = Image.new("RGB", (32, 32), "white")


def plot8(cx, cy, x, y):
    for a, b in ((x, y), (y, x)):
        for sx in (1, -1):
            for sy in (1, -1):
                p = (cx + sx * a, cy + sy * b)
                image.putpixel(p, (28, 104, 204))


# The midpoint circle
def circle(cx, cy, r):
    x, y, d = 0, r, 1 - r
    while x <= y:
        plot8(cx, cy, x, y)
        if d < 0:
            d += 2 * x + 3
        else:
            d += 2 * (x - y) + 5
            y -= 1
        x += 1


circle(16, 16, 10)
image.show()
