#pragma once

#include "algorithms/color/models_steps.hpp"

namespace pixelstep::colors {

/// The place on the colour hexagon, in degrees from red, from 0 up to 360. The largest channel names the nearest
/// primary, and the other two say how far to each side. Two largest channels give the same answer. A grey has 0.
template <class Real>
Real hueOf(Real r, Real g, Real b, Real most, Real chroma) {
    if (chroma == 0) return 0;
    if (most == r) return 60 * ((g - b) / chroma + (g < b ? 6 : 0));
    if (most == g) return 60 * ((b - r) / chroma + 2);
    return 60 * ((r - g) / chroma + 4);
}

/// The way back. A channel is at its most within 60° of its own hue, and falls by the chroma over the next 60°.
inline Rgb fromHue(double hue, double most, double chroma) {
    const auto channel = [&](double ownHue) {
        const double away = std::min(std::abs(hue - ownHue), 360 - std::abs(hue - ownHue));
        return most - chroma * std::clamp(away / 60 - 1, 0.0, 1.0);
    };
    return {channel(0), channel(120), channel(240)};
}

inline Rgb fromHsv(double hue, double saturation, double value) {
    return fromHue(hue, value, saturation * value);
}

inline Rgb fromHsl(double hue, double saturation, double lightness) {
    const double chroma = saturation * (1 - std::abs(2 * lightness - 1));
    return fromHue(hue, lightness + chroma / 2, chroma);
}

inline Rgb raised(Rgb color, double power) {
    return {std::pow(color.x, power), std::pow(color.y, power), std::pow(color.z, power)};
}

/// One colour, given as codes from 0 to 255, in CMY, HSV and HSL, and as the light that a display gives for it.
///
/// Result: each of those, and the codes that HSV and HSL lead back to, which are always the given ones.
/// Where a coordinate means nothing, as the hue of a grey or the saturation of black, it is 0.
template <class Tracer>
void convertColor(Rgb codes, double gamma, Tracer& t) {
    using Real = typename Tracer::Real;
    const Real r = Real(codes.x) / 255;
    const Real g = Real(codes.y) / 255;
    const Real b = Real(codes.z) / 255;
    const Rgb color{r, g, b};
    t.watch("r", r, "g", g, "b", b).phase("rgb");

    // Each ink takes one primary out of white.
    const Rgb inks{1 - r, 1 - g, 1 - b};
    t.watch("cmy", inks).phase("cmy");

    const Real most = std::max({r, g, b});
    const Real least = std::min({r, g, b});
    const Real chroma = most - least;
    t.watch("most", most, "least", least, "chroma", chroma).pixel("range");
    const Real hue = hueOf(r, g, b, most, chroma);
    t.watch("H", hue).pixel(models::hueLabel(color, most, chroma));

    // Saturation is the chroma's share of the most that there can be: at this value, or at this lightness.
    const Real coneSaturation = most == 0 ? Real(0) : chroma / most;
    t.watch("V", most, "S", coneSaturation).phase(raw(most) == 0 ? "hsv.black" : "hsv.color");
    const Real lightness = (most + least) / 2;
    const Real doubleConeSaturation = chroma == 0 ? Real(0) : chroma / (1 - std::abs(raw(2 * lightness - 1)));
    t.watch("L", lightness, "SL", doubleConeSaturation).phase(raw(chroma) == 0 ? "hsl.grey" : "hsl.color");

    const models::Restored back{nearestCodes(255 * fromHsv(hue, coneSaturation, most)),
                                nearestCodes(255 * fromHsl(hue, doubleConeSaturation, lightness))};
    t.step("back", back);
    t.endPhase();

    // Codes are not in proportion to light, so light is scaled between decoding and encoding.
    const Rgb light = raised(color, gamma);
    t.watch("light", light).pixel("decode");
    const Rgb halfLight = nearestCodes(255 * raised(light / 2, 1 / gamma));
    t.result().facts = {{"cmy", inks},
                        {"hsv", Triple{hue, coneSaturation, most}},
                        {"hsl", Triple{hue, doubleConeSaturation, lightness}},
                        {"fromHsv", back.fromHsv},
                        {"fromHsl", back.fromHsl},
                        {"light", light},
                        {"halfLight", halfLight}};
    t.step("encode", models::Halved{halfLight});
}

}  // namespace pixelstep::colors
