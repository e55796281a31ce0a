"""Only what reaches nothing outside."""
import _host

name = "posix"
sep = "/"
linesep = "\n"
environ: dict[str, str] = {}
_exit = exit


def system(command: str) -> int:
    if command.strip().lower() not in ("cls", "clear", "pause"):
        _host.forbid("os.system")
    return 0
