import _colors


def getrgb(color: str) -> tuple[int, int, int]:
    return _colors.to_bytes(_colors.named(color))
