import _colors

if False:  # For mypy.
    from _hints import PlotColor

CYCLE = (0x1f77b4, 0xff7f0e, 0x2ca02c, 0xd62728, 0x9467bd, 0x8c564b, 0xe377c2, 0x7f7f7f, 0xbcbd22, 0x17becf)
LETTERS = {"b": 0x0000ff, "g": 0x008000, "r": 0xff0000, "c": 0x00bfbf, "m": 0xbf00bf, "y": 0xbfbf00, "k": 0x000000,
           "w": 0xffffff}

_TABLEAU = ["tab:" + name for name in "blue orange green red purple brown pink gray olive cyan".split()]
_VIRIDIS = (0x440154, 0x3b528b, 0x21918c, 0x5ec962, 0xfde725)


def ink(given: PlotColor | None, usual: int | None = None) -> int | None:
    """None for "none"."""
    if given is None:
        return usual
    if type(given) is not str:
        return _colors.from_shares(given[0], given[1], given[2])  # type: ignore[arg-type]  # type() does not narrow.
    if given in LETTERS:
        return LETTERS[given]
    if given in _TABLEAU:
        return CYCLE[_TABLEAU.index(given)]
    if given[:1] == "C" and given[1:].isdigit():
        return CYCLE[int(given[1:]) % len(CYCLE)]
    if given[:1].isdigit():
        return _colors.blend(_colors.BLACK, _colors.WHITE, float(given))
    return None if given.lower() == "none" else _colors.named(given)


def mapped(share: float, name: object) -> int:
    """Any map that is not grey is drawn as the usual one."""
    name = name.lower() if type(name) is str else ""
    if name in ("gray", "grey", "greys", "binary", "gray_r"):
        return _colors.blend(_colors.BLACK, _colors.WHITE, share if name in ("gray", "grey") else 1 - share)
    stop = min(int(4 * share), 3)
    return _colors.blend(_VIRIDIS[stop], _VIRIDIS[stop + 1], 4 * share - stop)
