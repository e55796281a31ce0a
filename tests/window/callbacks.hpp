#pragma once

#include <GLFW/glfw3.h>

namespace pixelstep::test {

/// A callback that the window has given to GLFW, from the function that sets it.
template <class Callback>
Callback installed(Callback (*set)(GLFWwindow*, Callback)) {
    const Callback callback = set(glfwGetCurrentContext(), nullptr);
    set(glfwGetCurrentContext(), callback);
    return callback;
}

}  // namespace pixelstep::test
