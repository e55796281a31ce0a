// The constants of OpenGL by name. Those of lighting and textures are missing, so that their use is refused.

#include <utility>

#include "code/stage/gl_state.hpp"

namespace pixelstep::code {
namespace {

constexpr std::pair<std::string_view, std::int64_t> constants[] = {
    {"GL_FALSE", 0},
    {"GL_TRUE", 1},
    {"GL_ZERO", 0},
    {"GL_ONE", 1},
    {"GL_NO_ERROR", 0},
    {"GL_POINTS", 0},
    {"GL_LINES", 1},
    {"GL_LINE_LOOP", 2},
    {"GL_LINE_STRIP", 3},
    {"GL_TRIANGLES", 4},
    {"GL_TRIANGLE_STRIP", 5},
    {"GL_TRIANGLE_FAN", 6},
    {"GL_QUADS", 7},
    {"GL_QUAD_STRIP", 8},
    {"GL_POLYGON", 9},
    {"GL_POINT", glPointMode},
    {"GL_LINE", glLineMode},
    {"GL_FILL", glFillMode},
    {"GL_MODELVIEW", glModelViewMode},
    {"GL_PROJECTION", glProjectionMode},
    {"GL_TEXTURE", 0x1702},
    {"GL_LINE_STIPPLE", glLineStippleSwitch},
    {"GL_COLOR_BUFFER_BIT", glColorBufferBit},
    {"GL_DEPTH_BUFFER_BIT", 0x100},
    {"GL_STENCIL_BUFFER_BIT", 0x400},
    {"GL_CURRENT_BIT", 1},
    {"GL_ENABLE_BIT", 0x2000},
    {"GL_ALL_ATTRIB_BITS", 0xfffff},
    {"GL_FRONT", 0x404},
    {"GL_BACK", 0x405},
    {"GL_FRONT_AND_BACK", 0x408},
    {"GL_FLAT", 0x1d00},
    {"GL_SMOOTH", 0x1d01},
    {"GL_POINT_SMOOTH", 0xb10},
    {"GL_LINE_SMOOTH", 0xb20},
    {"GL_POLYGON_SMOOTH", 0xb41},
    {"GL_MULTISAMPLE", 0x809d},
    {"GL_DEPTH_TEST", 0xb71},
    {"GL_LESS", 0x201},
    {"GL_LEQUAL", 0x203},
    {"GL_BLEND", 0xbe2},
    {"GL_SRC_ALPHA", 0x302},
    {"GL_ONE_MINUS_SRC_ALPHA", 0x303},
    {"GL_PERSPECTIVE_CORRECTION_HINT", 0xc50},
    {"GL_POINT_SMOOTH_HINT", 0xc51},
    {"GL_LINE_SMOOTH_HINT", 0xc52},
    {"GL_POLYGON_SMOOTH_HINT", 0xc53},
    {"GL_DONT_CARE", 0x1100},
    {"GL_FASTEST", 0x1101},
    {"GL_NICEST", 0x1102},
    {"GL_VIEWPORT", 0xba2},
    {"GL_UNPACK_ALIGNMENT", 0xcf5},
    {"GL_PACK_ALIGNMENT", 0xd05},
    {"GL_BYTE", 0x1400},
    {"GL_UNSIGNED_BYTE", 0x1401},
    {"GL_INT", 0x1404},
    {"GL_UNSIGNED_INT", 0x1405},
    {"GL_FLOAT", 0x1406},
    {"GL_RED", 0x1903},
    {"GL_GREEN", 0x1904},
    {"GL_BLUE", 0x1905},
    {"GL_RGB", 0x1907},
    {"GL_RGBA", 0x1908},
    {"GL_LUMINANCE", 0x1909},
    {"GLUT_RGB", 0},
    {"GLUT_RGBA", 0},
    {"GLUT_SINGLE", 0},
    {"GLUT_DOUBLE", 2},
    {"GLUT_ALPHA", 8},
    {"GLUT_DEPTH", 16},
    {"GLUT_STENCIL", 32},
    {"GLUT_MULTISAMPLE", 128},
    {"GLUT_LEFT_BUTTON", 0},
    {"GLUT_MIDDLE_BUTTON", 1},
    {"GLUT_RIGHT_BUTTON", 2},
    {"GLUT_DOWN", 0},
    {"GLUT_UP", 1},
    {"GLUT_KEY_LEFT", 100},
    {"GLUT_KEY_UP", 101},
    {"GLUT_KEY_RIGHT", 102},
    {"GLUT_KEY_DOWN", 103},
    {"GLUT_KEY_PAGE_UP", 104},
    {"GLUT_KEY_PAGE_DOWN", 105},
    {"GLUT_KEY_HOME", 106},
    {"GLUT_KEY_END", 107},
    {"GLUT_KEY_F1", 1},
    {"GLUT_KEY_F2", 2},
    {"GLUT_KEY_F3", 3},
    {"GLUT_KEY_F4", 4},
    {"GLUT_ACTIVE_SHIFT", 1},
    {"GLUT_ACTIVE_CTRL", 2},
    {"GLUT_ACTIVE_ALT", 4},
    {"GLUT_WINDOW_WIDTH", 102},
    {"GLUT_WINDOW_HEIGHT", 103},
    {"GLUT_SCREEN_WIDTH", 200},
    {"GLUT_SCREEN_HEIGHT", 201},
    {"GLUT_ELAPSED_TIME", 700},
    {"GLUT_CURSOR_CROSSHAIR", 9},
    {"GLUT_ACTION_ON_WINDOW_CLOSE", 0x1f9},
    {"GLUT_ACTION_GLUTMAINLOOP_RETURNS", 1},
    {"GLUT_ACTION_CONTINUE_EXECUTION", 2},
    {"GLUT_STROKE_ROMAN", 0},
    {"GLUT_STROKE_MONO_ROMAN", 1},
    {"GLUT_BITMAP_9_BY_15", 2},
    {"GLUT_BITMAP_8_BY_13", 3},
    {"GLUT_BITMAP_TIMES_ROMAN_10", 4},
    {"GLUT_BITMAP_TIMES_ROMAN_24", 5},
    {"GLUT_BITMAP_HELVETICA_10", 6},
    {"GLUT_BITMAP_HELVETICA_12", 7},
    {"GLUT_BITMAP_HELVETICA_18", 8},
};

}  // namespace

std::vector<std::string_view> ImmediateGl::constantNames() {
    std::vector<std::string_view> names;
    for (const auto& [name, value] : constants) names.push_back(name);
    return names;
}

std::optional<std::int64_t> ImmediateGl::constant(std::string_view name) {
    for (const auto& [known, value] : constants) {
        if (known == name) return value;
    }
    return std::nullopt;
}

}  // namespace pixelstep::code
