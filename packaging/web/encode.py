#!/usr/bin/env python3
"""Writes its input as text that an HTML script element can hold, seven characters for each six bytes.

Base64 takes eight, which would make the page a seventh larger. `unpack` in page.html reverses this.
"""

import sys

# ASCII, without what a browser or a text tool would change, and without the "<" that could end the element.
DIGITS = bytes(code for code in range(1, 127) if code not in b"\t\n\v\f\r\x1a\x1b<&")


def encode(data: bytes) -> bytes:
    """The first character says how many bytes of padding the last group has."""
    padding = -len(data) % 6
    data += bytes(padding)
    text = bytearray([DIGITS[padding]])
    for start in range(0, len(data), 6):
        number = int.from_bytes(data[start:start + 6], "little")
        for _ in range(7):
            number, digit = divmod(number, len(DIGITS))
            text.append(DIGITS[digit])
    return bytes(text)


if __name__ == "__main__":
    sys.stdout.buffer.write(encode(sys.stdin.buffer.read()) + b"\n")
