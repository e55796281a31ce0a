#include "subjects/solid.hpp"

#include <optional>

#include "core/base/error.hpp"
#include "core/base/strings.hpp"
#include "core/base/unicode.hpp"
#include "core/describing/asset.hpp"
#include "core/describing/parameter.hpp"

namespace pixelstep::space {
namespace {

using Kind = Solid::Kind;

constexpr std::size_t mostSolids = 32;

/// Reads a tree such as "box(2,1,1) - sphere(0.6) at(1,0,0)". The operators + & - are of equal rank and are taken
/// from left to right; brackets group.
class SolidParser {
public:
    explicit SolidParser(std::string_view text) : rest_(text) {}

    Solid parse() {
        readCombination(0);
        if (!trim(rest_).empty()) throw InputError("solid.expected", {here(), "+ & -"});
        return std::move(solid_);
    }

private:
    std::string here() const { return trim(rest_).empty() ? "…" : excerpt(trim(rest_)); }

    bool take(std::string_view token) {
        rest_ = trim(rest_);
        if (!rest_.starts_with(token)) return false;
        rest_.remove_prefix(token.size());
        return true;
    }

    void expect(const char* token) {
        if (!take(token)) throw InputError("solid.expected", {here(), token});
    }

    std::optional<Kind> takeOperator() {
        if (take("+") || take("|") || take("∪")) return Kind::Union;
        if (take("&") || take("*") || take("∩")) return Kind::Intersection;
        return take("-") ? std::optional(Kind::Difference) : std::nullopt;
    }

    void readCombination(std::size_t nesting) {
        readOperand(nesting);
        while (const std::optional<Kind> operation = takeOperator()) {
            const std::size_t left = solid_.nodes.size() - 1;
            readOperand(nesting);
            solid_.nodes.push_back({.kind = *operation, .left = left, .right = solid_.nodes.size() - 1});
        }
    }

    void readOperand(std::size_t nesting) {
        if (nesting > mostSolids || solid_.nodes.size() >= 2 * mostSolids - 1) limits::refuse("solids", mostSolids);
        const std::size_t first = solid_.nodes.size();
        if (take("(")) {
            readCombination(nesting + 1);
            expect(")");
        } else {
            solid_.nodes.push_back(readPrimitive());
        }
        if (!take("at")) return;
        const std::vector<double> move = readArguments("at", 3, -mostLength);
        for (std::size_t i = first; i < solid_.nodes.size(); ++i)
            solid_.nodes[i].center += Vec3(move[0], move[1], move[2]);
    }

    Solid::Node readPrimitive() {
        if (take("box")) {
            const std::vector<double> sides = readArguments("box", 3, leastLength);
            return {.kind = Kind::Box, .half = Vec3(sides[0], sides[1], sides[2]) / 2.0};
        }
        if (take("sphere")) return {.kind = Kind::Sphere, .half = Vec3(readArguments("sphere", 1, leastLength)[0])};
        if (!take("cylinder")) {
            throw InputError("solid.expected-solid",
                             {here(), "box(w,h,d), sphere(r), cylinder(r,h), cylinderx(r,h), cylinderz(r,h)"});
        }
        Solid::Node cylinder{.kind = Kind::Cylinder};
        for (int axis = 0; axis < 3; ++axis) {
            if (take(std::string_view("xyz").substr(axis, 1))) cylinder.axis = axis;
        }
        const std::vector<double> numbers = readArguments("cylinder", 2, leastLength);
        cylinder.half = Vec3(numbers[0]);
        cylinder.half[cylinder.axis] = numbers[1] / 2;
        return cylinder;
    }

    std::vector<double> readArguments(const char* name, std::size_t count, double least) {
        expect("(");
        const std::string_view list = rest_.substr(0, rest_.find_first_of("()"));
        rest_.remove_prefix(list.size());
        expect(")");
        std::vector<double> numbers =
            Parameter(name, Parameter::Kind::Numbers, "").within(least, mostLength).real().parse(list).numbers;
        if (numbers.size() != count) {
            throw InputError("solid.arguments", {name, std::to_string(count), std::to_string(numbers.size())});
        }
        return numbers;
    }

    static constexpr double leastLength = 0.001;
    static constexpr double mostLength = 100;

    std::string_view rest_;
    Solid solid_;
};

std::shared_ptr<const void> readSolid(const std::string& text) {
    return std::make_shared<Solid>(SolidParser(toLower(toPlainAscii(text))).parse());
}

const AssetRegistration registration("solid", readSolid);

}  // namespace
}  // namespace pixelstep::space
