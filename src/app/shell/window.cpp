#include "app/shell/window.hpp"

#include <GLFW/glfw3.h>
#include <glad/gl.h>
#include <imgui_impl_glfw.h>
#include <imgui_impl_opengl3.h>

#include <utility>

#include "app/shell/imgui_compat.hpp"
#include "app/shell/popups.hpp"
#include "core/error.hpp"
#include "core/unicode.hpp"
#include "platform/platform.hpp"

namespace pixelstep {
namespace {

static_assert(KeyPress::End == GLFW_KEY_END && KeyPress::F12 == GLFW_KEY_F12);

/// Dear ImGui lays some things out from the frame before, so a change takes a few frames to settle.
constexpr int settlingFrames = 3;
constexpr Vec2 nowhere{-FLT_MAX, -FLT_MAX};

InputError glfwFailure(const char* key) {
    const char* description = nullptr;
    glfwGetError(&description);
    InputError error(key, {description != nullptr ? description : "GLFW"});
    glfwTerminate();
    return error;
}

Point defaultSize() {
    int width = 1280;
    int height = 720;
    if (GLFWmonitor* monitor = glfwGetPrimaryMonitor())
        glfwGetMonitorWorkarea(monitor, nullptr, nullptr, &width, &height);
    return {std::min(width, std::max(1280, width * 5 / 6)), std::min(height, std::max(720, height * 5 / 6))};
}

/// The projector, if that is where the window has been dragged.
GLFWmonitor* monitorAt(Xy<int> point) {
    int count = 0;
    GLFWmonitor** monitors = glfwGetMonitors(&count);
    for (int i = 0; i < count; ++i) {
        Xy<int> corner;
        Xy<int> size;
        glfwGetMonitorWorkarea(monitors[i], &corner.x, &corner.y, &size.x, &size.y);
        if (Box<int>::around(corner, corner + size).contains(point)) return monitors[i];
    }
    return glfwGetPrimaryMonitor();
}

int codeOf(int key) {
    if (key == GLFW_KEY_KP_ADD) return '=';
    if (key == GLFW_KEY_KP_SUBTRACT) return '-';
    return key == GLFW_KEY_KP_ENTER ? KeyPress::Enter : key;
}

}  // namespace

const char* glslVersionLine() {
    return platform::display().usesGlEs ? "#version 300 es" : "#version 330 core";
}

Window::Window(std::optional<Point> size, bool isVisible) : mouse_(nowhere) {
    if (glfwInit() == GLFW_FALSE) throw glfwFailure("no-display");
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
    glfwWindowHint(GLFW_AUTO_ICONIFY, GLFW_FALSE);
    glfwWindowHint(GLFW_DEPTH_BITS, 0);
    glfwWindowHint(GLFW_STENCIL_BITS, 0);
    glfwWindowHint(GLFW_VISIBLE, isVisible ? GLFW_TRUE : GLFW_FALSE);

    const Xy<int> pixels = xyCast<int>(size.value_or(defaultSize()));
    handle_ = glfwCreateWindow(pixels.x, pixels.y, "Pixelstep", nullptr, nullptr);
    if (handle_ == nullptr) throw glfwFailure("no-opengl");
    glfwMakeContextCurrent(handle_);
    const int neededVersion = platform::display().usesGlEs ? GLAD_MAKE_VERSION(3, 0) : GLAD_MAKE_VERSION(3, 3);
    if (gladLoadGL(glfwGetProcAddress) < neededVersion) throw glfwFailure("no-opengl");
    glfwSwapInterval(1);

    ImGui::CreateContext();
    ImGui::GetIO().IniFilename = nullptr;
    ImGui_ImplGlfw_InitForOpenGL(handle_, false);
    ImGui_ImplOpenGL3_Init(glslVersionLine());
    listen();
}

Window::~Window() {
    ImGui_ImplOpenGL3_Shutdown();
    ImGui_ImplGlfw_Shutdown();
    ImGui::DestroyContext();
    glfwTerminate();
}

Window& Window::of(GLFWwindow* handle) {
    Window& window = *static_cast<Window*>(glfwGetWindowUserPointer(handle));
    window.framesToSettle_ = settlingFrames;
    return window;
}

void Window::listen() {
    using Kind = Event::Kind;
    glfwSetWindowUserPointer(handle_, this);
    glfwSetKeyCallback(handle_, [](GLFWwindow* w, int key, int scancode, int action, int modifiers) {
        of(w).enqueue({Kind::Key, key, scancode, action, modifiers});
    });
    glfwSetCharCallback(handle_, [](GLFWwindow* w, unsigned c) {
        of(w).enqueue({Kind::Character, static_cast<int>(c)});
    });
    glfwSetMouseButtonCallback(handle_, [](GLFWwindow* w, int button, int action, int modifiers) {
        if (button < 3) of(w).enqueue({Kind::Button, button, 0, action, modifiers});
    });
    glfwSetCursorPosCallback(handle_, [](GLFWwindow* w, double x, double y) {
        of(w).enqueue({Kind::Move, 0, 0, 0, 0, {x, y}});
    });
    glfwSetScrollCallback(handle_, [](GLFWwindow* w, double x, double y) {
        of(w).enqueue({Kind::Scroll, 0, 0, 0, 0, {x, y}});
    });
    glfwSetCursorEnterCallback(handle_, [](GLFWwindow* w, int entered) {
        if (entered == GLFW_FALSE && !ImGui::IsAnyMouseDown()) of(w).enqueue({Kind::Move, 0, 0, 0, 0, nowhere});
    });
    glfwSetDropCallback(handle_, [](GLFWwindow* w, int count, const char** paths) {
        of(w).events_.droppedFiles.assign(paths, paths + count);
    });
    glfwSetWindowRefreshCallback(handle_, [](GLFWwindow* w) { of(w); });
    glfwSetFramebufferSizeCallback(handle_, [](GLFWwindow* w, int, int) { of(w); });
}

void Window::enqueue(const Event& event) {
    if (event.kind == Event::Kind::Move && !queue_.empty() && queue_.back().kind == Event::Kind::Move)
        queue_.pop_back();
    queue_.push_back(event);
}

void Window::deliver(const Event& event) {
    switch (event.kind) {
        case Event::Kind::Key:
            ImGui_ImplGlfw_KeyCallback(handle_, event.code, event.scancode, event.action, event.modifiers);
            if (event.action != GLFW_RELEASE) {
                events_.keys.push_back({codeOf(event.code), (event.modifiers & GLFW_MOD_SHIFT) != 0,
                                        (event.modifiers & (GLFW_MOD_CONTROL | GLFW_MOD_SUPER)) != 0});
            }
            break;
        case Event::Kind::Character: ImGui_ImplGlfw_CharCallback(handle_, event.code); break;
        case Event::Kind::Button: buttons_[event.code] = event.action == GLFW_PRESS; break;
        case Event::Kind::Move: mouse_ = event.position; break;
        case Event::Kind::Scroll: ImGui_ImplGlfw_ScrollCallback(handle_, event.position.x, event.position.y); break;
    }
}

Vec2 Window::size() const {
    Xy<int> size;
    glfwGetWindowSize(handle_, &size.x, &size.y);
    return toVec2(size);
}

double Window::monitorScale() const {
    if (platform::display().scale > 0) return platform::display().scale;
    float scale = 1;
    glfwGetWindowContentScale(handle_, &scale, nullptr);
    return scale;
}

bool Window::takeCloseRequest() {
    const bool wasAsked = glfwWindowShouldClose(handle_) == GLFW_TRUE;
    glfwSetWindowShouldClose(handle_, GLFW_FALSE);
    if (wasAsked) framesToSettle_ = settlingFrames;
    return wasAsked;
}

void Window::setFullScreen(bool on) {
    framesToSettle_ = settlingFrames;
    if (platform::fillScreenWithPage(on) || on == windowed_.has_value()) return;
    if (!on) {
        const Box<int> place = *std::exchange(windowed_, std::nullopt);
        glfwSetWindowMonitor(handle_, nullptr, place.xmin, place.ymin, place.size().x, place.size().y, GLFW_DONT_CARE);
        return;
    }

    Xy<int> corner;
    glfwGetWindowPos(handle_, &corner.x, &corner.y);
    const Box<int> place = Box<int>::around(corner, corner + xyCast<int>(size()));
    GLFWmonitor* monitor = monitorAt(place.center());
    const GLFWvidmode* mode = monitor != nullptr ? glfwGetVideoMode(monitor) : nullptr;
    if (mode == nullptr) return;
    windowed_ = place;
    glfwSetWindowMonitor(handle_, monitor, 0, 0, mode->width, mode->height, mode->refreshRate);
}

void Window::waitForEvents(std::optional<double> seconds) {
    if (const platform::Display page = platform::display();
        page.width > 0 && toVec2(Xy<int>{page.width, page.height}) != size()) {
        glfwSetWindowSize(handle_, page.width, page.height);
        framesToSettle_ = settlingFrames;
    }
    for (const std::string& path : platform::arrivedFiles()) of(handle_).events_.droppedFiles.push_back(path);
    const std::string composed = platform::composedText(ImGui::GetIO().WantTextInput);
    for (std::string_view rest = composed; !rest.empty();)
        enqueue({Event::Kind::Character, static_cast<int>(popCharacter(rest))});

    if (isUnsettled() || seconds == 0.0) {
        glfwPollEvents();
    } else if (seconds) {
        glfwWaitEventsTimeout(*seconds);
    } else {
        glfwWaitEvents();
    }
}

Window::Events Window::beginFrame() {
    // Dear ImGui samples keys and buttons once a frame, so a press and its release must not share one. Nor may a
    // move and the click after it, or the click would land on what was under the mouse before.
    bool moved = false;
    for (bool pressed = false; !queue_.empty() && !pressed; queue_.pop_front()) {
        const Event& event = queue_.front();
        if (moved && event.kind != Event::Kind::Move) break;
        moved = event.kind == Event::Kind::Move;
        pressed = event.kind == Event::Kind::Button || (event.kind == Event::Kind::Key && event.action != GLFW_REPEAT);
        deliver(event);
        framesToSettle_ = settlingFrames;
    }
    framesToSettle_ = std::max(0, framesToSettle_ - 1);

    ImGui_ImplOpenGL3_NewFrame();
    ImGui_ImplGlfw_NewFrame();
    // A browser's coarse clock can stand still between two frames, which Dear ImGui does not allow.
    ImGui::GetIO().DeltaTime = std::max(ImGui::GetIO().DeltaTime, 1e-4F);
    compat::setMouse({static_cast<float>(mouse_.x), static_cast<float>(mouse_.y)}, buttons_);
    ImGui::NewFrame();
    return std::exchange(events_, {});
}

void Window::endFrame(Color background) {
    closeAbandonedPopups();
    ImGui::Render();
    const ImVec4 color = ImGui::ColorConvertU32ToFloat4(background.bits);
    glClearColor(color.x, color.y, color.z, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
}

Framebuffer Window::readPixels() const {
    Xy<int> size;
    glfwGetFramebufferSize(handle_, &size.x, &size.y);
    std::vector<Color> pixels(static_cast<std::size_t>(size.x) * size.y);
    glReadPixels(0, 0, size.x, size.y, GL_RGBA, GL_UNSIGNED_BYTE, pixels.data());

    Framebuffer picture(size.x, size.y);
    for (std::int64_t y = 0; y < size.y; ++y) {
        for (std::int64_t x = 0; x < size.x; ++x) picture.plot(x, y, pixels[y * size.x + x].withAlpha(255));
    }
    return picture;
}

void Window::present() {
    glfwSwapBuffers(handle_);
}

}  // namespace pixelstep
