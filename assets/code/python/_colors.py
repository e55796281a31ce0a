"""The stage takes a colour as one number, 0xRRGGBB."""
import _host

BLACK = 0x000000
WHITE = 0xffffff

_CSS = """
aliceblue f0f8ff aqua 00ffff aquamarine 7fffd4 azure f0ffff beige f5f5dc bisque ffe4c4 black 000000 blue 0000ff
blueviolet 8a2be2 brown a52a2a burlywood deb887 cadetblue 5f9ea0 chartreuse 7fff00 chocolate d2691e coral ff7f50
cornflowerblue 6495ed crimson dc143c cyan 00ffff darkblue 00008b darkcyan 008b8b darkgoldenrod b8860b darkgray a9a9a9
darkgreen 006400 darkmagenta 8b008b darkolivegreen 556b2f darkorange ff8c00 darkorchid 9932cc darkred 8b0000
darkslateblue 483d8b darkslategray 2f4f4f darkviolet 9400d3 deeppink ff1493 deepskyblue 00bfff dimgray 696969
dodgerblue 1e90ff firebrick b22222 forestgreen 228b22 fuchsia ff00ff gainsboro dcdcdc gold ffd700 goldenrod daa520
gray 808080 green 008000 greenyellow adff2f hotpink ff69b4 indianred cd5c5c indigo 4b0082 ivory fffff0 khaki f0e68c
lavender e6e6fa lawngreen 7cfc00 lightblue add8e6 lightcoral f08080 lightcyan e0ffff lightgray d3d3d3
lightgreen 90ee90 lightpink ffb6c1 lightsalmon ffa07a lightskyblue 87cefa lightsteelblue b0c4de lightyellow ffffe0
lime 00ff00 limegreen 32cd32 linen faf0e6 magenta ff00ff maroon 800000 mediumblue 0000cd mediumpurple 9370db
midnightblue 191970 navy 000080 navyblue 000080 olive 808000 olivedrab 6b8e23 orange ffa500 orangered ff4500
orchid da70d6 palegreen 98fb98 peachpuff ffdab9 peru cd853f pink ffc0cb plum dda0dd powderblue b0e0e6 purple 800080
red ff0000 royalblue 4169e1 saddlebrown 8b4513 salmon fa8072 sandybrown f4a460 seagreen 2e8b57 sienna a0522d
silver c0c0c0 skyblue 87ceeb slateblue 6a5acd slategray 708090 snow fffafa springgreen 00ff7f steelblue 4682b4
tan d2b48c teal 008080 thistle d8bfd8 tomato ff6347 turquoise 40e0d0 violet ee82ee wheat f5deb3 white ffffff
whitesmoke f5f5f5 yellow ffff00 yellowgreen 9acd32
""".split()
_known = dict(zip(_CSS[::2], [int(digits, 16) for digits in _CSS[1::2]]))


def from_bytes(red: float, green: float, blue: float) -> int:
    return max(0, min(255, int(red))) << 16 | max(0, min(255, int(green))) << 8 | max(0, min(255, int(blue)))


def from_shares(red: float, green: float, blue: float) -> int:
    return from_bytes(255 * red + 0.5, 255 * green + 0.5, 255 * blue + 0.5)


def to_bytes(color: int) -> tuple[int, int, int]:
    return color >> 16, color >> 8 & 255, color & 255


def blend(low: int, high: int, share: float) -> int:
    return from_bytes(*[a + (b - a) * share + 0.5 for a, b in zip(to_bytes(low), to_bytes(high))])


def _read(name: str) -> int:
    if name.startswith("#"):
        return int("".join([2 * digit for digit in name[1:]]) if len(name) == 4 else name[1:7], 16)
    # X11 numbers its greys by percent, and gives most other colours four shades.
    plain = name.rstrip("0123456789")
    number = int(name[len(plain):] or 1)
    if plain == "gray" and plain != name:
        return blend(BLACK, WHITE, number / 100)
    if plain not in _known or not 1 <= number <= 4:
        _host.refuse("the colour " + repr(name))
    return blend(BLACK, _known[plain], (1, 0.932, 0.804, 0.548)[number - 1])


def named(name: str) -> int:
    if name not in _known:
        _known[name] = _read(name.lower().replace(" ", "").replace("grey", "gray"))
    return _known[name]
