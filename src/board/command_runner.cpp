#include "board/command_runner.hpp"

#include "board/course_names.hpp"
#include "board/strokes.hpp"
#include "core/base/error.hpp"
#include "core/base/numbers.hpp"
#include "core/base/strings.hpp"
#include "core/describing/registry.hpp"
#include "io/text_decoding.hpp"

namespace pixelstep {

/// The words after a command's name.
class CommandRunner::Arguments {
public:
    explicit Arguments(const std::vector<std::string>& words) : words_(words) {}

    std::size_t size() const { return words_.size() - 1; }
    const std::string& operator[](std::size_t index) const { return words_[index + 1]; }

    /// `form` is as in "drawLine ID x0 y0 x1 y1 ALGORITHM".
    void expect(const char* form) const {
        if (split(form).size() != words_.size()) complain(form);
    }
    [[noreturn]] void complain(const char* form) const {
        throw InputError("command.form", {form, std::to_string(size())});
    }

    double number(std::size_t index, double least = -limits::coordinate, double most = limits::coordinate) const {
        const std::optional<double> number = parseNumber((*this)[index]);
        if (!number) throw InputError("not-a-number", {excerpt((*this)[index])});
        if (*number < least || *number > most)
            throw InputError("out-of-range", {exactText(*number), exactText(least), exactText(most)});
        return *number;
    }
    std::int64_t whole(std::size_t index, double least, double most) const {
        const double value = number(index, least, most);
        if (value != std::floor(value)) throw InputError("not-whole", {exactText(value)});
        return static_cast<std::int64_t>(value);
    }

private:
    const std::vector<std::string>& words_;
};

namespace {

/// Letter case, hyphens and underscores aside: students write Bspline, b-spline and B_spline.
std::string bare(std::string_view name) {
    std::string letters = toLower(name);
    std::erase_if(letters, [](char letter) { return letter == '-' || letter == '_'; });
    return letters;
}

const CourseName& algorithmNamed(const std::string& word, std::string_view use) {
    std::vector<std::string> names;
    for (const CourseName& entry : courseNames) {
        if (entry.use != use) continue;
        if (bare(entry.name) == bare(word)) return entry;
        names.emplace_back(entry.name);
    }
    throw InputError("unknown-choice", {excerpt(word), nearestName(word, names), join(names, ", ")});
}

std::string commandNamed(const std::string& word) {
    for (const std::string& name : commandNames()) {
        if (toLower(name) == toLower(word)) return name;
    }
    throw InputError("unknown-command", {excerpt(word), nearestName(word, commandNames())});
}

std::string pictureName(const std::vector<std::string>& words) {
    if (words.size() < 2) throw InputError("command.form", {"saveCanvas NAME", "0"});
    std::string name = join({words.begin() + 1, words.end()}, " ");
    const auto isUnsafe = [](char letter) {
        return letter == '/' || letter == '\\' || letter == ':' || (letter >= 0 && letter < ' ');
    };
    if (std::any_of(name.begin(), name.end(), isUnsafe)) throw InputError("command.picture-name", {excerpt(name)});
    return name;
}

}  // namespace

std::optional<std::string> CommandRunner::step() {
    const CommandFile::Command& command = file_->commands[done_];
    const Arguments arguments(command.words);
    std::optional<std::string> savedAs;
    try {
        const std::string name = commandNamed(command.words[0]);
        touched_.clear();
        if (name == "resetCanvas") {
            resetCanvas(arguments);
        } else if (name == "setColor") {
            setColor(arguments);
        } else if (name == "saveCanvas") {
            savedAs = pictureName(command.words);
        } else if (name == "drawEllipse") {
            drawEllipse(arguments);
        } else if (name.starts_with("draw")) {
            drawThroughPoints(name, arguments);
        } else if (name == "clip") {
            clip(arguments);
        } else {
            transform(name, arguments);
        }
        usedDefaultCanvas_ = usedDefaultCanvas_ || (!hasCanvas_ && name != "setColor");
    } catch (const InputError& error) {
        throw error.at(placeInFile(file_->path, command.firstLine));
    }
    ++done_;
    return savedAs;
}

Drawing CommandRunner::drawing() const {
    Drawing drawing{size_, shapes_};
    std::erase(drawing.shapes, nullptr);
    return drawing;
}

Vec2 CommandRunner::pointAt(const Arguments& arguments, std::size_t index) const {
    const Vec2 point{arguments.number(index), arguments.number(index + 1)};
    return file_->yIsUp ? point : Vec2{point.x, static_cast<double>(size_.y - 1) - point.y};
}

void CommandRunner::resetCanvas(const Arguments& arguments) {
    arguments.expect("resetCanvas W H");
    size_ = Point{arguments.whole(0, 1, limits::imageSide), arguments.whole(1, 1, limits::imageSide)};
    hasCanvas_ = true;
    shapes_.clear();
    places_.clear();
}

void CommandRunner::setColor(const Arguments& arguments) {
    arguments.expect("setColor R G B");
    pen_ = Color::rgba(arguments.whole(0, 0, 255), arguments.whole(1, 0, 255), arguments.whole(2, 0, 255));
}

void CommandRunner::add(Shape shape, const std::string& id) {
    shape.id = id;
    shape.color = pen_;
    outlineInputs(shape);  // So that a shape that cannot be drawn is reported at its own line.
    const auto [place, isNew] = places_.try_emplace(id, shapes_.size());
    if (isNew) shapes_.emplace_back();
    shapes_[place->second] = std::make_shared<const Shape>(std::move(shape));
    touched_ = id;
}

void CommandRunner::drawThroughPoints(const std::string& command, const Arguments& arguments) {
    if (command == "drawLine") arguments.expect("drawLine ID x0 y0 x1 y1 ALGORITHM");
    const bool isCounted =
        command != "drawLine" && arguments.size() >= 3 && !parseNumber(arguments[2]) && file_->is2019;
    const std::size_t first = isCounted ? 3 : 1;
    const std::size_t end = isCounted ? arguments.size() : arguments.size() - 1;
    if (arguments.size() < 3 || (end - first) % 2 != 0) {
        if (isCounted) throw InputError("command.point-count", {arguments[1], std::to_string(end - first)});
        arguments.complain((command + " ID x0 y0 x1 y1 … ALGORITHM").c_str());
    }
    if (isCounted && 2 * arguments.whole(1, 0, limits::vertices) != static_cast<std::int64_t>(end - first)) {
        throw InputError("command.point-count", {arguments[1], std::to_string(end - first)});
    }

    std::vector<Vec2> points;
    for (std::size_t i = first; i < end; i += 2) points.push_back(pointAt(arguments, i));
    const CourseName& algorithm =
        algorithmNamed(arguments[isCounted ? 2 : end], command == "drawCurve" ? "curve" : "line");
    Shape::Kind kind = algorithm.name == "Bezier" ? Shape::Kind::Bezier : Shape::Kind::BSpline;
    if (command == "drawLine") kind = Shape::Kind::Line;
    if (command == "drawPolygon") kind = Shape::Kind::Polygon;
    if (command == "drawPolyline") kind = Shape::Kind::Polyline;
    Shape shape = makeShape(kind, std::move(points));
    shape.algorithm = algorithm.id;
    add(std::move(shape), arguments[0]);
}

void CommandRunner::drawEllipse(const Arguments& arguments) {
    arguments.expect(file_->is2019 ? "drawEllipse ID cx cy rx ry" : "drawEllipse ID x0 y0 x1 y1");
    const Vec2 first = pointAt(arguments, 1);
    const Vec2 radii = file_->is2019 ? Vec2{arguments.number(3, 0), arguments.number(4, 0)} : Vec2{};
    add(file_->is2019 ? ellipseInBox(first - radii, first + radii) : ellipseInBox(first, pointAt(arguments, 3)),
        arguments[0]);
}

SharedShape& CommandRunner::shapeNamed(const std::string& id) {
    // Ids that differ only in case are different shapes, but where only one fits, it is the one meant.
    auto place = places_.find(id);
    if (place == places_.end()) {
        place = std::find_if(places_.begin(), places_.end(),
                             [&](const auto& entry) { return toLower(entry.first) == toLower(id); });
    }
    if (place == places_.end()) {
        std::vector<std::string> ids;
        for (const auto& [known, index] : places_) ids.push_back(known);
        throw InputError(ids.empty() ? "command.no-shapes" : "command.unknown-id",
                         {excerpt(id), excerpt(nearestName(id, ids))});
    }
    touched_ = place->first;
    return shapes_[place->second];
}

void CommandRunner::transform(const std::string& command, const Arguments& arguments) {
    Similarity similarity;
    if (command == "translate") {
        arguments.expect("translate ID dx dy");
        similarity.offset = {arguments.number(1), arguments.number(2) * (file_->yIsUp ? 1 : -1)};
    } else if (command == "rotate") {
        arguments.expect("rotate ID cx cy DEGREES");
        similarity = {pointAt(arguments, 1), -arguments.number(3), 1, {}};
    } else {
        arguments.expect("scale ID cx cy S");
        similarity = {pointAt(arguments, 1), 0, arguments.number(3), {}};
    }
    SharedShape& shape = shapeNamed(arguments[0]);
    if (!shape) return;
    Shape moved = similarity(*shape);
    outlineInputs(moved);
    shape = std::make_shared<const Shape>(std::move(moved));
}

void CommandRunner::clip(const Arguments& arguments) {
    arguments.expect("clip ID x0 y0 x1 y1 ALGORITHM");
    const Rect window = Rect::around(pointAt(arguments, 1), pointAt(arguments, 3));
    const Algorithm& algorithm = findAlgorithm(algorithmNamed(arguments[5], "clip").id);
    SharedShape& shape = shapeNamed(arguments[0]);
    if (!shape) return;
    std::optional<Shape> inside = clipped(*shape, window, algorithm);
    shape = inside ? std::make_shared<const Shape>(std::move(*inside)) : nullptr;
}

}  // namespace pixelstep
