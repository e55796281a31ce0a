def reduce(function, items, *initial):
    items = list(initial) + list(items)
    if not items:
        raise TypeError("reduce() of empty iterable with no initial value")
    result = items[0]
    for item in items[1:]:
        result = function(result, item)
    return result


def partial(function, *first, **fixed):
    return lambda *rest, **keywords: function(*(first + rest), **dict(fixed, **keywords))


def cmp_to_key(compare):
    class Key:
        def __init__(self, value):
            self._value = value

        def __lt__(self, other):
            return compare(self._value, other._value) < 0
    return Key


def wraps(wrapped):
    return lambda wrapper: wrapper


def cache(function):
    results = {}

    def cached(*arguments, **keywords):
        key = arguments, tuple(keywords.items())
        if key not in results:
            results[key] = function(*arguments, **keywords)
        return results[key]
    return cached


def lru_cache(maxsize=128, typed=False):
    return cache(maxsize) if callable(maxsize) else cache
