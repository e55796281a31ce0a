def _getter(get, keys):
    if len(keys) == 1:
        return lambda value: get(value, keys[0])
    return lambda value: tuple([get(value, key) for key in keys])


def itemgetter(*keys):
    return _getter(lambda value, key: value[key], keys)


def attrgetter(*names):
    return _getter(getattr, names)


def add(a, b):
    return a + b


def sub(a, b):
    return a - b


def mul(a, b):
    return a * b


def truediv(a, b):
    return a / b
