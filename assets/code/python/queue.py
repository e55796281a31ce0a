from _imports import Partial as _Partial


class Empty(Exception):
    pass


class Queue(_Partial):
    """There is one thread, so nothing can fill an empty queue while `get` waits."""

    _taken_from = 0

    def __init__(self, maxsize=0):
        self._deque = []

    def put(self, item, block=True, timeout=None):
        self._deque.append(item)

    def get(self, block=True, timeout=None):
        if not self._deque:
            raise Empty
        return self._deque.pop(self._taken_from)

    def empty(self):
        return not self._deque

    def qsize(self):
        return len(self._deque)

    put_nowait = put
    get_nowait = get


class LifoQueue(Queue):
    _taken_from = -1
