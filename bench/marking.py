#!/usr/bin/env python3
"""Measures the marker on the right programs of tests/study/labs, each with one seeded change.

Usage: marking.py PROGRAM [COUNT [SEED]]    COUNT changes of each kind are made to each program; 10 by default.
"""

import json
import random
import re
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
LINES = ["from=3,2 to=40,17", "from=5,1 to=14,33", "from=37,29 to=2,8", "from=4,30 to=21,3", "from=30,4 to=1,19"]
CLIPS = [f"{line} window=20,24,50,46" for line in (
    "from=8,28 to=62,43", "from=60,62 to=12,10", "from=30,32 to=42,60", "from=28,12 to=40,38", "from=4,38 to=26,62",
    "from=32,10 to=32,60", "from=10,54 to=60,54", "from=62,40 to=30,31")]
POLYGONS = ["polygon=2,2,5,1,11,3,11,8,5,5,2,7", "polygon=1,1,20,8,39,2,20,28", "polygon=2,6,22,6,22,22,8,12,2,18"]


@dataclass
class Lab:
    path: str
    algorithm: str
    first: str  # The algorithm runs from the first line that has this text to the first later one that has `last`.
    last: str
    inputs: list[str]  # A change that alters no result on these is passed over.


LABS = [
    Lab("tests/study/labs/borland_line.cc", "line.bresenham", "dx = abs", "getch", LINES),
    Lab("tests/study/labs/glut_dda.cc", "line.dda", "float dx", "glEnd", LINES),
    Lab("tests/study/labs/mfc_ellipse.cc", "ellipse.midpoint", "int x = 0", "\0",
        ["center=40,40 radii=30,17", "center=40,45 radii=13,24"]),
    Lab("tests/study/labs/easyx_clip.cc", "clip.cohen-sutherland", "int code = 0", "line((int)", CLIPS),
    Lab("tests/study/labs/borland_flood.c", "seed.stack", "int here", "int main",
        ["grid=#######/#.....#/#.##..#/#.....#/####### seed=4,2"]),
    Lab("tests/study/labs/pygame_circle.py", "circle.bresenham", "for px, py", "(200, 200",
        ["center=40,45 radius=23", "center=20,30 radius=10"]),
    Lab("tests/study/labs/cg_algorithms.py", "clip.liang-barsky", "dx = x1 - x0", "\0", CLIPS),
    Lab("assets/code/models/fill.aet.py", "fill.aet", "def ", "\0", POLYGONS),
]

NAME = r"(?<![\w.>])[a-z_]\w*\b(?![(.\[])"
# Patterns, and what takes their place. The repair search has an edit that undoes each of the first kind.
CHANGES = {
    "tried": [(r" < ", " <= "), (r" <= ", " < "), (r" > ", " >= "), (r" >= ", " > "), (r" < ", " > "), (r" > ", " < "),
              (r" \+ ", " - "), (r" - ", " + "), (r" \+= ", " -= "), (r" -= ", " += "), (r"\b2 \* ", ""),
              (r"\b[1-9]\b(?!\.)", "+1"), (r"\bx(?=\d?\b)", "y"), (r"\by(?=\d?\b)", "x"), (r"\bdx\b", "dy"),
              (r"\bdy\b", "dx"), (r"\b(f?abs|round)\(", "("), (r"\bfloat\b", "int"), (r" && ", " || "),
              (r" \|\| ", " && "), (r" != ", " == "), (r"\bmax\(", "min("), (r"\bmin\(", "max(")],
    "untried": [(r"(?<=  )[a-z]\w*( [-+|]?= .*|\+\+;|--;|\(.*\);?)$", "nothing"),
                (rf" [-+] (\d \* )?{NAME}(?! [*/])", ""),
                (rf"(?<=[-+*=] ){NAME}", "7"), (r"(?<=if \()[^()]*(?=\))|(?<=if )[^(].*(?=:$)", "1"),
                (rf"(?<=[-+=] )({NAME})", r"\1 * \1"), (rf"(?<== )({NAME})(?= [-+])", r"\1 % 5")],
}


def changed(lab: Lab, kind: str) -> Iterator[tuple[int, str]]:
    """Each line's number, with the program in which that line is changed."""
    lines = (ROOT / lab.path).read_text(encoding="utf-8").split("\n")
    first = next(i for i, line in enumerate(lines) if lab.first in line)
    last = next((i for i, line in enumerate(lines) if i > first and lab.last in line), len(lines))
    for i in range(first, last):
        code = re.split(r"#|// ", lines[i])[0].rstrip() if not lab.path.endswith(".py") else lines[i].split("#")[0]
        for pattern, new in CHANGES[kind]:
            for match in re.finditer(pattern, code) if not code.lstrip().startswith(("def ", "void ", '"')) else ():
                special = {"nothing": "pass" if lab.path.endswith(".py") else ";"}
                text = str(int(match[0]) + 1) if new == "+1" else special.get(new, match.expand(new))
                yield i + 1, "\n".join([*lines[:i], code[:match.start()] + text + code[match.end():], *lines[i + 1:]])


class Trial:
    """One program in a folder of its own."""

    def __init__(self, program: str, lab: Lab, text: str, folder: str) -> None:
        self.program, self.lab, self.text = program, lab, text
        self.file = Path(tempfile.mkdtemp(dir=folder)) / Path(lab.path).name
        self.file.write_text(text, encoding="utf-8")

    def ask(self, *words: str) -> Any:
        out = subprocess.run([self.program, *words, "--format", "json"], capture_output=True, check=False).stdout
        return json.loads(out or "{}")

    def results(self) -> list[object]:
        runs = (self.ask("run", str(self.file), "--as", self.lab.algorithm, *one.split()) for one in self.lab.inputs)
        return [(sorted(run.get("pixels", [])), run.get("result"), bool(run.get("problems"))) for run in runs]

    def check(self, hints: int = 3) -> tuple[Any, float]:
        start = time.monotonic()
        report = self.ask("check", self.lab.algorithm, str(self.file), "--hints", str(hints))
        return report, time.monotonic() - start

    def holds(self, fix: dict[str, Any]) -> bool:
        lines = self.text.split("\n")
        at = fix["line"] - 1
        mended = "\n".join([*lines[:at], fix["to"], *lines[at + fix["from"].count("\n") + 1:]])
        report, _ = Trial(self.program, self.lab, mended, str(self.file.parent)).check(1)
        passing = {group["name"] for group in report["groups"] if group["cases"] and not group["failed"]}
        return bool(fix["mends"]) and passing >= set(fix["mends"])


@dataclass
class Result:
    trial: Trial
    line: int
    report: Any
    verdict_seconds: float
    hint_seconds: float
    is_fix_sound: bool

    def failure(self, key: str) -> Any:
        return (self.report["failure"] or {}).get(key)


def mark(line: int, trial: Trial) -> Result:
    report, seconds = trial.check()
    fix = (report["failure"] or {}).get("fix")
    return Result(trial, line, report, trial.check(1)[1], seconds, not fix or trial.holds(fix))


def telling_changes(program: str, lab: Lab, kind: str, count: int, seed: int, folder: str) -> list[tuple[int, Trial]]:
    original = Trial(program, lab, (ROOT / lab.path).read_text(encoding="utf-8"), folder)
    assert original.check()[0]["verdict"] == "right", lab.path
    right = original.results()
    candidates = sorted(set(changed(lab, kind)))
    random.Random(seed).shuffle(candidates)
    chosen: list[tuple[int, Trial]] = []
    while candidates and len(chosen) < count:
        line, text = candidates.pop()
        trial = Trial(program, lab, text, folder)
        if trial.results() != right:
            chosen.append((line, trial))
    return chosen


def describe(kind: str, results: list[Result]) -> None:
    for one in results:
        if one.failure("line") != one.line or not one.is_fix_sound:
            text = one.trial.text.split("\n")[one.line - 1].strip()
            print(f"  {one.trial.file.name}:{one.line} {text}  -> {one.report['verdict']}, line {one.failure('line')}")
    caught = sum(one.report["verdict"] != "right" for one in results)
    named = [one for one in results if one.failure("line")]
    fixes = [one for one in results if one.failure("fix")]
    print(f"{kind}: {len(results)} changes, {caught} caught, {sum(one.failure('line') == one.line for one in named)} "
          f"located, of {len(named)} given a line; {sum(one.is_fix_sound for one in fixes)} of {len(fixes)} fixes hold")


def time_class(program: str, results: list[Result], folder: str) -> None:
    """Half of the class is right."""
    room = Path(tempfile.mkdtemp(dir=folder))
    for i, one in enumerate(random.Random(1).choices(results, k=100)):
        text = one.trial.text if i % 2 else (ROOT / one.trial.lab.path).read_text(encoding="utf-8")
        (room / f"{i}-{one.trial.file.name}").write_text(text, encoding="utf-8")
    start = time.monotonic()
    subprocess.run([program, "check", str(room), "-o", f"{folder}/class.html"], capture_output=True, check=False)
    print(f"a class of 100 files, with its report: {time.monotonic() - start:.1f} s")


def main(program: str, count: str = "10", seed: str = "1") -> int:
    everything: list[Result] = []
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(2) as pool:
        for kind in CHANGES:
            batches = pool.map(lambda lab: telling_changes(program, lab, kind, int(count), int(seed), folder), LABS)
            results = list(pool.map(lambda change: mark(*change), [one for batch in batches for one in batch]))
            describe(kind, results)
            everything += results
        for name, seconds in (("a verdict", [one.verdict_seconds for one in everything]),
                              ("all three hints", [one.hint_seconds for one in everything])):
            print(f"{name}: median {statistics.median(seconds):.2f} s, slowest {max(seconds):.2f} s")
        time_class(program, everything, folder)
    return 0 if all(one.is_fix_sound for one in everything) else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if 2 <= len(sys.argv) <= 4 else __doc__)
