// The functions of OpenGL by name.

#include <map>
#include <numbers>
#include <string>

#include "code/stage/gl_state.hpp"

namespace pixelstep::code {
namespace {

using Numbers = std::span<const double>;
using Commands = std::map<std::string, ImmediateGl::Entry, std::less<>>;

constexpr std::size_t deepestStack = 32;

int whole(double number, int least, int most) {
    return number > least ? static_cast<int>(std::min<double>(std::floor(number + 0.5), most)) : least;
}

int word(double number) {
    return whole(number, 0, INT32_MAX);
}

/// What an argument of this type can hold of a number.
template <class Type>
double held(double number) {
    if constexpr (std::is_integral_v<Type>) return std::trunc(number);
    return std::abs(number) < 1e30 ? static_cast<Type>(number) : number;
}

template <class Type>
GlTransform::Vector positionOf(Numbers n) {
    return {held<Type>(n[0]), held<Type>(n[1]), n.size() > 2 ? held<Type>(n[2]) : 0,
            n.size() > 3 ? held<Type>(n[3]) : 1};
}

/// Whole numbers are shares of their type's range, so that glColor3i(255, 0, 0) is all but black.
template <class Type>
Color colorOf(Numbers n) {
    const auto channel = [](double number) {
        if constexpr (std::is_integral_v<Type>) {
            const auto wrapped = static_cast<Type>(nearestPixel({std::trunc(number), 0}).x);
            number = static_cast<double>(wrapped) / std::numeric_limits<Type>::max();
        }
        return static_cast<unsigned>(whole(255 * number, 0, 255));
    };
    return Color::rgba(channel(n[0]), channel(n[1]), channel(n[2]));
}

template <class Type, std::size_t count>
void vertex(ImmediateGl& gl, Numbers n) {
    gl.state().vertex(positionOf<Type>(n.first(count)));
}

template <class Type, std::size_t count>
void rasterPosition(ImmediateGl& gl, Numbers n) {
    gl.state().rasterPosition = gl.state().toWindow(positionOf<Type>(n.first(count)));
    gl.state().rasterColor = gl.state().color;
}

template <class Type>
void rectangle(ImmediateGl& gl, Numbers n) {
    gl.state().begin(GlPrimitive::Polygon);
    for (const auto& [x, y] : {std::pair(n[0], n[1]), {n[2], n[1]}, {n[2], n[3]}, {n[0], n[3]}}) {
        gl.state().vertex({held<Type>(x), held<Type>(y), 0, 1});
    }
    gl.state().end();
}

void multiply(ImmediateGl& gl, const GlTransform::Matrix& matrix) {
    gl.state().stack().back().multiply(matrix);
}

void multiplyBy(ImmediateGl& gl, Numbers n) {
    GlTransform::Matrix matrix{};
    std::copy_n(n.begin(), matrix.size(), matrix.begin());
    multiply(gl, matrix);
}

void loadIdentity(ImmediateGl& gl, Numbers /*unused*/) {
    gl.state().stack().back() = {};
}

void load(ImmediateGl& gl, Numbers n) {
    loadIdentity(gl, n);
    multiplyBy(gl, n);
}

void translate(ImmediateGl& gl, Numbers n) {
    multiply(gl, {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, n[0], n[1], n[2], 1});
}

void scale(ImmediateGl& gl, Numbers n) {
    multiply(gl, {n[0], 0, 0, 0, 0, n[1], 0, 0, 0, 0, n[2], 0, 0, 0, 0, 1});
}

void rotate(ImmediateGl& gl, Numbers n) {
    const double size = std::sqrt(n[1] * n[1] + n[2] * n[2] + n[3] * n[3]);
    if (size == 0) return;
    const double x = n[1] / size;
    const double y = n[2] / size;
    const double z = n[3] / size;
    const double s = std::sin(n[0] * std::numbers::pi / 180);
    const double c = std::cos(n[0] * std::numbers::pi / 180);
    const double k = 1 - c;
    multiply(gl, {x * x * k + c, y * x * k + z * s, z * x * k - y * s, 0,  //
                  x * y * k - z * s, y * y * k + c, z * y * k + x * s, 0,  //
                  x * z * k + y * s, y * z * k - x * s, z * z * k + c, 0,  //
                  0, 0, 0, 1});
}

void orthographic(ImmediateGl& gl, Numbers n) {
    const Segment world{{n[0], n[2]}, {n[1], n[3]}};
    const Vec2 size = world.to - world.from;
    if (size.x == 0 || size.y == 0) return;
    multiply(gl, {2 / size.x, 0, 0, 0, 0, 2 / size.y, 0, 0, 0, 0, 1, 0, -(n[0] + n[1]) / size.x,
                  -(n[2] + n[3]) / size.y, 0, 1});
    gl.state().stack().back().world = world;
}

void pushMatrix(ImmediateGl& gl, Numbers /*unused*/) {
    std::vector<GlTransform>& stack = gl.state().stack();
    if (stack.size() < deepestStack) stack.push_back(stack.back());
}

void popMatrix(ImmediateGl& gl, Numbers /*unused*/) {
    if (gl.state().stack().size() > 1) gl.state().stack().pop_back();
}

void viewport(ImmediateGl& gl, Numbers n) {
    if (n[2] >= 1 && n[3] >= 1) gl.state().viewport = Rect{n[0], n[1], n[0] + n[2], n[1] + n[3]};
}

void clear(ImmediateGl& gl, Numbers n) {
    if ((word(n[0]) & glColorBufferBit) != 0) gl.state().clear();
}

void lineStipple(ImmediateGl& gl, Numbers n) {
    gl.state().stippleRepeat = whole(n[0], 1, 256);
    gl.state().stipplePattern = static_cast<std::uint16_t>(word(n[1]));
}

template <bool on>
void enable(ImmediateGl& gl, Numbers n) {
    if (n[0] == glLineStippleSwitch) gl.state().stipples = on;
}

void addWithArrayForm(Commands& commands, const std::string& name, ImmediateGl::Entry entry) {
    commands[name] = commands[name + "v"] = entry;
}

template <class Type>
void addColors(Commands& commands, const std::string& suffix) {
    const auto run = [](ImmediateGl& gl, Numbers n) { gl.state().color = colorOf<Type>(n); };
    addWithArrayForm(commands, "glColor3" + suffix, {run, 3});
    addWithArrayForm(commands, "glColor4" + suffix, {run, 4});
}

template <class Type>
void addPositions(Commands& commands, const std::string& suffix) {
    addColors<Type>(commands, suffix);
    addWithArrayForm(commands, "glVertex2" + suffix, {vertex<Type, 2>, 2});
    addWithArrayForm(commands, "glVertex3" + suffix, {vertex<Type, 3>, 3});
    addWithArrayForm(commands, "glVertex4" + suffix, {vertex<Type, 4>, 4});
    addWithArrayForm(commands, "glRasterPos2" + suffix, {rasterPosition<Type, 2>, 2});
    addWithArrayForm(commands, "glRasterPos3" + suffix, {rasterPosition<Type, 3>, 3});
    addWithArrayForm(commands, "glRect" + suffix, {rectangle<Type>, 4});
    addWithArrayForm(commands, "glWindowPos2" + suffix,
                     {[](ImmediateGl& gl, Numbers n) {
                          gl.state().rasterPosition = {n[0], n[1]};
                      },
                      2});
}

Commands allCommands() {
    Commands commands{
        {"glBegin",
         {[](ImmediateGl& gl, Numbers n) { gl.state().begin(static_cast<GlPrimitive>(whole(n[0], 0, 10))); }, 1}},
        {"glEnd", {[](ImmediateGl& gl, Numbers) { gl.state().end(); }, 0}},
        {"glClear", {clear, 1}},
        {"glClearColor", {[](ImmediateGl& gl, Numbers n) { gl.state().clearColor = colorOf<float>(n); }, 4}},
        {"glPointSize", {[](ImmediateGl& gl, Numbers n) { gl.state().pointSize = whole(n[0], 1, 255); }, 1}},
        {"glLineWidth", {[](ImmediateGl& gl, Numbers n) { gl.state().lineWidth = whole(n[0], 1, 255); }, 1}},
        {"glLineStipple", {lineStipple, 2}},
        {"glPolygonMode", {[](ImmediateGl& gl, Numbers n) { gl.state().polygonMode = word(n[1]); }, 2}},
        {"glEnable", {enable<true>, 1}},
        {"glDisable", {enable<false>, 1}},
        {"glMatrixMode", {[](ImmediateGl& gl, Numbers n) { gl.state().matrixMode = word(n[0]); }, 1}},
        {"glLoadIdentity", {loadIdentity, 0}},
        {"glPushMatrix", {pushMatrix, 0}},
        {"glPopMatrix", {popMatrix, 0}},
        {"glOrtho", {orthographic, 6}},
        {"gluOrtho2D", {orthographic, 4}},
        {"glViewport", {viewport, 4}},
        {"glutCreateWindow", {[](ImmediateGl& gl, Numbers) { gl.state().hasWindow = true; }, 0}},
    };
    for (const char* name : {"glutInitWindowSize", "glutReshapeWindow"}) {
        commands[name] = {[](ImmediateGl& gl, Numbers n) { gl.state().resizeWindow({n[0], n[1]}); }, 2};
    }
    for (const std::string suffix : {"f", "d"}) {
        commands["glTranslate" + suffix] = {translate, 3};
        commands["glScale" + suffix] = {scale, 3};
        commands["glRotate" + suffix] = {rotate, 4};
        commands["glLoadMatrix" + suffix] = {load, 16};
        commands["glMultMatrix" + suffix] = {multiplyBy, 16};
    }
    addPositions<std::int16_t>(commands, "s");
    addPositions<std::int32_t>(commands, "i");
    addPositions<float>(commands, "f");
    addPositions<double>(commands, "d");
    addColors<std::int8_t>(commands, "b");
    addColors<std::uint8_t>(commands, "ub");
    addColors<std::uint16_t>(commands, "us");
    addColors<std::uint32_t>(commands, "ui");
    for (const char* name : {"glFlush",
                             "glFinish",
                             "glHint",
                             "glShadeModel",
                             "glBlendFunc",
                             "glDepthFunc",
                             "glDepthMask",
                             "glClearDepth",
                             "glPixelStorei",
                             "glReadBuffer",
                             "glDrawBuffer",
                             "glPushAttrib",
                             "glPopAttrib",
                             "glNormal3f",
                             "glutSwapBuffers",
                             "glutInitDisplayMode",
                             "glutInitWindowPosition",
                             "glutPositionWindow",
                             "glutSetCursor",
                             "glutFullScreen",
                             "glutSetOption",
                             "glutSetWindow",
                             "glutShowWindow",
                             "glutIgnoreKeyRepeat"}) {
        commands[name] = {[](ImmediateGl&, Numbers) {}, 0};
    }
    return commands;
}

const Commands& commands() {
    static const Commands all = allCommands();
    return all;
}

}  // namespace

std::vector<std::string_view> ImmediateGl::commandNames() {
    std::vector<std::string_view> names;
    for (const auto& [name, entry] : commands()) names.emplace_back(name);
    return names;
}

std::optional<ImmediateGl::Entry> ImmediateGl::find(std::string_view name) {
    const auto found = commands().find(name);
    return found == commands().end() ? std::nullopt : std::optional(found->second);
}

}  // namespace pixelstep::code
