#pragma once

#include "code/job/binding.hpp"
#include "code/job/jobs.hpp"

namespace pixelstep::code {

/// A place where a program takes a number, a list of points or a colour.
struct Socket {
    enum class Spelling : std::uint8_t {
        NoColor,
        Fetched,  ///< What the library's `getpixel` gives for it.
        Packed,   ///< 0xBBGGRR, as in GDI.
        Hex,      ///< 0xRRGGBB.
        Bytes,    ///< Three numbers from 0 to 255.
        Shares,   ///< Three from 0 to 1.
    };

    std::string name{};  ///< As the student wrote it.
    Binding::Route route = Binding::Route::Arguments;
    /// What is written for it, with "@" for the number. For a polygon it is written for each vertex, with "@x", "@y"
    /// and "@i". A literal has none: its own digits are replaced.
    std::string form{};
    std::string otherwise{};  ///< What is written if it gets no part of the input.
    bool takesPolygon = false;
    int line = 0;  ///< Of a literal.
    Spelling color = Spelling::NoColor;
    std::size_t length = 0;   ///< How many points a literal list has.
    bool boundsLoop = false;  ///< A loop of the function runs up to it.
};

/// A way to run a program: the text of its driver and of its typed input, with sockets in them.
struct Harness {
    /// Plain text, or a socket's number. With both, the text stands in for the socket's form.
    struct Piece {
        std::string text{};
        int socket = -1;
    };

    std::string function{};
    std::vector<Socket> sockets{};
    std::vector<Piece> driver{};
    std::vector<Piece> typed{};
    std::string entry{};  ///< The words of what is chosen at the program's menu, if it has one.
    /// Whether an angle must be taken for degrees, as the course or a prompt says.
    bool promisesDegrees = false;
    /// The clip window, if the program has it written out in numbers and so takes none.
    std::optional<Rect> window{};

    void write(std::string text) { driver.push_back({std::move(text)}); }
    void write(Socket socket) { driver.push_back({"", add(std::move(socket))}); }
    int add(Socket socket) {
        sockets.push_back(std::move(socket));
        return static_cast<int>(sockets.size()) - 1;
    }
};

/// Ways to call one function. `reference` chooses for a parameter that names an algorithm.
std::vector<Harness> cppCalls(const Source& source, const Outline& outline, const Outline::Function& function,
                              const Job& job);
std::vector<Harness> pythonCalls(const Source& source, const Outline& outline, const Outline::Function& function,
                                 const Job& job, const Algorithm& reference);
/// Whether a function is told which algorithm to use, as those of Nanjing's course are.
bool takesAlgorithmName(const Outline::Function& function);
/// Whether a Python function works on a grid of its own, in which a seed fill's region can be laid.
bool usesGrid(const Source& source, const Outline& outline, const Outline::Function& function);
/// The program as written, with a socket for each number that it reads, and once for each entry of its menu. Finds
/// them by running it.
std::vector<Harness> readsOf(const Source& source, const Program& program);

/// A name that is given a number: `x1 = 100`, `#define XMIN 50`, or `x1, y1 = 2, 3`. Or a list of points or of
/// coordinates: `p[3][2] = {{1, 2}, …}`, `xs = [1, …]`.
struct Literal {
    std::string name;
    int line;
    std::size_t begin;
    std::size_t length;
    std::string form{};  ///< Of one point of a list, as for a `Socket`.
    std::size_t points = 0;
};
std::vector<Literal> literalsOf(const std::string& text);
/// The window of a clipper that compares x with just two numbers, and y with two.
std::optional<Rect> windowSpeltIn(const std::string& text);

/// For each socket the part that it gets, or "".
using Wiring = std::vector<std::string>;
/// The few likeliest ways to wire a harness, by its sockets' names and order.
std::vector<Wiring> wiringsOf(const Harness& harness, const Job& job);

/// Where in a program's doings its answer is.
enum class Channel : std::uint8_t {
    Plots,     ///< Its own pixels.
    Vertices,  ///< Its points as OpenGL is given them, where a pixel is a fraction of a unit.
    Returned,  ///< x, y, x, y, … in what its function gives back.
    Columns,   ///< All the xs there, and then all the ys.
    Blocks,    ///< A square or a dot for each pixel.
    Corners,   ///< The ends of its segments: a clipper's answer, or pixels joined by lines.
    Spans,     ///< Its own pixels, and its level segments.
    Sides,     ///< The ends of its segments, and of the sides of its polygons.
    Boxes,     ///< Two opposite corners of each of its rectangles.
    Strokes,   ///< The ends of each unbroken row of its own pixels, where it draws its answer with its own line.
    Printed,   ///< The numbers that it prints, in twos.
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
    /// How often it draws what it was given, and the clip window, beside its answer.
    std::size_t unclipped = 0;
    std::size_t borders = 0;

    /// The program's own line function, and a statement to put at its start. A clipper that is drawn with a faulty DDA
    /// is still a right clipper.
    std::string lineFunction{};
    std::string lineStandIn{};

    /// What a transform turns about.
    enum class Pivot : std::uint8_t { Given, Origin, FirstVertex, Centroid };
    Pivot pivot = Pivot::Given;
    std::string variant{};  ///< One of its job's.
    /// The colours that a seed fill is shown.
    Color wall = white;
    Color inside = black;
};

}  // namespace pixelstep::code
