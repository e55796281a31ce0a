"""Nothing waits, and the clock counts steps, so that the same run always does the same."""
import _host

_slept = 0.0


def sleep(seconds):
    global _slept
    _slept += seconds


def perf_counter():
    return _slept + _host.steps() * 1e-6


def time():
    return 1.7e9 + perf_counter()


def perf_counter_ns():
    return int(perf_counter() * 1e9)


def time_ns():
    return int(time() * 1e9)


monotonic = process_time = perf_counter
