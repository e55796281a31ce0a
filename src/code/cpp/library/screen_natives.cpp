// What assets/code/cpp/stage.h declares: the screen and the user's events.

#include <algorithm>

#include "code/cpp/library/natives.hpp"

namespace pixelstep::code::cpp {
namespace {

/// The libraries pass colours as Windows does, red in the lowest byte.
Color colorAt(const NativeCall& call, std::size_t index) {
    return Color{static_cast<std::uint32_t>(call[index].bits)}.withAlpha(255);
}
Point pointAt(const NativeCall& call, std::size_t index) {
    return {call.whole(index), call.whole(index + 1)};
}
Vec2 vectorAt(const NativeCall& call, std::size_t index) {
    return {call.real(index), call.real(index + 1)};
}

/// Adds a function that draws, and counts its pixels as work.
void addDrawing(Natives& natives, const char* name, void (*draw)(Screen&, const NativeCall&)) {
    natives[name] = [draw](const NativeCall& call) {
        Screen& screen = call.runtime.stage.screen;
        const std::int64_t before = screen.log().pixelsWritten();
        draw(screen, call);
        call.runtime.work += 100 + 4 * (screen.log().pixelsWritten() - before);
        return Slot{};
    };
}

void polygon(Screen& screen, const NativeCall& call) {
    std::vector<Vec2> ring;
    for (std::int64_t index = 0; index < call.whole(1); ++index) {
        const auto coordinate = [&](int axis) {
            return call.runtime.memory.load(call.address(0) + 16 * index + 8 * axis, Scalar::F64).real();
        };
        ring.push_back({coordinate(0), coordinate(1)});
    }
    call.runtime.work += 50 * std::ssize(ring);
    if (ring.empty()) return;
    call.whole(3) != 0 ? screen.area(ring, colorAt(call, 2)) : screen.outline(ring, colorAt(call, 2));
}

// What was never set shows as black, as fresh memory would.
void drawPixels(Screen& /*screen*/, const NativeCall& call) {
    const Scalar scalar = call.whole(3) != 0 ? Scalar::F32 : Scalar::U8;
    const std::int64_t count = std::max<std::int64_t>(call.whole(0), 0) * call.whole(1);
    const auto pixelSize = static_cast<std::int64_t>(call.whole(2) * sizeOf(scalar));
    const Memory& memory = call.runtime.memory;
    if (count > memory.bytesFrom(call.address(4)) / pixelSize)
        fault("bounds", count - 1, memory.bytesFrom(call.address(4)) / pixelSize);
    for (std::int64_t index = 0; index < count; ++index) {
        const auto part = [&](int channel) -> unsigned {
            const Slot value = memory.peek(call.address(4) + index * pixelSize + channel * sizeOf(scalar), scalar);
            if (scalar == Scalar::U8) return value == unset ? 0 : value.bits;
            return value.real() > 0 ? std::lround(255 * std::min(value.real(), 1.0)) : 0;
        };
        call.runtime.gl.write({index % call.whole(0), index / call.whole(0)}, Color::rgba(part(0), part(1), part(2)));
    }
    call.runtime.work += 20 * count;
}

// Borland's sixteen colours. WinBGIm marks any other with two bits above its red, green and blue.
void addPaletteNatives(Natives& natives) {
    static constexpr std::array<std::uint64_t, 16> palette{0x000000, 0xaa0000, 0x00aa00, 0xaaaa00, 0x0000aa, 0xaa00aa,
                                                           0x0055aa, 0xaaaaaa, 0x555555, 0xff5555, 0x55ff55, 0xffff55,
                                                           0x5555ff, 0xff55ff, 0x55ffff, 0xffffff};
    constexpr std::uint64_t mark = 0x3000000;
    static constexpr auto rgbOf = [](Slot color) {
        return color.whole() > 0 && (color.bits & mark) != 0 ? color.bits & 0xffffffU : palette[color.bits & 15U];
    };
    natives["__rgb"] = [](const NativeCall& call) { return Slot{rgbOf(call[0])}; };
    natives["__plot_numbered"] = [](const NativeCall& call) {
        call.runtime.stage.screen.plot(pointAt(call, 0),
                                       Color{static_cast<std::uint32_t>(rgbOf(call[2]))}.withAlpha(255));
        return Slot{};
    };
    natives["__number_at"] = [](const NativeCall& call) {
        const std::uint64_t rgb = call.runtime.stage.screen.colorAt(pointAt(call, 0)).withAlpha(0).bits;
        const auto* const found = std::find(palette.begin(), palette.end(), rgb);
        return found == palette.end() ? Slot{mark | rgb} : Slot::whole(found - palette.begin());
    };
}

void addEventNatives(Natives& natives) {
    natives["__next_event"] = [](const NativeCall& call) {
        const std::optional<Event> event = call.runtime.stage.nextEvent(call.runtime.ownLine());
        if (!event) return Slot::truth(false);
        Address field = call.address(0);
        for (const std::int64_t value :
             {static_cast<std::int64_t>(event->kind), event->at.x, event->at.y, std::int64_t{event->key}}) {
            call.runtime.memory.store(field, Scalar::I32, Slot::whole(value));
            field += 4;
        }
        return Slot::truth(true);
    };
    natives["__has_event"] = [](const NativeCall& call) { return Slot::truth(call.runtime.stage.hasEvent()); };
    natives["__add_menu_entry"] = [](const NativeCall& call) {
        std::vector<std::string>& menu = call.runtime.stage.menu;
        menu.push_back(call.text(0));
        call.runtime.memory.charge(1024 + std::ssize(menu.back()));
        return Slot{menu.size() - 1};
    };
}

void addOpenGlNatives(Natives& natives) {
    natives["__gl_window"] = [](const NativeCall& call) {
        return Slot::whole(call.whole(0) == 0 ? call.runtime.gl.windowSize().x : call.runtime.gl.windowSize().y);
    };
    natives["__gl_mouse"] = [](const NativeCall& call) {
        const Point place = call.runtime.gl.mouseAt(pointAt(call, 0));
        return Slot::whole(static_cast<std::int32_t>(call.whole(2) == 0 ? place.x : place.y));
    };
    natives["__gl_read"] = [](const NativeCall& call) {
        Address part = call.address(2);
        call.runtime.work += 40;
        for (const double value : call.runtime.gl.read(pointAt(call, 0))) {
            call.runtime.memory.store(part, Scalar::F64, Slot::real(value));
            part += 8;
        }
        return Slot{};
    };
    addDrawing(natives, "__gl_create_window", [](Screen&, const NativeCall& call) {
        ImmediateGl::find("glutCreateWindow")->run(call.runtime.gl, {});
    });
    addDrawing(natives, "__gl_draw_pixels", drawPixels);
    addDrawing(natives, "__gl_print", [](Screen&, const NativeCall& call) { call.runtime.gl.print(call.text(0)); });
}

}  // namespace

void addScreenNatives(Natives& natives) {
    natives["__plot"] = [](const NativeCall& call) {
        call.runtime.stage.screen.plot(pointAt(call, 0), colorAt(call, 2));
        return Slot{};
    };
    natives["__color_at"] = [](const NativeCall& call) {
        return Slot{call.runtime.stage.screen.colorAt(pointAt(call, 0)).withAlpha(0).bits};
    };
    addDrawing(natives, "__open", [](Screen& screen, const NativeCall& call) {
        screen.open(PixelBox::around(pointAt(call, 0), pointAt(call, 2)), call.whole(4) != 0, colorAt(call, 5));
        call.runtime.work += 100'000;
    });
    addDrawing(natives, "__clear", [](Screen& screen, const NativeCall& call) {
        screen.clear(colorAt(call, 0));
        call.runtime.work += 10'000;
    });
    addDrawing(natives, "__segment", [](Screen& screen, const NativeCall& call) {
        screen.segment(vectorAt(call, 0), vectorAt(call, 2), colorAt(call, 4), call.whole(5) != 0);
    });
    addDrawing(natives, "__polygon", polygon);
    addDrawing(natives, "__box", [](Screen& screen, const NativeCall& call) {
        screen.box(PixelBox::around(pointAt(call, 0), pointAt(call, 2)), colorAt(call, 4));
    });
    addDrawing(natives, "__ellipse", [](Screen& screen, const NativeCall& call) {
        screen.ellipse(vectorAt(call, 0), vectorAt(call, 2), colorAt(call, 4), call.real(5), call.real(6));
    });
    addDrawing(natives, "__disc", [](Screen& screen, const NativeCall& call) {
        screen.disc(vectorAt(call, 0), vectorAt(call, 2), colorAt(call, 4));
    });
    addDrawing(natives, "__flood", [](Screen& screen, const NativeCall& call) {
        screen.flood(pointAt(call, 0), colorAt(call, 2), colorAt(call, 3), call.whole(4) != 0);
    });
    addDrawing(natives, "__label", [](Screen& screen, const NativeCall& call) {
        screen.label(vectorAt(call, 0), call.text(2), colorAt(call, 3));
    });
    addPaletteNatives(natives);
    addEventNatives(natives);
    addOpenGlNatives(natives);
}

}  // namespace pixelstep::code::cpp
