"""CPython's own moves, since a program can see the order that they leave the list in."""

if False:  # For mypy.
    from _hints import Ordered


def _raise_into_place(heap: list[Ordered], top: int, place: int) -> None:
    item = heap[place]
    while place > top and item < heap[(place - 1) // 2]:
        heap[place] = heap[(place - 1) // 2]
        place = (place - 1) // 2
    heap[place] = item


def _lower_into_place(heap: list[Ordered], top: int) -> None:
    item, place = heap[top], top
    while 2 * place + 1 < len(heap):
        child = 2 * place + 1
        if child + 1 < len(heap) and not heap[child] < heap[child + 1]:
            child += 1
        heap[place], place = heap[child], child
    heap[place] = item
    _raise_into_place(heap, top, place)


def heappush(heap: list[Ordered], item: Ordered) -> None:
    heap.append(item)
    _raise_into_place(heap, 0, len(heap) - 1)


def heappop(heap: list[Ordered]) -> Ordered:
    least = heap.pop()
    if heap:
        least, heap[0] = heap[0], least
        _lower_into_place(heap, 0)
    return least


def heapify(heap: list[Ordered]) -> None:
    for top in reversed(range(len(heap) // 2)):
        _lower_into_place(heap, top)
