import time as _time


def wait(milliseconds):
    _time.sleep(milliseconds / 1000)
    return milliseconds


delay = wait


def get_ticks():
    return int(1000 * _time.perf_counter())


class Clock:
    def tick(self, framerate=60):
        return wait(int(1000 / (framerate or 60)))

    def get_fps(self):
        return 60.0
