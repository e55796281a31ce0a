#include "app/canvas/canvas_shader.hpp"

#include <glad/gl.h>

#include <glm/gtc/type_ptr.hpp>
#include <glm/mat3x3.hpp>
#include <utility>

#include "app/shell/window.hpp"
#include "app/widgets/imgui_bridge.hpp"
#include "core/base/error.hpp"
#include "core/plane/hex_grid.hpp"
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

GLuint linkProgram() {
    const GLuint program = glCreateProgram();
    attach(program, GL_VERTEX_SHADER, "canvas.vert");
    attach(program, GL_FRAGMENT_SHADER, "canvas.frag");
    glLinkProgram(program);
    GLint linked = GL_FALSE;
    glGetProgramiv(program, GL_LINK_STATUS, &linked);
    if (linked == GL_FALSE) {
        std::array<char, 512> log{};
        glGetProgramInfoLog(program, log.size(), nullptr, log.data());
        throw InputError("no-opengl", {log.data()});
    }
    return program;
}

}  // namespace

class CanvasShader::Texture {
public:
    explicit Texture(GLuint program) : program_(program) { glGenTextures(1, &texture_); }
    ~Texture() { glDeleteTextures(1, &texture_); }
    Texture(const Texture&) = delete;
    Texture& operator=(const Texture&) = delete;

    void upload(const Framebuffer& framebuffer) const;
    void place(Point origin, int shift, const Viewport& view, const Style& style);
    void render(const Rect& clip) const;

private:
    GLuint program_;
    GLuint texture_ = 0;
    Rect screen_;
    Vec2 centerInCell_;  ///< Where the middle of the view lies within the cell `originCell_`.
    Point originCell_;
    double cellSize_ = 1;
    double gridWidth_ = 1;
    double gridStrength_ = 0;
    bool isHexagonal_ = false;
    bool yIsDown_ = false;
    Color paper_;
    Color grid_;
};

CanvasShader::CanvasShader() : program_(linkProgram()) {}

CanvasShader::~CanvasShader() {
    glDeleteProgram(program_);
}

void CanvasShader::beginFrame() {
    textures_.resize(std::exchange(shown_, 0));
}

void CanvasShader::restore() {
    textures_.clear();
    shown_ = 0;
    program_ = linkProgram();
}

void CanvasShader::show(const Framebuffer& framebuffer, int shift, const Viewport& view, const Style& style) {
    if (shown_ == textures_.size()) textures_.push_back(std::make_unique<Texture>(program_));
    Texture& texture = *textures_[shown_++];
    texture.upload(framebuffer);
    texture.place(framebuffer.area().low(), shift, view, style);

    ImDrawList& list = *ImGui::GetWindowDrawList();
    const auto renderWhenReached = [](const ImDrawList*, const ImDrawCmd* command) {
        const ImVec4& clip = command->ClipRect;
        static_cast<const Texture*>(command->UserCallbackData)->render({clip.x, clip.y, clip.z, clip.w});
    };
    list.AddCallback(renderWhenReached, &texture);
    list.AddCallback(ImDrawCallback_ResetRenderState, nullptr);  // NOLINT(performance-no-int-to-ptr): ImGui's macro
}

void CanvasShader::Texture::upload(const Framebuffer& framebuffer) const {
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

void CanvasShader::Texture::place(Point origin, int shift, const Viewport& view, const Style& style) {
    const double pixelsPerCell = std::ldexp(1.0, shift);
    isHexagonal_ = view.isHexagonal;
    yIsDown_ = view.zoom.y < 0;
    const Vec2 center =
        1 / pixelsPerCell * ((isHexagonal_ ? hexCoordinates(view.center) : view.center) + Vec2{0.5, 0.5});
    const Point centerCell{floorToInt(center.x), floorToInt(center.y)};
    constexpr PixelBox intRange{-(1 << 30), -(1 << 30), 1 << 30, 1 << 30};
    screen_ = view.screen;
    centerInCell_ = center - toVec2(centerCell);
    originCell_ = intRange.clamp(centerCell - origin);
    cellSize_ = view.zoom.x * pixelsPerCell;
    gridWidth_ = std::max(1.0, std::floor(style.scale));
    // The grid fades out before it would crowd the pixels.
    gridStrength_ = style.gridStrength * std::clamp((cellSize_ / gridWidth_ - 4) / 8, 0.0, 1.0);
    paper_ = style.palette.paper;
    grid_ = style.palette.rule;
}

void CanvasShader::Texture::render(const Rect& clip) const {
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
