"""Abstract classes are ordinary ones here: making one of them is not an error."""


class ABCMeta:
    _is_harmless = True


class ABC:
    pass


def abstractmethod(method):
    return method
