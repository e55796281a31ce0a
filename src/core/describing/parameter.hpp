#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/limits.hpp"

namespace pixelstep {

/// A parameter's value. Each kind uses the fields it needs.
struct Setting {
    std::vector<double> numbers;        ///< Points are stored as x, y, x, y, …
    std::vector<std::size_t> ringEnds;  ///< For a polygon: the count of vertices at the end of each ring.
    std::string word;                   ///< A choice, or the text that an asset was read from.
    std::shared_ptr<const void> asset;

    friend bool operator==(const Setting& a, const Setting& b) {
        return a.numbers == b.numbers && a.ringEnds == b.ringEnds && a.word == b.word;
    }
};

/// One typed input of an algorithm. Parsing, help, the input form and the drag handles are all made from it.
struct Parameter {
    enum class Kind : std::uint8_t {
        Number,
        Point,
        Radius,   ///< A length, dragged by a handle beside the point parameter `anchor`.
        Radii,    ///< Two of them.
        Window,   ///< Any two opposite corners, kept as xmin, ymin, xmax, ymax.
        Polygon,  ///< Rings of vertices, split by "/".
        Points,   ///< An open chain of at least `leastCount` points.
        Numbers,  ///< A list of at least `leastCount` numbers.
        Vector,   ///< x, y and z.
        Size,     ///< WxH.
        Choice,
        Asset,  ///< Read by the reader of `assetKind`; see core/describing/asset.hpp.
    };

    std::string name;
    Kind kind = Kind::Number;
    std::string defaultText;
    double least = -limits::coordinate;
    double most = limits::coordinate;
    double unit = 1;  ///< Every number is a multiple of this; 0 allows any.
    std::vector<std::string> choices;
    std::string anchor;
    std::string assetKind;
    std::size_t leastCount = 0;
    bool hasSlider = false;

    Parameter(std::string parameterName, Kind parameterKind, std::string initial);
    static Parameter choice(std::string name, std::vector<std::string> choices);  ///< The first is the default.

    static Parameter asset(std::string name, std::string kind, std::string initial);

    Parameter within(double low, double high) const;
    /// A real number that the window sets with a slider.
    Parameter sliding(double low, double high) const;
    Parameter atLeast(std::size_t count) const;
    Parameter inStepsOf(double step) const;
    Parameter real() const { return inStepsOf(0); }
    Parameter around(std::string pointParameter) const;

    /// Reads a value as people write it. Throws an `InputError` that names the parameter and the cause.
    Setting parse(std::string_view text) const;
    /// The plain spelling, which `parse` reads back.
    std::string format(const Setting& setting) const;
    /// The kind's name in JSON and in text keys.
    const char* kindName() const;
};

}  // namespace pixelstep
