from _imports import Partial as _Partial

if False:  # For mypy.
    from typing import Any


class Empty(Exception):
    pass


class Queue(_Partial):
    """There is one thread, so nothing can fill an empty queue while `get` waits."""

    _taken_from = 0

    def __init__(self, maxsize: int = 0) -> None:
        self._deque: list[object] = []

    def put(self, item: object, block: bool = True, timeout: float | None = None) -> None:
        self._deque.append(item)

    def get(self, block: bool = True, timeout: float | None = None) -> Any:
        if not self._deque:
            raise Empty
        return self._deque.pop(self._taken_from)

    def empty(self) -> bool:
        return not self._deque

    def qsize(self) -> int:
        return len(self._deque)

    put_nowait = put
    get_nowait = get


class LifoQueue(Queue):
    _taken_from = -1
