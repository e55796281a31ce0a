// GLUT's callbacks, and the calls of OpenGL that take more than numbers. The rest are in src/code/stage.

#define APIENTRY
#define CALLBACK

typedef void GLvoid;
typedef int GLint, GLsizei;
typedef unsigned GLuint, GLenum, GLbitfield;
typedef short GLshort;
typedef unsigned short GLushort;
typedef signed char GLbyte;
typedef unsigned char GLubyte, GLboolean;
typedef char GLchar;
typedef float GLfloat, GLclampf;
typedef double GLdouble, GLclampd;

int __gl_window(int axis), __gl_mouse(int x, int y, int axis);
void __gl_read(int x, int y, double* parts), __gl_print(const char* text);

struct __MenuEntry {
    void (*chosen)(int);
    int value;
};
struct __Glut {
    void (*display)(), (*idle)(), (*reshape)(int, int), (*mouse)(int, int, int, int), (*menu)(int);
    void (*keyboard)(unsigned char, int, int);
    __MenuEntry entries[256];
    int entryCount, menuCount;
    bool needsDisplay;
};
__Glut __glut;

void glutInit(int*, char**) {}
int glewInit() { return 0; }
void __gl_create_window();
int glutCreateWindow(const char*) { return __gl_create_window(), 1; }
int glutGetWindow() { return 1; }
void glutSetWindow(int) {}
void glutSetWindowTitle(const char*) {}
void glutDisplayFunc(void (*display)()) { __glut.display = display, __glut.needsDisplay = true; }
void glutIdleFunc(void (*idle)()) { __glut.idle = idle; }
void glutReshapeFunc(void (*reshape)(int, int)) { __glut.reshape = reshape; }
void glutMouseFunc(void (*mouse)(int, int, int, int)) { __glut.mouse = mouse; }
void glutKeyboardFunc(void (*keyboard)(unsigned char, int, int)) { __glut.keyboard = keyboard; }
void glutPostRedisplay() { __glut.needsDisplay = true; }
// No time passes and the mouse only clicks, so these are never called.
void glutTimerFunc(unsigned, void (*)(int), int) {}
void glutSpecialFunc(void (*)(int, int, int)) {}
void glutKeyboardUpFunc(void (*)(unsigned char, int, int)) {}
void glutMotionFunc(void (*)(int, int)) {}
void glutPassiveMotionFunc(void (*)(int, int)) {}
int glutGetModifiers() { return 0; }
int glutGet(int what) {
    if (what == GLUT_WINDOW_WIDTH || what == GLUT_WINDOW_HEIGHT) return __gl_window(what == GLUT_WINDOW_HEIGHT);
    return what == GLUT_SCREEN_WIDTH ? 1280 : what == GLUT_SCREEN_HEIGHT ? 720 : 0;
}
void glutLeaveMainLoop() { exit(0); }
void glutDestroyWindow(int) { exit(0); }
unsigned glGetError() { return 0; }
void glGetIntegerv(int what, int* values) {
    if (what != GL_VIEWPORT) __refuse("glGetIntegerv");
    values[0] = values[1] = 0, values[2] = __gl_window(0), values[3] = __gl_window(1);
}

// Submenus are laid flat in the one menu.
int glutCreateMenu(void (*chosen)(int)) { return __glut.menu = chosen, ++__glut.menuCount; }
void glutAddMenuEntry(const char* text, int value) { __glut.entries[__add_menu_entry(text)] = {__glut.menu, value}, ++__glut.entryCount; }
void glutAddSubMenu(const char*, int) {}
void glutAttachMenu(int) {}

void glutMainLoop() {
    if (__glut.reshape) __glut.reshape(__gl_window(0), __gl_window(1));
    if (!__glut.display) glutDisplayFunc(__glut.idle);
    for (__Event event;;) {
        if (__glut.needsDisplay && __glut.display) __glut.display();
        __glut.needsDisplay = false;
        if (!(__glut.mouse || __glut.keyboard || __glut.entryCount) || !__next_event(&event)) exit(0);

        const int x = __gl_mouse(event.x, event.y, 0), y = __gl_mouse(event.x, event.y, 1);
        const int button = event.kind == __LEFT ? GLUT_LEFT_BUTTON : GLUT_RIGHT_BUTTON;
        if (event.kind <= __RIGHT && __glut.mouse) __glut.mouse(button, GLUT_DOWN, x, y);
        if (event.kind <= __RIGHT && __glut.mouse) __glut.mouse(button, GLUT_UP, x, y);
        if (event.kind == __KEY && __glut.keyboard) __glut.keyboard(event.key, x, y);
        if (event.kind == __MENU && event.key < __glut.entryCount) __glut.entries[event.key].chosen(__glut.entries[event.key].value);
    }
}

void *GLUT_BITMAP_8_BY_13, *GLUT_BITMAP_9_BY_15, *GLUT_BITMAP_TIMES_ROMAN_10, *GLUT_BITMAP_TIMES_ROMAN_24;
void *GLUT_BITMAP_HELVETICA_10, *GLUT_BITMAP_HELVETICA_12, *GLUT_BITMAP_HELVETICA_18;
void glutBitmapString(void*, const void* text) { __gl_print((char*)text); }
void *GLUT_STROKE_ROMAN, *GLUT_STROKE_MONO_ROMAN;
void glutStrokeCharacter(void*, int) {}
void glutBitmapCharacter(void*, int letter) {
    char text[] = {(char)letter, 0};
    __gl_print(text);
}

int __gl_channels(int format, int type) {
    if ((format != GL_RGB && format != GL_RGBA) || (type != GL_FLOAT && type != GL_UNSIGNED_BYTE)) __refuse("GL_RGB, GL_RGBA: GL_FLOAT, GL_UNSIGNED_BYTE");
    return format == GL_RGB ? 3 : 4;
}
void glReadPixels(int left, int bottom, int width, int height, int format, int type, void* pixels) {
    const int channels = __gl_channels(format, type);
    double parts[4];
    for (int i = 0; i < width * height; ++i) {
        __gl_read(left + i % width, bottom + i / width, parts);
        for (int c = 0; c < channels; ++c) {
            if (type == GL_FLOAT) ((float*)pixels)[i * channels + c] = parts[c];
            if (type != GL_FLOAT) ((GLubyte*)pixels)[i * channels + c] = round(255 * parts[c]);
        }
    }
}
void __gl_draw_pixels(int width, int height, int channels, bool isFloat, const void* pixels);
void glDrawPixels(int width, int height, int format, int type, const void* pixels) {
    __gl_draw_pixels(width, height, __gl_channels(format, type), type == GL_FLOAT, pixels);
}
