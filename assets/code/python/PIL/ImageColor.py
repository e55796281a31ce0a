import _colors


def getrgb(color):
    return _colors.to_bytes(_colors.named(color))
