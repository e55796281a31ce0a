"""Abstract classes are ordinary ones here: making one of them is not an error."""

if False:  # For mypy.
    from _hints import F


class ABCMeta:
    _is_harmless = True


class ABC:
    pass


def abstractmethod(method: F) -> F:
    return method
