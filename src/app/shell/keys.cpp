#include "app/shell/keys.hpp"

#include <GLFW/glfw3.h>

#include <string_view>

#include "core/base/unicode.hpp"

namespace pixelstep {
namespace {

static_assert(KeyPress::End == GLFW_KEY_END && KeyPress::F12 == GLFW_KEY_F12);

bool isDigit(int code) {
    return code >= '0' && code <= '9';
}

}  // namespace

int keyInLayout(int key, int scancode) {
    constexpr char32_t firstNotLatin = 0x370;
    const char* name = key > GLFW_KEY_SPACE && key < GLFW_KEY_ESCAPE ? glfwGetKeyName(key, scancode) : nullptr;
    std::string_view text = name != nullptr ? name : "";
    if (text.empty()) return key;
    const char32_t character = popCharacter(text);
    // A French keyboard needs Shift for its digits, and has its minus under the 6.
    if (character >= firstNotLatin || (isDigit(key) && character != '-')) return key;
    if (character > '~') return GLFW_KEY_WORLD_1;
    return static_cast<int>(character >= 'a' && character <= 'z' ? character - 'a' + 'A' : character);
}

std::optional<KeyPress> pressOfKey(int key, int modifiers) {
    KeyPress press{key, (modifiers & GLFW_MOD_SHIFT) != 0, (modifiers & (GLFW_MOD_CONTROL | GLFW_MOD_SUPER)) != 0};
    // Windows reports AltGr as Control and Alt, and a Polish ż is no undo.
    if (press.control && (modifiers & GLFW_MOD_ALT) != 0) return std::nullopt;
    if (key == GLFW_KEY_KP_ADD || key == '+') press.code = '=';
    if (key == GLFW_KEY_KP_SUBTRACT) press.code = '-';
    if (key == GLFW_KEY_KP_ENTER) press.code = KeyPress::Enter;
    const bool isSign = press.code == '=' || press.code == '-' || press.code == '/';
    return isSign && !press.control ? std::nullopt : std::optional(press);
}

std::optional<KeyPress> pressOfCharacter(char32_t character) {
    if (character == U'+' || character == U'=') return KeyPress{'='};
    if (character == U'-') return KeyPress{'-'};
    if (character == U'?' || character == U'/' || character == U'？') return KeyPress{'/'};
    return std::nullopt;
}

}  // namespace pixelstep
