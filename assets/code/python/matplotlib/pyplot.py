import _events
import matplotlib as _matplotlib
from _imports import Partial as _Partial, ignore as _ignore, ignored as _ignored
from matplotlib import axes as _axes
from matplotlib.patches import Circle, Polygon, Rectangle  # noqa: F401

if False:  # For mypy.
    from _hints import Place
    from numpy._array import ndarray

rcParams = _matplotlib.rcParams
style = _axes.Decoration()
_current = _axes.Axes()


def show(*arguments: object, **keywords: object) -> None:
    _axes.view.open()


savefig = show


def ginput(n: int = 1, timeout: float = 30, show_clicks: bool = True) -> list[Place]:
    show()
    clicks: list[Place] = []
    while len(clicks) < n or n <= 0:
        kind, x, y, _ = _events.wait_for(_events.LEFT_CLICK, _events.KEY)
        if kind == _events.KEY:
            break
        clicks.append((float(x), float(y)))
    return clicks


def gca(*arguments: object, **keywords: object) -> _axes.Axes:
    return _current


subplot = axes = gca


@_ignored("suptitle tight_layout set_size_inches subplots_adjust colorbar legend")
class Figure(_Partial):
    patch = _axes.Decoration()
    add_subplot = add_axes = gca = gca
    show = savefig = show


def figure(*arguments: object, **keywords: object) -> Figure:
    return Figure()


gcf = figure


def subplots(nrows: int = 1, ncols: int = 1, **keywords: object) -> tuple[Figure, _axes.Axes | ndarray]:
    if nrows * ncols == 1:
        return Figure(), _current
    import numpy
    return Figure(), numpy.ndarray((nrows, ncols) if min(nrows, ncols) > 1 else (nrows * ncols,), numpy.object_,
                                   [_axes.Axes() for _ in range(nrows * ncols)])


for _name in "scatter fill hlines vlines imshow matshow text annotate axis cla".split():
    globals()[_name] = getattr(_current, _name)
plot, xlim, ylim, clf = _current.plot, _current.set_xlim, _current.set_ylim, _current.clear
title = suptitle = xlabel = ylabel = grid = legend = xticks = yticks = tick_params = minorticks_on = _ignore
axhline = axvline = tight_layout = subplots_adjust = margins = autoscale = colorbar = rc = _ignore
ion = ioff = draw = pause = close = _ignore
