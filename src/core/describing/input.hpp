#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/describing/parameter.hpp"
#include "core/plane/geometry.hpp"

namespace pixelstep {

struct Algorithm;

/// An algorithm together with a valid value for each of its parameters.
class Input {
public:
    Input() = default;
    /// Starts from the defaults and applies each "name=value"; "example=NAME" stands for that example's values.
    /// Throws an `InputError` for an unknown name, a bad value, or values that do not go together.
    explicit Input(const Algorithm& algorithm, const std::vector<std::string>& assignments = {});
    /// A copy with more assignments applied. The other values are kept as they are, so no file is read again.
    Input with(const std::vector<std::string>& assignments) const;

    const Algorithm& algorithm() const { return *algorithm_; }
    bool has(std::string_view name) const;
    const Setting& setting(std::string_view name) const { return settings_[indexOf(name)]; }
    /// For programs that make inputs by the thousand. The caller answers for the value being valid.
    Setting& edit(std::string_view name) { return settings_[indexOf(name)]; }

    std::string text(std::string_view name) const;
    /// "name=value" for every parameter: what the constructor needs to make this input again.
    std::vector<std::string> assignments() const;

    double number(std::string_view name) const { return setting(name).numbers[0]; }
    std::int64_t integer(std::string_view name) const { return static_cast<std::int64_t>(number(name)); }
    Vec2 vec2(std::string_view name) const;
    Point point(std::string_view name) const { return xyCast<std::int64_t>(vec2(name)); }
    Rect window(std::string_view name) const;
    const std::string& choice(std::string_view name) const { return setting(name).word; }

    std::vector<Vec2> points(std::string_view name) const { return rings<double>(name).front(); }
    /// `Asset` is the type that the parameter's reader makes.
    template <class Asset>
    const Asset& asset(std::string_view name) const {
        return *static_cast<const Asset*>(setting(name).asset.get());
    }

    template <class Number>
    Rings<Xy<Number>> rings(std::string_view name) const {
        const Setting& polygon = setting(name);
        Rings<Xy<Number>> rings;
        std::size_t vertex = 0;
        for (const std::size_t ringEnd : polygon.ringEnds) {
            auto& ring = rings.emplace_back();
            for (; vertex < ringEnd; ++vertex) {
                ring.push_back(xyCast<Number>(Vec2{polygon.numbers[2 * vertex], polygon.numbers[2 * vertex + 1]}));
            }
        }
        return rings;
    }

    friend bool operator==(const Input&, const Input&) = default;

private:
    std::size_t indexOf(std::string_view name) const;
    void assign(std::string_view assignment);

    const Algorithm* algorithm_ = nullptr;
    std::vector<Setting> settings_;
};

/// Cuts "polygon=1,1 5,1 3,4 rule=nonzero" before each name.
std::vector<std::string> splitAssignments(std::string_view text);

}  // namespace pixelstep
