#include "app/widgets/controls.hpp"

namespace pixelstep {

void drawIcon(Ui& ui, Icon icon, Vec2 center, Color color) {
    const auto at = [&](double x, double y) { return center + ui.scale * Vec2{x, y}; };
    const auto triangle = [&](double base, double tip) {
        ui.fill(std::array{at(base, -6), at(tip, 0), at(base, 6)}, color);
    };
    const auto bar = [&](double x, double width) { ui.box(Rect::around(at(x, -6), at(x + width, 6)), color, 0); };
    const auto line = [&](std::initializer_list<Vec2> path) {
        ui.stroke({path.begin(), path.size()}, color, 1.7 * ui.scale);
    };
    const auto hook = [&](double way) {
        line({at(-3 * way, -6.5), at(-7 * way, -2.5), at(-3 * way, 1.5)});
        line({at(-6 * way, -2.5), at(2.5 * way, -2.5), at(5.5 * way, -1.3), at(6.7 * way, 1.7), at(5.5 * way, 4.7),
              at(2.5 * way, 6), at(-2 * way, 6)});
    };
    switch (icon) {
        case Icon::First:
            bar(-6, 2);
            triangle(6, -3);
            break;
        case Icon::Last:
            bar(4, 2);
            triangle(-6, 3);
            break;
        case Icon::Play: triangle(-4, 6); break;
        case Icon::Pause:
            bar(-5, 4);
            bar(1, 4);
            break;
        case Icon::Back: line({at(3, -6), at(-3, 0), at(3, 6)}); break;
        case Icon::Forward: line({at(-3, -6), at(3, 0), at(-3, 6)}); break;
        case Icon::Open: line({at(-4, -2), at(0, 2), at(4, -2)}); break;
        case Icon::Closed: line({at(-2, -4), at(2, 0), at(-2, 4)}); break;
        case Icon::Cross:
            line({at(-4, -4), at(4, 4)});
            line({at(-4, 4), at(4, -4)});
            break;
        case Icon::Sidebar:
            for (const double y : {-5, 0, 5}) line({at(-7, y), at(7, y)});
            break;
        case Icon::More:
            for (const double x : {-6, 0, 6}) ui.disc(at(x, 0), 1.8 * ui.scale, color);
            break;
        case Icon::Check: line({at(-5, 0), at(-1.5, 4), at(5, -4)}); break;
        case Icon::Undo: hook(1); break;
        case Icon::Redo: hook(-1); break;
    }
}

}  // namespace pixelstep
