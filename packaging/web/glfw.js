// What Emscripten's GLFW lacks or leaves as a stub. The page decides the size and the scale, so those are empty.
mergeInto(LibraryManager.library, {
    glfwGetError: function () { return 0; },
    // A browser's key codes follow the layout already.
    glfwGetKeyName: function () { return 0; },
    glfwGetMonitorWorkarea: function () {},
    glfwGetWindowContentScale: function () {},
    // Emscripten's takes the screen's own size for a wish to fill the screen, and then never resizes.
    glfwSetWindowSize__deps: ["$GLFW", "$Browser"],
    glfwSetWindowSize: function (window, width, height) {
        Browser.setCanvasSize(width, height);
        Object.assign(GLFW.WindowFromId(window), { width: width, height: height });
    },
    glfwSetClipboardString: function (window, text) { Module.page.copy(UTF8ToString(text)); },
    glfwGetClipboardString: function () {
        _free(Module.clipboardCopy || 0);
        return Module.clipboardCopy = allocateUTF8(Module.page.clipboard);
    },
});
