"""One unit of the data is one pixel. All axes of all figures draw on the one stage."""
from _imports import ignore as _ignore

rcParams: dict[str, object] = {}
use = rc = _ignore
