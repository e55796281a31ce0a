import time as _time


def wait(milliseconds: int) -> int:
    _time.sleep(milliseconds / 1000)
    return milliseconds


delay = wait


def get_ticks() -> int:
    return int(1000 * _time.perf_counter())


class Clock:
    def tick(self, framerate: float = 60) -> int:
        return wait(int(1000 / (framerate or 60)))

    def get_fps(self) -> float:
        return 60.0
