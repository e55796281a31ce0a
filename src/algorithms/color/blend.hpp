#pragma once

#include "algorithms/color/blend_steps.hpp"
#include "algorithms/color/pixel_grid.hpp"

namespace pixelstep::colors {

/// A colour with straight alpha: the share of the pixel that it covers, from 0 to 1.
struct Film {
    Rgb color;
    double alpha = 0;
};

struct Layer {
    int number;
    PixelBox box;
    Film film;
};

/// How much of the result comes from below: what is there, times what the top lets through.
inline double weightBelow(const Film& top, const Film& below) {
    return (1 - top.alpha) * below.alpha;
}

/// Porter and Duff's "over". It is not commutative. Two films with no alpha give transparent black.
inline Film over(const Film& top, const Film& below) {
    const double weight = weightBelow(top, below);
    const double alpha = top.alpha + weight;
    if (alpha == 0) return {};
    return {nearestCodes((top.alpha * top.color + weight * below.color) / alpha), alpha};
}

inline PixelBox boxOf(const std::vector<Layer>& layers) {
    PixelBox box;
    for (const Layer& layer : layers) box.include(layer.box);
    return box;
}

/// The ground shows for one pixel all round the layers.
inline PixelBox pictureOf(const std::vector<Layer>& layers) {
    return boxOf(layers).grown(1);
}

/// Alpha blending, from back to front: each layer in turn is laid over what the picture holds so far.
///
/// Pixels: the layers' boxes with their borders, on the ground. Colours are rounded to whole codes after every
/// layer, as in a framebuffer; alpha is rounded only to be shown.
template <class Tracer>
void blendLayers(const std::vector<Layer>& layers, const Film& ground, Tracer& t) {
    const PixelBox box = pictureOf(layers);
    PixelGrid<Film> picture(box, ground);
    PixelGrid<int> depth(box, 0);
    for (std::int64_t y = box.ymin; y <= box.ymax && ground.alpha > 0; ++y)
        t.span(y, box.xmin, box.xmax + 1, toColor(ground.color));
    t.table("layers", layers, [](const Layer& layer) {
        return blending::LayerRow{layer.number, layer.film.color, layer.film.alpha};
    });
    t.step("clear");
    t.endPhase();

    for (const Layer& layer : layers) {
        t.set("layer", layer.number);
        t.unset("pixel", "Cd", "ad", "w");
        t.step("layer");
        forEachPixel(layer.box, [&](Point pixel) {
            Film& film = picture[pixel];
            t.set("pixel", pixel);
            t.set("Cd", film.color);
            t.set("ad", film.alpha);
            t.set("w", weightBelow(layer.film, film));
            t.step("weigh");

            film = over(layer.film, film);
            t.plot(pixel, toColor(film.color, film.alpha));
            t.step(blending::mixLabel(film.alpha, depth[pixel]++), blending::Mixed{film.color, film.alpha});
            t.endPixel();
        });
        t.endPhase();
    }
    t.unset("layer", "pixel", "Cd", "ad", "w");
    t.step("done");
}

}  // namespace pixelstep::colors
