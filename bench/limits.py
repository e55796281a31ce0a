#!/usr/bin/env python3
"""Runs the program just past and just below each limit, under a 2 GB memory cap, and prints what it cost.

Usage: limits.py PROGRAM [WORD]    With a word, only the limits whose names contain it.
"""

import json
import math
import os
import resource
import struct
import subprocess
import sys
import tempfile
import time
import zlib
from collections.abc import Callable, Iterable
from pathlib import Path

MEMORY_CAP = 2 << 30
MEGABYTE = 1 << 20
Command = Callable[[int], list[str]]


def written(name: str, parts: Iterable[str]) -> str:
    with open(name, "w", encoding="ascii") as file:
        file.writelines(parts)
    return name


def blank_png(side: int) -> str:
    def chunk(kind: bytes, data: bytes) -> bytes:
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))

    header = chunk(b"IHDR", struct.pack(">IIBBBBB", side, side, 8, 0, 0, 0, 0))
    rows = chunk(b"IDAT", zlib.compress((b"\0" + b"\xff" * side) * side, 1))
    Path("blank.png").write_bytes(b"\x89PNG\r\n\x1a\n" + header + rows + chunk(b"IEND", b""))
    return "blank.png"


def round_polygon_drawing(vertices: int) -> str:
    """A file, since no command line is long enough."""
    angles = (2 * math.pi * i / vertices for i in range(vertices))
    ring = [[round(2000 + 1900 * math.cos(a)), round(2000 + 1900 * math.sin(a))] for a in angles]
    fill = {"algorithm": "fill.aet", "color": "#D93A32", "pattern": "solid"}
    shape = {"id": "p", "kind": "polygon", "algorithm": "line.dda", "color": "#000000", "fill": fill, "rings": [ring]}
    drawing = {"format": "pixelstep-drawing", "version": 1, "width": 4000, "height": 4000, "shapes": [shape]}
    return written("polygon.json", [json.dumps(drawing)])


def sheet_mesh(faces: int, extension: str) -> str:
    columns = 2000
    corners = (faces // (2 * columns) + 2) * (columns + 1)
    vertex, face, first = ("", "3 ", 0) if extension == "off" else ("v ", "f ", 1)

    def lines() -> Iterable[str]:
        yield f"OFF\n{corners} {faces} 0\n" if extension == "off" else ""
        for i in range(corners):
            yield f"{vertex}{i % (columns + 1)} {i // (columns + 1)} {i % 7}\n"
        for i in range(faces):
            a = first + i // 2 + i // (2 * columns)
            b, c = (a + 1, a + columns + 2) if i % 2 == 0 else (a + columns + 2, a + columns + 1)
            yield f"{face}{a} {b} {c}\n"

    return written("sheet." + extension, lines())


def padded_commands(size: int) -> str:
    commands = "resetCanvas 100 100\nsaveCanvas picture\n"
    count, rest = divmod(size - len(commands), 100)
    return written("long.txt", [commands, *["#" + "-" * 98 + "\n"] * count, "\n" * rest])


# Each has its command, an amount just below the limit, and one just past it.
LIMITS: dict[str, tuple[Command, int, int]] = {
    "coordinate": (lambda n: ["trace", "line.bresenham", f"from={n - 9},0", f"to={n},5"], 10**9, 10**9 + 1),
    "canvas side": (lambda n: ["render", written("c.txt", [f"resetCanvas {n} {n}\nsaveCanvas c"]), "out"], 8192, 8193),
    "image side": (lambda n: ["run", "seed.scanline", "image=" + blank_png(n)], 8192, 8193),
    "steps": (lambda n: ["export", "line.bresenham", f"to={n},5", "--step", "-1", "-o", "s.png"], 999_999, 1_000_000),
    "pixels of a fill": (lambda n: ["run", "fill.aet", f"polygon=0,0 {n},0 {n},10000 0,10000"], 10_000, 10_001),
    "pixels of a line": (lambda n: ["run", "line.bresenham", f"to={n - 1},{n // 3}"], 10**8, 10**8 + 1),
    "vertices": (lambda n: ["render", round_polygon_drawing(n), "out"], 100_000, 100_001),
    "faces, OFF": (lambda n: ["run", "hidden.zbuffer", "mesh=" + sheet_mesh(n, "off")], 5_000_000, 5_000_001),
    "faces, OBJ": (lambda n: ["run", "hidden.zbuffer", "mesh=" + sheet_mesh(n, "obj")], 5_000_000, 5_000_001),
    "file size": (lambda n: ["render", padded_commands(n), "out"], 512 * MEGABYTE, 512 * MEGABYTE + 1),
}
# Each pixel of a line is kept by itself, so a hundred million of them do not fit under the cap.
UNCAPPED = {("pixels of a line", "below")}

# Students' programs that must be stopped, each with a message and within two seconds.
RUNAWAYS = {
    "loop.cpp": "int main() { int x = 0; while (x < 9) putpixel(x, 0, 1); }",
    "empty-loop.cpp": "int main() { for (;;); }",
    "redraw.cpp": "int main() { initwindow(640, 480); while (1) { cleardevice(); circle(99, 99, 50); delay(9); } }",
    "printing.cpp": "int main() { for (int i = 0;; i++) std::cout << i << std::endl; }",
    "growing.cpp": "int main() { std::vector<int> v; std::set<int> s; for (;;) v.push_back(1), s.insert(v.size()); }",
    "recursion.cpp": "void fill(int x, int y) { putpixel(x, y, 1); fill(x + 1, y); } int main() { fill(0, 0); }",
    "allocation.cpp": "int main() { while (1) new char[1 << 20]; }",
    "pointer.cpp": "int main() { for (int x, *p = &x;; p++) *p = 0; }",
    "macros.cpp": "".join(f"#define A{n + 1} A{n} A{n}\n" for n in range(60)) + "A60",
    "nesting.cpp": "int x = " + "(" * 90_000 + "1" + ")" * 90_000 + ";",
    "errors.cpp": "int main() {" + "} ( < a , {" * 30_000,
    "semicolons.cpp": "int main() {\n" + "int x = 1\nf(x, y\nif (a < b {\n" * 1100,
    "file.cpp": 'int main() { fopen("marks.txt", "w"); }',
    "process.cpp": 'int main() { system("echo hello"); }',
    "loop.py": "while True:\n    try:\n        pass\n    except BaseException:\n        pass\n",
    "unmarked-fill.py": "import numpy\ng = numpy.zeros((9, 9, 3))\nwhile (g[1, 1] == (0, 0, 0)).all():\n    pass\n",
    "redraw.py": "import pygame\ns = pygame.display.set_mode((9, 9))\nwhile 1:\n    s.set_at((1, 1), s.get_at((0, 0)))",
    "builtin.py": "print(sum(range(10 ** 12)))",
    "power.py": "print(10 ** 10 ** 9)",
    "recursion.py": "import sys\nsys.setrecursionlimit(10 ** 9)\ndef fill(x):\n    fill(x + 1)\nfill(0)\n",
    "allocation.py": "all = []\nwhile True:\n    all.append([0] * 1000)\n",
    "nesting.py": "x = " + "[" * 90_000 + "]" * 90_000,
    "file.py": 'open("marks.txt", "w")',
    "process.py": 'import os\nos.system("echo hello")',
}


def measure(command: list[str], cap: int) -> tuple[int, str]:
    start = time.monotonic()
    with open("errors", "w+", encoding="utf-8") as errors:
        process = subprocess.Popen(
            command, stdout=subprocess.DEVNULL, stderr=errors,
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (cap, cap)))
        _, status, usage = os.wait4(process.pid, 0)
        errors.seek(0)
        cost = f"{time.monotonic() - start:5.2f} s {usage.ru_maxrss // 1024:5} MB  {errors.read().strip()[:110]}"
    return os.waitstatus_to_exitcode(status), cost


def main(program: str, word: str = "") -> int:
    program = os.path.abspath(program)
    faults = 0
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        for name, (command, below, past) in LIMITS.items():
            if word not in name:
                continue
            for side, amount, wanted in (("past", past, 2), ("below", below, 0)):
                cap = resource.RLIM_INFINITY if (name, side) in UNCAPPED else MEMORY_CAP
                status, cost = measure([program, *command(amount), "--lang", "en"], cap)
                faults += status != wanted
                print(f"{name:17}{side:6}{'ok' if status == wanted else 'FAULT':6}{cost}", flush=True)
        for name, text in RUNAWAYS.items():
            if word in "runaway " + name:
                status, cost = measure([program, "trace", written(name, [text]), "--lang", "en"], MEMORY_CAP)
                faults += status not in (1, 2)
                print(f"{name:23}{'ok' if status in (1, 2) else 'FAULT':6}{cost}", flush=True)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
