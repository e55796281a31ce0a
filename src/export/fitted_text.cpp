#include "export/fitted_text.hpp"

#include "text/wrap.hpp"

namespace pixelstep {
namespace {

constexpr double lineSpacing = 1.12;

std::vector<std::string_view> linesOf(const Surface& surface, double width, std::string_view text, double height) {
    return wrapText(text, width, [&](std::string_view part) { return surface.textWidth(part, height); });
}

}  // namespace

double fittingHeight(const Surface& surface, Vec2 room, std::string_view text, double height) {
    constexpr double leastHeight = 4;
    while (height > leastHeight &&
           lineSpacing * height * static_cast<double>(linesOf(surface, room.x, text, height).size()) > room.y)
        height *= 0.94;
    return height;
}

void writeFitted(Surface& surface, const Rect& area, std::string_view text, Color ink, double height) {
    height = fittingHeight(surface, area.size(), text, height);
    const std::vector<std::string_view> lines = linesOf(surface, area.size().x, text, height);
    double y = area.center().y - lineSpacing * height * static_cast<double>(lines.size()) / 2;
    for (const std::string_view line : lines) {
        surface.text({area.xmin, y}, line, ink, height);
        y += lineSpacing * height;
    }
}

}  // namespace pixelstep
