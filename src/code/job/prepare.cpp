// From a binding and an input to what is run.

#include <algorithm>
#include <array>
#include <cstdio>

#include "code/job/harness.hpp"
#include "code/job/names.hpp"
#include "subjects/seed_picture.hpp"

namespace pixelstep::code {
namespace {

std::string spelt(double number) {
    std::array<char, 32> text{};
    std::snprintf(text.data(), text.size(), "%.15g", number);
    return text.data();
}

std::string replaced(std::string text, std::string_view sign, const std::string& value) {
    for (std::size_t at = text.find(sign); at != std::string::npos; at = text.find(sign, at + value.size()))
        text.replace(at, sign.size(), value);
    return text;
}

std::string spelt(const std::string& part, Socket::Spelling spelling, const Binding::Plan& plan, const Input& input) {
    using Spelling = Socket::Spelling;
    // Its channels are exact whether they are counted to 1 or to 255.
    constexpr Color fill = Color::hex(0xff00ff);
    const Color color = part == "color.fill" ? fill : (part == "color.wall" ? plan.wall : plan.inside);
    if (spelling == Spelling::Fetched) {
        if (part == "color.inside") return "getpixel(" + input.text("seed") + ")";
        return part == "color.wall" ? "getpixel(-1, -1)" : "(BLACK | 13)";
    }
    if (spelling == Spelling::Packed) return std::to_string(color.withAlpha(0).bits);
    if (spelling == Spelling::Hex) return std::to_string(color.red() << 16U | color.green() << 8U | color.blue());
    const double most = spelling == Spelling::Shares ? 255 : 1;
    return spelt(color.red() / most) + ", " + spelt(color.green() / most) + ", " + spelt(color.blue() / most);
}

std::string forEachPoint(const std::string& form, const std::vector<Vec2>& points, const char* ending = "") {
    std::string text;
    for (std::size_t index = 0; index < points.size(); ++index) {
        text += replaced(
            replaced(replaced(form, "@x", spelt(points[index].x) + ending), "@y", spelt(points[index].y) + ending),
            "@i", std::to_string(index));
    }
    return text;
}

// Literals are found again by name, so that a binding outlives an edit.
std::string withLiteral(std::string text, const Socket& socket, const std::string& part, const Input& input) {
    const std::vector<Literal> literals = literalsOf(text);
    const auto distance = [&](const Literal& literal) {
        const bool isIt = literal.name == socket.name && (literal.points > 0) == socket.takesPolygon;
        return isIt ? std::abs(literal.line - socket.line) : INT32_MAX;
    };
    const auto nearest = std::min_element(literals.begin(), literals.end(), [&](const Literal& a, const Literal& b) {
        return distance(a) < distance(b);
    });
    if (nearest == literals.end() || distance(*nearest) == INT32_MAX) return text;
    const std::string old = text.substr(nearest->begin, nearest->length);
    std::string given =
        socket.takesPolygon ? forEachPoint(nearest->form, pointsOf(part, input)) : spelt(valueOf(part, input));
    // A real number stays one, since that decides what a division by it does.
    if (contains(old, {"."}) && !contains(old, {"toInt"}) && !contains(given, {"."}))
        given = socket.takesPolygon ? forEachPoint(nearest->form, pointsOf(part, input), ".0") : given + ".0";
    return text.replace(nearest->begin, nearest->length, given.append(std::count(old.begin(), old.end(), '\n'), '\n'));
}

// The function is found again by name, as a literal is.
std::string withLineStandIn(std::string text, const Binding::Plan& plan) {
    for (std::size_t at = text.find(plan.lineFunction); at != std::string::npos;
         at = text.find(plan.lineFunction, at + 1)) {
        const std::size_t open = text.find_first_not_of(" \t", at + plan.lineFunction.size());
        const std::size_t next = text.find_first_of("{;", at);
        if (at > 0 && contains(" \t\n:", {text.substr(at - 1, 1)}) && next != std::string::npos && text[open] == '(' &&
            text[next] == '{')
            return text.insert(next + 1, plan.lineStandIn);
    }
    return text;
}

/// Each cell is `scale` pixels wide.
std::shared_ptr<const Screen::Underlay> underlayOf(const Input& input, const Binding::Plan& plan, std::int64_t scale) {
    const Framebuffer& picture = pictureIn(input);
    const Boundary boundary = boundaryOf(input);
    const PixelBox cells = picture.area();
    Screen::Underlay underlay{
        {cells.xmin * scale, cells.ymin * scale, cells.xmax * scale, cells.ymax * scale}, {}, plan.wall};
    for (std::int64_t y = underlay.area.ymin; y <= underlay.area.ymax; ++y) {
        for (std::int64_t x = underlay.area.xmin; x <= underlay.area.xmax; ++x)
            underlay.colors.push_back(boundary.holds(picture.at(x / scale, y / scale)) ? plan.wall : plan.inside);
    }
    return std::make_shared<Screen::Underlay>(std::move(underlay));
}

/// Takes a clipper's input to another window, keeping what lies where.
void moveTo(const Rect& window, Input& input) {
    const Rect given = input.window("window");
    if (given == window || given.size().x * given.size().y == 0) return;
    for (const char* name : {"from", "to", "polygon", "window"}) {
        if (!input.has(name)) continue;
        std::vector<double>& numbers = input.edit(name).numbers;
        for (std::size_t at = 0; at + 1 < numbers.size(); at += 2) {
            numbers[at] = std::round(window.xmin + (numbers[at] - given.xmin) * window.size().x / given.size().x);
            numbers[at + 1] =
                std::round(window.ymin + (numbers[at + 1] - given.ymin) * window.size().y / given.size().y);
        }
    }
}

Vec2 pivotOf(Binding::Plan::Pivot pivot, std::vector<Vec2> points, std::size_t pointCount) {
    if (pivot != Binding::Plan::Pivot::Centroid) return pivot == Binding::Plan::Pivot::Origin ? Vec2{} : points.front();
    if (pointCount > 0) points.resize(pointCount);
    Vec2 sum;
    for (const Vec2 point : points) sum = sum + point;
    return 1 / static_cast<double>(points.size()) * sum;
}

}  // namespace

Input Binding::fitted(Input input) const {
    if (!plan->variant.empty()) input = input.with(splitAssignments(plan->variant));
    if (pointCount > 0) {
        // A polygon has three vertices at least, of which a program may be given fewer.
        const std::size_t count = std::max<std::size_t>(pointCount, 3);
        Setting& chain = input.edit(job->chain());
        for (std::size_t at = chain.numbers.size(); at < 2 * count; ++at)
            chain.numbers.push_back(chain.numbers[at - 2]);
        chain.numbers.resize(2 * count);
        chain.ringEnds = {count};
    }
    if (plan->harness.window) moveTo(*plan->harness.window, input);
    if (plan->pivot != Plan::Pivot::Given) {
        const Vec2 pivot = pivotOf(plan->pivot, input.points("polygon"), pointCount);
        input.edit("pivot").numbers = {pivot.x, pivot.y};
    }
    if (std::any_of(wires.begin(), wires.end(), [](const Wire& wire) { return wire.part == "scale"; }))
        input.edit("scale").numbers = {input.number("scale"), input.number("scale")};
    return input;
}

std::string Binding::jobName() const {
    return job->name;
}

const std::string& Binding::menuEntry() const {
    return plan->harness.entry;
}

const std::vector<std::string>& Binding::parts() const {
    return job->parts;
}

std::vector<std::string> Binding::tellingParts() const {
    std::vector<std::string> parts;
    for (const Wire& wire : job->isTransform() ? wires : std::vector<Wire>()) parts.push_back(wire.part);
    return parts;
}

JobRun prepare(const Source& source, const Binding& binding, const Input& input) {
    const Harness& harness = binding.plan->harness;
    Wiring wiring(harness.sockets.size());
    for (std::size_t wire = 0; wire < binding.wires.size(); ++wire)
        wiring[binding.plan->socketOfWire[wire]] = binding.wires[wire].part;

    const auto textOf = [&](const Harness::Piece& piece) -> std::string {
        if (piece.socket < 0) return piece.text;
        const Socket& socket = harness.sockets[piece.socket];
        const std::string& part = wiring[piece.socket];
        if (part.empty() || socket.route == Binding::Route::Literals) return piece.text.empty() ? socket.otherwise : "";
        const std::string& form = piece.text.empty() ? socket.form : piece.text;
        if (socket.takesPolygon) return forEachPoint(form, pointsOf(part, input));
        if (part.starts_with("seed")) return replaced(form, "@", spelt(valueOf(part, input) * binding.placement.scale));
        return replaced(
            form, "@",
            part.starts_with("color") ? spelt(part, socket.color, *binding.plan, input) : spelt(valueOf(part, input)));
    };
    JobRun run{source};
    for (const Harness::Piece& piece : harness.driver) run.request.driver += textOf(piece);
    for (const Harness::Piece& piece : harness.typed) run.typed += textOf(piece);
    for (std::size_t index = 0; index < wiring.size(); ++index) {
        if (harness.sockets[index].route == Binding::Route::Literals && !wiring[index].empty())
            run.source.text = withLiteral(std::move(run.source.text), harness.sockets[index], wiring[index], input);
    }
    if (binding.job->kind == Job::Kind::Seed)
        run.underlay = underlayOf(input, *binding.plan, static_cast<std::int64_t>(binding.placement.scale));
    if (!binding.plan->lineFunction.empty())
        run.source.text = withLineStandIn(std::move(run.source.text), *binding.plan);
    return run;
}

Binding rewired(const Binding& binding, std::size_t wire, const std::string& part) {
    Binding changed = binding;
    const auto kindOf = [](const std::string& each) { return std::pair(isChainPart(each), each.starts_with("color")); };
    if (wire >= binding.wires.size() || kindOf(part) != kindOf(binding.wires[wire].part)) return changed;
    for (Binding::Wire& other : changed.wires) {
        if (other.part == part) other.part = binding.wires[wire].part;
    }
    changed.wires[wire].part = part;
    return changed;
}

}  // namespace pixelstep::code
