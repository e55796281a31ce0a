// GLFW's window, for programs that draw in it with immediate-mode OpenGL. The frame loop goes round once, and once
// more after each of the user's events.

enum { GLFW_RELEASE, GLFW_PRESS, GLFW_FALSE = 0, GLFW_TRUE, GLFW_MOUSE_BUTTON_LEFT = 0, GLFW_MOUSE_BUTTON_RIGHT, GLEW_OK = 0 };
enum { GLFW_KEY_SPACE = 32, GLFW_KEY_ESCAPE = 256, GLFW_KEY_ENTER, GLFW_RESIZABLE = 0x20003, GLFW_CONTEXT_VERSION_MAJOR = 0x22002, GLFW_CONTEXT_VERSION_MINOR };

struct GLFWwindow {
    void (*mouse)(GLFWwindow*, int, int, int);
    void (*key)(GLFWwindow*, int, int, int, int);
    __Event last;
    bool shouldClose;
};

int glfwInit() { return 1; }
void glfwTerminate() {}
void glfwWindowHint(int, int) {}
GLFWwindow* glfwCreateWindow(int width, int height, const char* title, void*, void*) {
    return glutInitWindowSize(width, height), glutCreateWindow(title), new GLFWwindow();
}
GLFWwindow* __glfw_window;
void glfwMakeContextCurrent(GLFWwindow* window) { __glfw_window = window; }
void glfwDestroyWindow(GLFWwindow*) {}
void glfwSwapBuffers(GLFWwindow*) {}
void glfwSwapInterval(int) {}
double glfwGetTime() { return 0; }
void glfwGetFramebufferSize(GLFWwindow*, int* width, int* height) { *width = __gl_window(0), *height = __gl_window(1); }
void glfwGetWindowSize(GLFWwindow* window, int* width, int* height) { glfwGetFramebufferSize(window, width, height); }
void glfwSetFramebufferSizeCallback(GLFWwindow*, void (*)(GLFWwindow*, int, int)) {}
void glfwSetErrorCallback(void (*)(int, const char*)) {}
void glfwSetMouseButtonCallback(GLFWwindow* window, void (*mouse)(GLFWwindow*, int, int, int)) { window->mouse = mouse; }
void glfwSetKeyCallback(GLFWwindow* window, void (*key)(GLFWwindow*, int, int, int, int)) { window->key = key; }
void glfwGetCursorPos(GLFWwindow* window, double* x, double* y) {
    *x = __gl_mouse(window->last.x, window->last.y, 0), *y = __gl_mouse(window->last.x, window->last.y, 1);
}
int glfwGetKey(GLFWwindow*, int) { return GLFW_RELEASE; }
int glfwWindowShouldClose(GLFWwindow* window) { return window->shouldClose; }
void glfwSetWindowShouldClose(GLFWwindow* window, int should) { window->shouldClose = should; }

void glfwPollEvents() {
    GLFWwindow* window = __glfw_window;
    const __Event& event = window->last;
    if (!(window->mouse || window->key) || !__next_event(&window->last)) return glfwSetWindowShouldClose(window, true);
    for (int action = GLFW_PRESS; action >= GLFW_RELEASE; --action) {
        if (event.kind <= __RIGHT && window->mouse) window->mouse(window, event.kind, action, 0);
        if (event.kind == __KEY && window->key) window->key(window, toupper(event.key), 0, action, 0);
    }
}
void glfwWaitEvents() { glfwPollEvents(); }
