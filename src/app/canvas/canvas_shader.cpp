#include "app/canvas/canvas_shader.hpp"

#include <glad/gl.h>

#include <glm/gtc/type_ptr.hpp>
#include <glm/mat3x3.hpp>

#include "app/shell/window.hpp"
#include "app/widgets/imgui_bridge.hpp"
#include "core/error.hpp"
#include "core/hex_grid.hpp"
#include "text/embedded.hpp"

namespace pixelstep {
namespace {

void attach(GLuint program, GLenum stage, const char* file) {
    // The shaders are also valid as GLSL ES 3.00, so the version is not in their files.
    const std::string source = glslVersionLine() + ("\n" + std::string(embeddedFile(embeddedShaders(), file)));
    const char* text = source.c_str();
    const GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &text, nullptr);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glDeleteShader(shader);
}

glm::vec3 toGlm(Color color) {
    return glm::vec3(color.red(), color.green(), color.blue()) / 255.0F;
}

}  // namespace

CanvasShader::CanvasShader() : program_(glCreateProgram()) {
    attach(program_, GL_VERTEX_SHADER, "canvas.vert");
    attach(program_, GL_FRAGMENT_SHADER, "canvas.frag");
    glLinkProgram(program_);
    GLint linked = GL_FALSE;
    glGetProgramiv(program_, GL_LINK_STATUS, &linked);
    if (linked == GL_FALSE) {
        std::array<char, 512> log{};
        glGetProgramInfoLog(program_, log.size(), nullptr, log.data());
        throw InputError("no-opengl", {log.data()});
    }
}

CanvasShader::~CanvasShader() {
    glDeleteProgram(program_);
}

FramebufferTexture::~FramebufferTexture() {
    if (texture_ != 0) glDeleteTextures(1, &texture_);
}

void FramebufferTexture::upload(const Framebuffer& framebuffer) {
    if (texture_ == 0) glGenTextures(1, &texture_);
    glBindTexture(GL_TEXTURE_2D, texture_);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    const bool isEmpty = framebuffer.empty();
    const Xy<GLsizei> size = xyCast<GLsizei>(isEmpty ? Point{1, 1} : Point{framebuffer.width(), framebuffer.height()});
    glPixelStorei(GL_UNPACK_ROW_LENGTH, static_cast<GLint>(framebuffer.pitch()));
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, size.x, size.y, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                 isEmpty ? &transparent : framebuffer.row(framebuffer.area().ymin).data());
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 0);
}

void FramebufferTexture::show(const CanvasShader& shader, const Framebuffer& framebuffer, int shift,
                              const Viewport& view, const Style& style) {
    upload(framebuffer);

    const double pixelsPerCell = std::ldexp(1.0, shift);
    isHexagonal_ = view.isHexagonal;
    yIsDown_ = view.zoom.y < 0;
    const Vec2 center =
        1 / pixelsPerCell * ((isHexagonal_ ? hexCoordinates(view.center) : view.center) + Vec2{0.5, 0.5});
    const Point centerCell{floorToInt(center.x), floorToInt(center.y)};
    constexpr PixelBox intRange{-(1 << 30), -(1 << 30), 1 << 30, 1 << 30};
    program_ = shader.program();
    screen_ = view.screen;
    centerInCell_ = center - toVec2(centerCell);
    originCell_ = intRange.clamp(centerCell - framebuffer.area().low());
    cellSize_ = view.zoom.x * pixelsPerCell;
    gridWidth_ = std::max(1.0, std::floor(style.scale));
    // The grid fades out before it would crowd the pixels.
    gridStrength_ = style.gridStrength * std::clamp((cellSize_ / gridWidth_ - 4) / 8, 0.0, 1.0);
    paper_ = style.palette.paper;
    grid_ = style.palette.rule;

    ImDrawList& list = *ImGui::GetWindowDrawList();
    const auto renderWhenReached = [](const ImDrawList*, const ImDrawCmd* command) {
        const ImVec4& clip = command->ClipRect;
        static_cast<const FramebufferTexture*>(command->UserCallbackData)->render({clip.x, clip.y, clip.z, clip.w});
    };
    list.AddCallback(renderWhenReached, this);
    list.AddCallback(ImDrawCallback_ResetRenderState, nullptr);  // NOLINT(performance-no-int-to-ptr): ImGui's macro
}

void FramebufferTexture::render(const Rect& clip) const {
    const ImGuiIO& io = ImGui::GetIO();
    const auto setBox = [&](auto glSetter, const Rect& box) {
        const auto device = [&](double length) { return static_cast<GLint>(length * io.DisplayFramebufferScale.x); };
        glSetter(device(box.xmin), device(io.DisplaySize.y - box.ymax), device(box.size().x), device(box.size().y));
    };
    if (clip.intersection(screen_).empty()) return;
    setBox(glViewport, screen_);
    setBox(glScissor, clip.intersection(screen_));

    const glm::vec2 halfView = glm::dvec2(screen_.size().x, screen_.size().y) / (2 * cellSize_);
    const Vec2 up = isHexagonal_ ? hexCoordinates({0, halfView.y}) : Vec2{0, yIsDown_ ? -halfView.y : halfView.y};
    const glm::mat3 clipToCell(glm::vec3(halfView.x, 0, 0), glm::vec3(up.x, up.y, 0),
                               glm::vec3(centerInCell_.x, centerInCell_.y, 1));
    const auto uniform = [&](const char* name) { return glGetUniformLocation(program_, name); };
    glUseProgram(program_);
    glUniformMatrix3fv(uniform("clipToCell"), 1, GL_FALSE, glm::value_ptr(clipToCell));
    glUniform2i(uniform("originCell"), static_cast<GLint>(originCell_.x), static_cast<GLint>(originCell_.y));
    glUniform1i(uniform("isHexagonal"), isHexagonal_ ? 1 : 0);
    glUniform1f(uniform("cellSize"), static_cast<float>(cellSize_));
    glUniform1f(uniform("gridWidth"), static_cast<float>(gridWidth_));
    glUniform1f(uniform("gridStrength"), static_cast<float>(gridStrength_));
    glUniform3fv(uniform("paperColor"), 1, glm::value_ptr(toGlm(paper_)));
    glUniform3fv(uniform("gridColor"), 1, glm::value_ptr(toGlm(grid_)));
    glBindTexture(GL_TEXTURE_2D, texture_);
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

}  // namespace pixelstep
