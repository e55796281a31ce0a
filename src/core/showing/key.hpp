#pragma once

#include <string>
#include <vector>

#include "core/showing/scene.hpp"

namespace pixelstep {

/// A small sample of something that a canvas draws.
struct Swatch {
    enum class Form : std::uint8_t {
        Line,
        Arrow,
        Box,  ///< A closed outline.
        Ring,
        Dot,
        Cell,
        Area,
        OutlinedArea,
        Pixel,
        FreshPixel,
        Number,  ///< One printed in a cell.
    };

    Form form = Form::Line;
    Role role = Role::Ideal;
    bool isDashed = false;
    Color color{};  ///< As in a `Mark`.

    friend bool operator==(const Swatch&, const Swatch&) = default;
};

/// What each colour and dash of a picture means.
class Key {
public:
    struct Entry {
        std::string words;
        std::vector<Swatch> swatches;
        friend bool operator==(const Entry&, const Entry&) = default;
    };

    /// Things with the same words share an entry, which has one swatch for each colour and dash.
    void add(const std::string& words, const Swatch& swatch);
    void add(const Key& other);

    const std::vector<Entry>& entries() const { return entries_; }
    friend bool operator==(const Key&, const Key&) = default;

private:
    std::vector<Entry> entries_;
};

}  // namespace pixelstep
