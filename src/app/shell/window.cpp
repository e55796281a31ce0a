#include "app/shell/window.hpp"

#include <GLFW/glfw3.h>
#include <glad/gl.h>
#include <imgui_impl_glfw.h>
#include <imgui_impl_opengl3.h>

#include <utility>

#include "app/shell/imgui_compat.hpp"
#include "app/shell/popups.hpp"
#include "app/widgets/imgui_bridge.hpp"
#include "core/base/error.hpp"
#include "core/base/unicode.hpp"
#include "platform/platform.hpp"

namespace pixelstep {
namespace {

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
    frame_.emplace();
    listen();
}

Window::~Window() {
    frame_.reset();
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
        Xy<int> units;
        glfwGetWindowSize(w, &units.x, &units.y);
        of(w).enqueue({Kind::Move, 0, 0, 0, 0, of(w).size().x / std::max(units.x, 1) * Vec2{x, y}});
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
        case Event::Kind::Key: {
            const int key = keyInLayout(event.code, event.scancode);
            ImGui_ImplGlfw_KeyCallback(handle_, compat::followsLayout ? event.code : key, event.scancode, event.action,
                                       event.modifiers);
            const std::optional<KeyPress> press = pressOfKey(key, event.modifiers);
            if (press && event.action != GLFW_RELEASE) events_.keys.push_back(*press);
            break;
        }
        case Event::Kind::Character:
            ImGui_ImplGlfw_CharCallback(handle_, event.code);
            if (const std::optional<KeyPress> press = pressOfCharacter(event.code)) events_.keys.push_back(*press);
            break;
        case Event::Kind::Button: buttons_[event.code] = event.action == GLFW_PRESS; break;
        case Event::Kind::Move: mouse_ = event.position; break;
        case Event::Kind::Scroll: ImGui_ImplGlfw_ScrollCallback(handle_, event.position.x, event.position.y); break;
    }
}

Vec2 Window::size() const {
    Xy<int> size;
    glfwGetFramebufferSize(handle_, &size.x, &size.y);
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

std::optional<Xy<int>> Window::center() const {
    Xy<int> corner;
    Xy<int> extent;
    glfwGetError(nullptr);
    glfwGetWindowPos(handle_, &corner.x, &corner.y);
    if (glfwGetError(nullptr) != 0) return std::nullopt;
    glfwGetWindowSize(handle_, &extent.x, &extent.y);
    return Box<int>::around(corner, corner + extent).center();
}

void Window::fill(const std::optional<Monitor>& monitor) {
    framesToSettle_ = settlingFrames;
    if (platform::fillScreenWithPage(true) || !monitor) return;
    const GLFWvidmode* mode = glfwGetVideoMode(monitor->handle);
    if (mode == nullptr) return;
    if (!windowed_) {
        Xy<int> corner;
        Xy<int> extent;
        glfwGetWindowPos(handle_, &corner.x, &corner.y);
        glfwGetWindowSize(handle_, &extent.x, &extent.y);
        windowed_ = Box<int>::around(corner, corner + extent);
    }
    // Some window managers fill only the screen that the window is on, so it goes there first.
    if (const std::optional<Xy<int>> now = center(); now && !monitor->area.contains(*now)) {
        const Box<int> place = monitor->area.grown(-std::min(mode->width, mode->height) / 8);
        glfwSetWindowMonitor(handle_, nullptr, place.xmin, place.ymin, place.size().x, place.size().y, GLFW_DONT_CARE);
    }
    glfwSetWindowMonitor(handle_, monitor->handle, 0, 0, mode->width, mode->height, mode->refreshRate);
}

void Window::leaveFullScreen() {
    framesToSettle_ = settlingFrames;
    if (platform::fillScreenWithPage(false) || !windowed_) return;
    const Box<int> place = *std::exchange(windowed_, std::nullopt);
    glfwSetWindowMonitor(handle_, nullptr, place.xmin, place.ymin, place.size().x, place.size().y, GLFW_DONT_CARE);
}

void Window::waitForEvents(std::optional<double> seconds) {
    if (const platform::Display page = platform::display();
        page.width > 0 && toVec2(Xy<int>{page.width, page.height}) != size()) {
        glfwSetWindowSize(handle_, page.width, page.height);
        framesToSettle_ = settlingFrames;
    }
    for (const std::string& path : platform::arrivedFiles()) of(handle_).events_.droppedFiles.push_back(path);
    platform::offerInputMethod(ImGui::GetIO().WantTextInput);
    const std::string composed = platform::composedText();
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
    ImGui::GetIO().DisplaySize = toImGui(size());
    ImGui::GetIO().DisplayFramebufferScale = {1, 1};
    // A browser's coarse clock can stand still between two frames, which Dear ImGui does not allow.
    ImGui::GetIO().DeltaTime = std::max(ImGui::GetIO().DeltaTime, 1e-4F);
    compat::setMouse(toImGui(mouse_), buttons_);
    ImGui::NewFrame();
    return std::exchange(events_, {});
}

void Window::endFrame(Color background) {
    closeAbandonedPopups();
    ImGui::Render();
    frame_->begin(xyCast<int>(size()), background);
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
}

void Window::present() {
    frame_->copyToWindow({0, 0});
    glfwSwapBuffers(handle_);
}

void Window::presentUnder(const Framebuffer& card, Vec2 corner, Color background) {
    if (frame_->size() != xyCast<int>(size())) frame_->begin(xyCast<int>(size()), background);
    frame_->copyToWindow({0, 0});
    OffscreenFrame over;
    over.load(card);
    over.copyToWindow(xyCast<int>(Vec2{corner.x, size().y - corner.y - over.size().y}));
    glfwSwapBuffers(handle_);
    framesToSettle_ = settlingFrames;
}

bool Window::takeCancel(const Rect& button, std::size_t firstEvent) {
    Vec2 mouse = mouse_;
    for (auto event = queue_.begin(); event != queue_.end(); ++event) {
        if (event->kind == Event::Kind::Move) mouse = event->position;
        const bool cancels = (event->kind == Event::Kind::Key && event->code == GLFW_KEY_ESCAPE) ||
                             (event->kind == Event::Kind::Button && button.contains(mouse));
        if (!cancels || event->action != GLFW_PRESS || event - queue_.begin() < static_cast<std::ptrdiff_t>(firstEvent))
            continue;
        queue_.erase(event);
        return true;
    }
    return glfwWindowShouldClose(handle_) == GLFW_TRUE;
}

void Window::restore() {
    frame_.emplace();
    ImGui_ImplOpenGL3_Shutdown();
    ImGui_ImplOpenGL3_Init(glslVersionLine());
    framesToSettle_ = settlingFrames;
}

}  // namespace pixelstep
