NoneType = type(None)


class SimpleNamespace:
    def __init__(self, **fields: object) -> None:
        for name, value in fields.items():
            setattr(self, name, value)

    def __repr__(self) -> str:
        return "namespace(%s)" % ", ".join(["%s=%r" % item for item in self.__dict__.items()])
