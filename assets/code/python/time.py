"""Nothing waits, and the clock counts steps, so that the same run always does the same."""
import _host

_slept = 0.0


def sleep(seconds: float) -> None:
    global _slept
    _slept += seconds


def perf_counter() -> float:
    return _slept + _host.steps() * 1e-6


def time() -> float:
    return 1.7e9 + perf_counter()


def perf_counter_ns() -> int:
    return int(perf_counter() * 1e9)


def time_ns() -> int:
    return int(time() * 1e9)


monotonic = process_time = perf_counter
