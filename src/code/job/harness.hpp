#pragma once

#include "code/job/binding.hpp"
#include "code/job/jobs.hpp"

namespace pixelstep::code {

/// A place where a program takes a number or a polygon.
struct Socket {
    std::string name{};  ///< As the student wrote it.
    Binding::Route route = Binding::Route::Arguments;
    /// What is written for it, with "@" for the number. For a polygon it is written for each vertex, with "@x", "@y"
    /// and "@i". A literal has none: its own digits are replaced.
    std::string form{};
    std::string otherwise{};  ///< What is written if it gets no part of the input.
    bool takesPolygon = false;
    int line = 0;  ///< Of a literal.
};

/// A way to run a program: the text of its driver and of its typed input, with sockets in them.
struct Harness {
    /// Plain text, or a socket's number.
    struct Piece {
        std::string text{};
        int socket = -1;
    };

    std::string function{};
    std::vector<Socket> sockets{};
    std::vector<Piece> driver{};
    std::vector<Piece> typed{};

    void write(std::string text) { driver.push_back({std::move(text)}); }
    void write(Socket socket) { driver.push_back({"", add(std::move(socket))}); }
    int add(Socket socket) {
        sockets.push_back(std::move(socket));
        return static_cast<int>(sockets.size()) - 1;
    }
};

/// Ways to call one function. `reference` chooses for a parameter that names an algorithm.
std::vector<Harness> cppCalls(const Outline& outline, const Outline::Function& function, const Job& job);
std::vector<Harness> pythonCalls(const Source& source, const Outline& outline, const Outline::Function& function,
                                 const Algorithm& reference);
/// The program as written, with a socket for each number that it reads. Finds them by running it.
Harness readsOf(const Source& source, const Program& program);

/// A name that is given a number: `x1 = 100`, `#define XMIN 50`, or `x1, y1 = 2, 3`.
struct Literal {
    std::string name;
    int line;
    std::size_t begin;
    std::size_t length;
};
std::vector<Literal> literalsOf(const std::string& text);

/// For each socket the part that it gets, or "".
using Wiring = std::vector<std::string>;
/// The few likeliest ways to wire a harness, by its sockets' names and order.
std::vector<Wiring> wiringsOf(const Harness& harness, const Job& job);

bool namesCount(const std::string& name);
bool namesColor(const std::string& name);
bool namesChoice(const std::string& name);
std::string lowered(std::string text);

/// Where in a program's doings its answer is.
enum class Channel : std::uint8_t {
    Plots,     ///< Its own pixels.
    Returned,  ///< x, y, x, y, … in what its function gives back.
    Columns,   ///< All the xs there, and then all the ys.
    Blocks,    ///< A square or a dot for each pixel.
    Corners,   ///< The ends of its segments: a clipper's answer, or pixels joined by lines.
    Spans,     ///< Its own pixels, and its level segments.
};

struct Binding::Plan {
    Harness harness{};
    std::vector<std::size_t> socketOfWire{};
    Channel channel = Channel::Plots;
    /// It takes no centre, and draws about a place of its own.
    bool isAboutCenter = false;
    /// Axes and the like, which are drawn whatever the input: so many points first, and these last.
    std::size_t leading = 0;
    std::vector<Vec2> trailing{};
    /// How often a clipper draws the whole line beside its answer.
    std::size_t unclipped = 0;
};

}  // namespace pixelstep::code
