#include "board/command_export.hpp"

#include <numbers>
#include <set>

#include "board/course_names.hpp"
#include "core/base/strings.hpp"
#include "core/base/unicode.hpp"
#include "core/tracing/counted.hpp"

namespace pixelstep {
namespace {

using Kind = Shape::Kind;

/// One word that is no comment and leads to no other folder.
std::string asWord(const std::string& name) {
    std::string word = name.empty() ? "_" : toPlainAscii(name);
    const auto isSpecial = [](char letter) {
        return std::string_view(" ,#%/\\:()[];").find(letter) != std::string_view::npos ||
               (letter >= 0 && letter < ' ');
    };
    std::replace_if(word.begin(), word.end(), isSpecial, '_');
    return word;
}

class Writer {
public:
    explicit Writer(Point size) : height_(size.y) {
        line({"resetCanvas", std::to_string(size.x), std::to_string(size.y)});
    }

    void write(const Shape& shape) {
        shape_ = &shape;
        if (shape.fill) lose(shape.kind == Kind::Region ? "region" : "fill");
        if (shape.kind == Kind::Region) return;
        if (shape.color != pen_) {
            pen_ = shape.color;
            line({"setColor", std::to_string(pen_.red()), std::to_string(pen_.green()), std::to_string(pen_.blue())});
        }
        if (shape.kind == Kind::Circle || shape.kind == Kind::Ellipse) {
            writeEllipse(shape);
            return;
        }
        constexpr std::array commands{"drawLine", "drawPolyline", "drawPolygon"};
        const bool isCurve = shape.kind == Kind::Bezier || shape.kind == Kind::BSpline;
        for (const std::vector<Vec2>& ring : shape.rings) {
            line({isCurve ? "drawCurve" : commands[static_cast<std::size_t>(shape.kind)], newId(), coordinates(ring),
                  algorithmName()});
        }
    }

    CommandExport finish(const std::string& pictureName) {
        line({"saveCanvas", asWord(pictureName)});
        return std::move(result_);
    }

private:
    void line(const std::vector<std::string>& words) { result_.text += join(words, " ") + "\n"; }

    void lose(const char* what) {
        std::vector<std::string>& ids = result_.losses[what];
        if (ids.empty() || ids.back() != shape_->id) ids.push_back(shape_->id);
    }

    std::string newId() {
        std::string id = asWord(shape_->id);
        while (!ids_.insert(id).second) id += "_";
        return id;
    }

    std::string whole(double number) {
        if (std::abs(number - std::round(number)) > 1e-6) lose("rounded");
        return std::to_string(roundToInt(number));
    }

    std::string coordinates(const std::vector<Vec2>& points) {
        std::vector<std::string> words;
        for (const Vec2 point : points) {
            // Rounded before it is turned over, so that a half goes to the same pixel as on the board.
            words.push_back(whole(point.x));
            words.push_back(std::to_string(height_ - 1 - std::stoll(whole(point.y))));
        }
        return join(words, " ");
    }

    std::string algorithmName() {
        for (const CourseName& entry : courseNames) {
            if (entry.id == shape_->algorithm && entry.isStandard) return std::string(entry.name);
        }
        lose("algorithm");
        if (shape_->kind == Kind::Bezier) return "Bezier";
        return shape_->kind == Kind::BSpline ? "B-spline" : "Bresenham";
    }

    void writeEllipse(const Shape& shape) {
        if (shape.algorithm != "ellipse.midpoint") lose(shape.kind == Kind::Circle ? "circle" : "algorithm");
        const Vec2 center = shape.points()[0];
        const Vec2 a = shape.points()[1] - center;
        const std::string id = newId();
        if (shape.kind == Kind::Circle || a.x == 0 || a.y == 0) {
            line({"drawEllipse", id, coordinates({shape.bounds().low(), shape.bounds().high()})});
            return;
        }
        const Vec2 radii{length(a), length(shape.points()[2] - center)};
        line({"drawEllipse", id, coordinates({center - radii, center + radii})});
        line({"rotate", id, coordinates({center}), whole(-std::atan2(a.y, a.x) * 180 / std::numbers::pi)});
    }

    std::int64_t height_;
    const Shape* shape_ = nullptr;
    Color pen_ = black;
    std::set<std::string> ids_;
    CommandExport result_;
};

}  // namespace

CommandExport drawingToCommands(const Drawing& drawing, const std::string& pictureName) {
    Writer writer(drawing.size);
    for (const SharedShape& shape : drawing.shapes) writer.write(*shape);
    return writer.finish(pictureName);
}

}  // namespace pixelstep
