# The scan-line seed fill: a whole span for each seed, and one new seed for each run beside it.
from PIL import Image

BOUNDARY = (0, 0, 0)
FILL = (0, 0, 255)
image = Image.new("RGB", (64, 64), "white")


def is_open(x: int, y: int) -> bool:
    return image.getpixel((x, y)) not in (BOUNDARY, FILL)


def scanline_seed_fill(seed_x: int, seed_y: int) -> None:
    stack = [(seed_x, seed_y)]
    while stack:
        x, y = stack.pop()
        if not is_open(x, y):
            continue
        left = right = x
        while is_open(left - 1, y):
            left -= 1
        while is_open(right + 1, y):
            right += 1
        for x in range(left, right + 1):
            image.putpixel((x, y), FILL)
        for ny in y + 1, y - 1:
            for x in range(left, right + 1):
                if is_open(x, ny) and (x == right or not is_open(x + 1, ny)):
                    stack.append((x, ny))  # the right end of a run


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
scanline_seed_fill(1, 1)
image.transpose(Image.FLIP_TOP_BOTTOM).show()
