// Someone who clicks, drags and types at random. The window must stay up, and Dear ImGui's own checks must hold.

#include <glad/gl.h>
#include <imgui.h>

#include <filesystem>
#include <thread>

#include "app/code/code_desk.hpp"
#include "app/code/code_mode.hpp"
#include "io/files.hpp"
#include "study/handles.hpp"
#include "support/paths.hpp"
#include "support/programs.hpp"
#include "window/callbacks.hpp"
#include "window/driver.hpp"

namespace pixelstep::test {
namespace {

/// Calls the window's callbacks itself, which is far quicker than going through the X server.
class RandomUser {
public:
    RandomUser(Application& app, unsigned seed) : app_(app), random_(seed) {}

    void act() {
        // Browsing could lead out of the scratch folder, so a file is only saved under the name offered.
        if (app_.ui().landmarks.contains("file/accept")) {
            chance(70) ? click(app_.ui().landmarks.at("file/accept").center()) : press(GLFW_KEY_ESCAPE);
            return;
        }
        const std::int64_t dice = random_.between(0, 99);
        if (dice < 36) return click(anyControl());
        if (dice < 46) return click(anywhere(), dice < 44 ? GLFW_MOUSE_BUTTON_LEFT : GLFW_MOUSE_BUTTON_RIGHT);
        if (dice < 58) return drag(chance(50) ? anyHandle() : anywhere());
        if (dice < 66) return scroll();
        if (dice < 72) return ImGui::GetIO().WantTextInput ? typeSomething() : click(anyControl());
        if (dice < 73) return dropFile();
        if (dice < 74 && chance(40)) return dropProgram();
        pressAnyKey();
    }

    void dropProgram() {
        const OwnCode own = starter(chance(50) ? "line.cpp" : "circle.py");
        writeFile(own.name, own.text);
        const char* path = own.name.c_str();
        installed(glfwSetDropCallback)(window_, 1, &path);
        frame();
    }

private:
    bool chance(int percent) { return random_.between(0, 99) < percent; }
    auto oneOf(const auto& choices) {
        return *std::next(std::begin(choices), random_.between(0, std::ssize(choices) - 1));
    }

    Vec2 anywhere() { return toVec2(Point{random_.between(0, 1279), random_.between(0, 719)}); }
    Vec2 anyControl() { return app_.ui().landmarks.empty() ? anywhere() : oneOf(app_.ui().landmarks).second.center(); }
    Vec2 anyHandle() {
        const std::vector<Handle> handles = handlesOf(app_.stepper().session().input());
        return handles.empty() ? anyControl() : app_.stepper().view().toScreen(oneOf(handles).at);
    }

    /// The clock goes by frames, so that playback and double clicks do not depend on the machine's speed.
    void frame() {
        glfwSetTime(seconds_ += 0.017);
        app_.frame();
        if (CodeDesk* desk = app_.code().desk()) desk->bench.settle();
        // What is done on other threads adds controls when it arrives, and so must arrive at the same action each time.
        while (app_.isWorking()) {
            std::this_thread::sleep_for(std::chrono::milliseconds(20));
            app_.frame();
        }
    }
    void moveTo(Vec2 screen) {
        installed(glfwSetCursorPosCallback)(window_, screen.x, screen.y);
        frame();
    }
    void button(int which, int action) {
        installed(glfwSetMouseButtonCallback)(window_, which, action, 0);
        frame();
    }
    void click(Vec2 screen, int which = GLFW_MOUSE_BUTTON_LEFT) {
        moveTo(screen);
        button(which, GLFW_PRESS);
        button(which, GLFW_RELEASE);
        frame();
    }
    void drag(Vec2 from) {
        moveTo(from);
        button(GLFW_MOUSE_BUTTON_LEFT, GLFW_PRESS);
        moveTo(from + toVec2(random_.point(-40, 40)));
        moveTo(from + toVec2(random_.point(-200, 200)));
        button(GLFW_MOUSE_BUTTON_LEFT, GLFW_RELEASE);
        frame();
    }
    void scroll() {
        moveTo(anywhere());
        installed(glfwSetScrollCallback)(window_, 0, static_cast<double>(random_.between(-5, 5)));
        frame();
    }
    void press(int key, int modifiers = 0) {
        for (const int action : {GLFW_PRESS, GLFW_RELEASE}) {
            installed(glfwSetKeyCallback)(window_, key, 0, action, modifiers);
            frame();
        }
    }
    void pressAnyKey() {
        static constexpr std::array special{GLFW_KEY_RIGHT,     GLFW_KEY_RIGHT,   GLFW_KEY_LEFT,      GLFW_KEY_UP,
                                            GLFW_KEY_DOWN,      GLFW_KEY_SPACE,   GLFW_KEY_ENTER,     GLFW_KEY_ESCAPE,
                                            GLFW_KEY_ESCAPE,    GLFW_KEY_TAB,     GLFW_KEY_HOME,      GLFW_KEY_END,
                                            GLFW_KEY_DELETE,    GLFW_KEY_PAGE_UP, GLFW_KEY_PAGE_DOWN, GLFW_KEY_F1,
                                            GLFW_KEY_BACKSPACE, GLFW_KEY_EQUAL,   GLFW_KEY_MINUS,     GLFW_KEY_0};
        const int key = chance(60) ? oneOf(special) : static_cast<int>(random_.between('A', 'Z'));
        press(key, chance(70) ? 0 : oneOf(std::array{GLFW_MOD_CONTROL, GLFW_MOD_SHIFT}));
    }
    void typeSomething() {
        static constexpr std::array<std::u32string_view, 9> texts{
            U"3", U"-", U"7,2", U" 1,9", U".5", U"%s%n", U"直线（２，３）", U"x > 2", U"99999999999"};
        for (const char32_t character : oneOf(texts)) installed(glfwSetCharCallback)(window_, character);
        frame();
        if (chance(60)) press(GLFW_KEY_ENTER);
    }
    void dropFile() {
        const std::string name =
            oneOf(std::array{"demo/version-1", "commands/every-command", "student/pixels", "drawing/version-1"});
        // A copy, since the board saves to the file that it opened.
        std::filesystem::copy(sourcePath("tests/fuzz/inputs/" + name), "dropped",
                              std::filesystem::copy_options::overwrite_existing);
        const char* path = "dropped";
        installed(glfwSetDropCallback)(window_, 1, &path);
        frame();
    }

    Application& app_;
    GLFWwindow* window_ = glfwGetCurrentContext();
    Random random_;
    double seconds_ = 1000;
};

int numberFromEnvironment(const char* name, int usual) {
    const char* text = std::getenv(name);
    return text != nullptr ? std::stoi(text) : usual;
}

TEST(RandomActions, TheWindowOutlivesThem) {
    const ScratchFolder folder;
    std::filesystem::current_path(folder / "");
    Driver driver("line.bresenham");
    Application& app = driver.app();
    // All is laid out and sent to OpenGL, but no time goes on pixels that nobody reads.
    glEnable(GL_RASTERIZER_DISCARD);

    RandomUser user(app, numberFromEnvironment("PIXELSTEP_SEED", 1));
    std::set<const Mode*> modes;
    std::set<std::string> algorithms;
    const int actions = numberFromEnvironment("PIXELSTEP_ACTIONS", 2000);
    for (int action = 0; action < actions; ++action) {
        ASSERT_NO_THROW(action == actions / 2 ? user.dropProgram() : user.act())
            << "action " << action << " on " << app.stepper().session().algorithm().id;
        ASSERT_EQ(glGetError(), GL_NO_ERROR) << "action " << action;
        modes.insert(&app.mode());
        algorithms.insert(app.stepper().session().algorithm().id);
    }
    std::cout << actions << " actions reached " << modes.size() << " modes and " << algorithms.size()
              << " algorithms\n";
    EXPECT_GE(modes.size(), 4);
    EXPECT_TRUE(modes.contains(&app.code()));

    glDisable(GL_RASTERIZER_DISCARD);
    app.stepThrough(Session(inputOf("line.bresenham from=0,0 to=5,3")), nullptr);
    driver.settle();
    // The interface may have been left at any zoom, so no one tool is sure to be in sight.
    EXPECT_EQ(&app.mode(), &app.stepper());
    EXPECT_EQ(app.ui().canvases.size(), 1);
}

}  // namespace
}  // namespace pixelstep::test
