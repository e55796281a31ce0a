// From a binding and an input to what is run.

#include <algorithm>
#include <array>
#include <cstdio>

#include "code/job/harness.hpp"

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

std::string textOf(const Socket& socket, const std::string& part, const Input& input) {
    if (part.empty()) return socket.otherwise;
    if (!socket.takesPolygon) return replaced(socket.form, "@", spelt(valueOf(part, input)));
    std::string text;
    const std::vector<Vec2> vertices = verticesOf(input);
    for (std::size_t index = 0; index < vertices.size(); ++index) {
        text +=
            replaced(replaced(replaced(socket.form, "@x", spelt(vertices[index].x)), "@y", spelt(vertices[index].y)),
                     "@i", std::to_string(index));
    }
    return text;
}

// Literals are found again by name, so that a binding outlives an edit.
std::string withLiterals(std::string text, const std::vector<Socket>& sockets, const Wiring& wiring,
                         const Input& input) {
    for (std::size_t index = 0; index < sockets.size(); ++index) {
        const Socket& socket = sockets[index];
        if (socket.route != Binding::Route::Literals || wiring[index].empty()) continue;
        const std::vector<Literal> literals = literalsOf(text);
        const auto distance = [&](const Literal& literal) {
            return literal.name == socket.name ? std::abs(literal.line - socket.line) : INT32_MAX;
        };
        const auto nearest =
            std::min_element(literals.begin(), literals.end(),
                             [&](const Literal& a, const Literal& b) { return distance(a) < distance(b); });
        if (nearest == literals.end() || nearest->name != socket.name) continue;
        // A real number stays one, since that decides what a division by it does.
        std::string number = spelt(valueOf(wiring[index], input));
        if (text.substr(nearest->begin, nearest->length).find('.') != std::string::npos &&
            number.find('.') == std::string::npos)
            number += ".0";
        text.replace(nearest->begin, nearest->length, number);
    }
    return text;
}

}  // namespace

JobRun prepare(const Source& source, const Binding& binding, const Input& input) {
    const Harness& harness = binding.plan->harness;
    Wiring wiring(harness.sockets.size());
    for (std::size_t wire = 0; wire < binding.wires.size(); ++wire)
        wiring[binding.plan->socketOfWire[wire]] = binding.wires[wire].part;
    const auto written = [&](const std::vector<Harness::Piece>& pieces) {
        std::string text;
        for (const Harness::Piece& piece : pieces)
            text += piece.socket < 0 ? piece.text : textOf(harness.sockets[piece.socket], wiring[piece.socket], input);
        return text;
    };
    return {{source.name, withLiterals(source.text, harness.sockets, wiring, input), source.neighbour},
            {written(harness.driver)},
            written(harness.typed)};
}

Binding rewired(const Binding& binding, std::size_t wire, const std::string& part) {
    Binding changed = binding;
    if (wire >= binding.wires.size() || (part == "polygon") != (binding.wires[wire].part == "polygon")) return changed;
    for (Binding::Wire& other : changed.wires) {
        if (other.part == part) other.part = binding.wires[wire].part;
    }
    changed.wires[wire].part = part;
    return changed;
}

}  // namespace pixelstep::code
