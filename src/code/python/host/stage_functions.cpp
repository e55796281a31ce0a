// Colours are numbers, 0xRRGGBB, and points are pairs of numbers.

#include <algorithm>
#include <cmath>

#include "code/python/host/host.hpp"
#include "code/stage/shapes.hpp"

namespace pixelstep::code::python {
namespace {

Vec2 placeAt(Objects arguments, std::size_t first) {
    return {mp_obj_get_float(arguments[first]), mp_obj_get_float(arguments[first + 1])};
}

Point pixelAt(Objects arguments, std::size_t first) {
    return nearestPixel(placeAt(arguments, first));
}

Color colorOf(Object number) {
    return Color::hex(static_cast<std::uint32_t>(mp_obj_get_int(number)));
}

Object numberOf(Color color) {
    return MP_OBJ_NEW_SMALL_INT(color.red() << 16U | color.green() << 8U | color.blue());
}

Object newWhole(std::int64_t number) {
    return std::abs(number) < INT32_MAX ? mp_obj_new_int(static_cast<mp_int_t>(number))
                                        : mp_obj_new_int_from_ll(number);
}

/// The arguments must be read first, since reading may raise.
template <class Draw>
Object draw(const Draw& work) {
    const std::size_t runsBefore = run().stage.screen.log().runCount();
    if (!run().isPreparing) guarded([&] { work(run().stage.screen); });
    pixelstep_charge(60 + 50 * static_cast<std::int64_t>(run().stage.screen.log().runCount() - runsBefore));
    return mp_const_none;
}

/// (xmin, ymin, xmax, ymax, y is up, background)
Object open(Objects a) {
    const PixelBox window = PixelBox::around(pixelAt(a, 0), pixelAt(a, 2));
    const bool yIsUp = mp_obj_is_true(a[4]);
    const Color background = colorOf(a[5]);
    guarded([&] { run().stage.screen.open(window, yIsUp, background); });
    return mp_const_none;
}

Object clear(Objects a) {
    return draw([color = colorOf(a[0])](Screen& screen) { screen.clear(color); });
}

Object plot(Objects a) {
    return draw([pixel = pixelAt(a, 0), color = colorOf(a[2])](Screen& screen) { screen.plot(pixel, color); });
}

Object colorAt(Objects a) {
    const Point pixel = pixelAt(a, 0);
    Color color;
    guarded([&] { color = run().stage.screen.colorAt(pixel); });
    return numberOf(color);
}

/// (x0, y0, x1, y1, colour, pattern of dashes)
Object segment(Objects a) {
    return draw([from = placeAt(a, 0), to = placeAt(a, 2), color = colorOf(a[4]), pattern = mp_obj_get_int(a[5])](
                    Screen& screen) { screen.stippled(from, to, color, static_cast<std::uint16_t>(pattern), 1); });
}

/// (points, colour)
template <void (Screen::*shape)(std::span<const Vec2>, Color)>
Object ring(Objects a) {
    run().points.clear();
    for (std::size_t i = 0; i < itemsOf(a[0]).size(); ++i) {
        Object* pair = nullptr;
        mp_obj_get_array_fixed_n(itemsOf(a[0])[i], 2, &pair);
        pixelstep_charge(50);
        guarded([point = placeAt({pair, 2}, 0)] { run().points.push_back(point); });
    }
    return draw([color = colorOf(a[1])](Screen& screen) { (screen.*shape)(run().points, color); });
}

Object box(Objects a) {
    return draw([low = pixelAt(a, 0), high = pixelAt(a, 2), color = colorOf(a[4])](Screen& screen) {
        // A box of one pixel is how some libraries plot.
        low == high ? screen.plot(low, color) : screen.box({low.x, low.y, high.x, high.y}, color);
    });
}

/// (x, y, x radius, y radius, colour, from degrees, to degrees)
Object ellipse(Objects a) {
    return draw([center = placeAt(a, 0), radii = placeAt(a, 2), color = colorOf(a[4]),
                 turn = placeAt(a, 5)](Screen& screen) { screen.ellipse(center, radii, color, turn.x, turn.y); });
}

Object disc(Objects a) {
    return draw([center = placeAt(a, 0), radii = placeAt(a, 2), color = colorOf(a[4])](Screen& screen) {
        screen.disc(center, radii, color);
    });
}

/// (x, y, colour, edge, whether the edge is a boundary)
Object flood(Objects a) {
    return draw([seed = pixelAt(a, 0), color = colorOf(a[2]), edge = colorOf(a[3]),
                 isBoundary = mp_obj_is_true(a[4])](Screen& screen) { screen.flood(seed, color, edge, isBoundary); });
}

Object label(Objects a) {
    return draw([at = placeAt(a, 0), text = textOf(a[2]), color = colorOf(a[3])](Screen& screen) {
        screen.label(at, std::string(text), color);
    });
}

/// (kind, x, y, key), or None once they are used up.
Object nextEvent(Objects /*unused*/) {
    const std::optional<Event> event = run().isPreparing ? std::nullopt : run().stage.nextEvent(run().line());
    if (!event) return mp_const_none;
    return newTuple(
        {newWhole(static_cast<int>(event->kind)), newWhole(event->at.x), newWhole(event->at.y), newWhole(event->key)});
}

/// A number that stands for all that was drawn since the last call, or 0 if nothing was. An event loop ends once it
/// only repeats itself.
Object newDrawing(Objects /*unused*/) {
    const std::vector<PixelRun>& runs = run().stage.screen.log().runs();
    std::uint32_t hash = 0;
    for (std::size_t i = std::exchange(run().runsSeen, runs.size()); i < runs.size(); ++i) {
        if (runs[i].color == transparent) continue;
        for (const std::int32_t part : {runs[i].x, runs[i].y, runs[i].length}) hash = hash * 16777619U + part + 1;
        hash ^= runs[i].color.bits;
    }
    return MP_OBJ_NEW_SMALL_INT(hash % 1'000'000'007);
}

Object setMenu(Objects a) {
    run().stage.menu.clear();
    for (const Object entry : itemsOf(a[0])) guarded([text = textOf(entry)] { run().stage.menu.emplace_back(text); });
    return mp_const_none;
}

/// PyOpenGL takes a vector, or a matrix by rows, wherever C takes its numbers.
void addNumbers(Object argument, std::array<double, 16>& numbers, std::size_t& count) {
    if (mp_obj_is_int(argument) || isA(argument, mp_type_float) || argument == mp_const_true ||
        argument == mp_const_false) {
        if (count < numbers.size()) numbers[count] = mp_obj_get_float(argument);
        ++count;
        return;
    }
    if (isText(argument)) mp_raise_TypeError(MP_ERROR_TEXT("a number is needed, not a string"));
    const Object iterator = mp_getiter(argument, nullptr);
    for (Object item = mp_iternext(iterator); item != MP_OBJ_STOP_ITERATION; item = mp_iternext(iterator))
        addNumbers(item, numbers, count);
}

struct GlCommand {
    std::string_view name;
    ImmediateGl::Entry entry;
};

Object callGl(const void* context, Objects arguments) {
    const GlCommand& command = *static_cast<const GlCommand*>(context);
    std::array<double, 16> numbers{};
    std::size_t count = 0;
    for (const Object argument : arguments) addNumbers(argument, numbers, count);
    if (command.entry.arguments > 0) mp_arg_check_num(count, 0, command.entry.arguments, MP_OBJ_FUN_ARGS_MAX, false);
    pixelstep_charge(220);
    const bool draws = command.name.starts_with("glVertex") || command.name.starts_with("glRect");
    if (!run().isPreparing || !draws) guarded([&] { command.entry.run(run().gl, numbers); });
    return mp_const_none;
}

/// A dict of the commands and constants that `ImmediateGl` has.
Object glNames(Objects /*unused*/) {
    static std::vector<GlCommand> commands;
    static std::vector<std::string_view> constants;
    guarded([] {
        if (!constants.empty()) return;
        for (const std::string_view name : ImmediateGl::commandNames())
            commands.push_back({name, *ImmediateGl::find(name)});
        constants = ImmediateGl::constantNames();
    });
    const Object names = mp_obj_new_dict(commands.size() + constants.size());
    for (const GlCommand& command : commands)
        mp_obj_dict_store(names, newName(command.name), newCallable(callGl, &command));
    for (const std::string_view name : constants)
        mp_obj_dict_store(names, newName(name), newWhole(*ImmediateGl::constant(name)));
    return names;
}

Object glRead(Objects a) {
    const std::array<double, 4> color = run().gl.read(pixelAt(a, 0));
    const auto channel = [](double share) { return static_cast<unsigned>(std::lround(255 * share)); };
    return numberOf(Color::rgba(channel(color[0]), channel(color[1]), channel(color[2])));
}

Object glWrite(Objects a) {
    return draw([offset = pixelAt(a, 0), color = colorOf(a[2])](Screen&) { run().gl.write(offset, color); });
}

Object glPrint(Objects a) {
    return draw([text = textOf(a[0])](Screen&) { run().gl.print(text); });
}

Object glMouseAt(Objects a) {
    Point place = pixelAt(a, 0);
    guarded([&] { place = run().gl.mouseAt(place); });
    return newTuple({newWhole(place.x), newWhole(place.y)});
}

Object glWindowSize(Objects /*unused*/) {
    return newTuple({newWhole(run().gl.windowSize().x), newWhole(run().gl.windowSize().y)});
}

constexpr HostFunction stageTable[] = {
    {"open", 6, open},
    {"clear", 1, clear},
    {"plot", 3, plot},
    {"color_at", 2, colorAt},
    {"segment", 6, segment},
    {"outline", 2, ring<&Screen::outline>},
    {"area", 2, ring<&Screen::area>},
    {"box", 5, box},
    {"ellipse", 7, ellipse},
    {"disc", 5, disc},
    {"flood", 5, flood},
    {"label", 4, label},
    {"next_event", 0, nextEvent},
    {"new_drawing", 0, newDrawing},
    {"set_menu", 1, setMenu},
    {"gl_names", 0, glNames},
    {"gl_read", 2, glRead},
    {"gl_write", 3, glWrite},
    {"gl_print", 1, glPrint},
    {"gl_mouse_at", 2, glMouseAt},
    {"gl_window_size", 0, glWindowSize},
};

}  // namespace

std::span<const HostFunction> stageFunctions() {
    return stageTable;
}

}  // namespace pixelstep::code::python
