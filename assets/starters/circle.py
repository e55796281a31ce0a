from PIL import Image

BLUE = (28, 104, 204)
im = Image.new("RGB", (32, 32), "white")


def plot4(cx, cy, x, y):
    im.putpixel((cx + x, cy + y), BLUE)
    im.putpixel((cx - y, cy + x), BLUE)
    im.putpixel((cx - x, cy - y), BLUE)
    im.putpixel((cx + y, cy - x), BLUE)


# The midpoint circle
def circle(cx, cy, r):
    x, y, d = 0, r, 1 - r
    while x <= y:
        plot4(cx, cy, x, y)
        plot4(cx, cy, y, x)
        if d < 0:
            d += 2 * x + 3
        else:
            d += 2 * (x - y) + 5
            y -= 1
        x += 1


circle(16, 16, 10)
im.show()
