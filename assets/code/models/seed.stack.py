# The 4-connected seed fill, with a stack in place of recursion.
from PIL import Image

BOUNDARY = (0, 0, 0)
FILL = (0, 0, 255)
image = Image.new("RGB", (64, 64), "white")


def is_open(x: int, y: int) -> bool:
    return image.getpixel((x, y)) not in (BOUNDARY, FILL)


def seed_fill(seed_x: int, seed_y: int) -> None:
    stack = [(seed_x, seed_y)]
    while stack:
        x, y = stack.pop()
        if is_open(x, y):  # it may have been filled while it waited
            image.putpixel((x, y), FILL)
            for nx, ny in (x - 1, y), (x, y + 1), (x + 1, y), (x, y - 1):
                if is_open(nx, ny):
                    stack.append((nx, ny))


rows = [
    "############",
    "#....#.....#",
    "#....#.....#",
    "#..........#",
    "#..###..#..#",
    "#.......#..#",
    "############",
]
for y, row in enumerate(reversed(rows)):
    for x, letter in enumerate(row):
        if letter == "#":
            image.putpixel((x, y), BOUNDARY)
seed_fill(1, 1)
image.transpose(Image.FLIP_TOP_BOTTOM).show()
