// Emscripten's GLFW is version 3.2. These are the later calls that the window uses; glfw.js provides them.
#pragma once

extern "C" {
int glfwGetError(const char** description);
void glfwGetMonitorWorkarea(struct GLFWmonitor* monitor, int* x, int* y, int* width, int* height);
void glfwGetWindowContentScale(struct GLFWwindow* window, float* x, float* y);
}
