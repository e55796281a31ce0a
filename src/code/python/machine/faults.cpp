// Turns exceptions into `Problem`s, and tells the program's faults from what MicroPython lacks.

#include <algorithm>
#include <cctype>

#include "code/python/machine/heap.hpp"
#include "code/python/machine/run.hpp"
#include "core/base/strings.hpp"

namespace pixelstep::code::python {
namespace {

/// What CPython's built-in types have and ours do not.
constexpr std::string_view missingAttributes =
    " _asdict _field_defaults _fields _make _replace as_integer_ratio bit_count casefold conjugate denominator"
    " expandtabs format_map fromhex hex imag isascii isidentifier isprintable istitle maketrans mro numerator real"
    " translate with_traceback ";

bool contains(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

bool isWordOf(std::string_view words, std::string_view word) {
    for (std::size_t at = words.find(word); at != std::string_view::npos && !word.empty();
         at = words.find(word, at + 1)) {
        if (words[at - 1] == ' ' && words[at + word.size()] == ' ') return true;
    }
    return false;
}

/// Such as `x` of "name 'x' isn't defined".
std::string_view firstQuoted(std::string_view message) {
    const std::size_t start = message.find('\'') + 1;
    return message.substr(start, message.find('\'', start) - start);
}

std::string_view lastQuoted(std::string_view message) {
    const std::size_t end = message.rfind('\'');
    if (end == std::string_view::npos || end == 0) return message;
    const std::size_t start = message.rfind('\'', end - 1) + 1;
    return message.substr(start, end - start);
}

std::string_view messageOf(Object exception) {
    const Object first = mp_obj_exception_get_value(exception);
    return isText(first) ? textOf(first) : "";
}

bool isMissingName(std::string_view name) {
    const bool isOfOpenGl = name.starts_with("GL") || name.starts_with("glu") ||
                            (name.starts_with("gl") && name.size() > 2 && name[2] >= 'A' && name[2] <= 'Z');
    return run().lacksNames || isOfOpenGl || name.starts_with("__") || (name.ends_with("Error") && name.size() > 5);
}

/// What the exception shows that we lack, or nothing if CPython would have raised it too.
std::string_view whatIsLacking(Object exception) {
    const mp_obj_type_t* type = mp_obj_get_type(exception);
    if (mp_obj_is_instance_type(type) || (!run().frames.empty() && run().frames.back().statement->keyword() == "raise"))
        return {};
    const std::string_view message = messageOf(exception);
    if (type == &mp_type_NotImplementedError) return message.empty() ? "this operation" : message;
    if (type == &mp_type_NameError && contains(message, "isn't defined") && isMissingName(firstQuoted(message))) {
        return firstQuoted(message);
    }
    if (type == &mp_type_AttributeError && contains(message, "has no attribute")) {
        const std::string_view name = lastQuoted(message);
        const bool isOfFunction = message.starts_with("'function'") || message.starts_with("'closure'");
        if (isOfFunction || name.starts_with("__") || isWordOf(missingAttributes, name)) return name;
    }
    const bool isKeywordRefused = contains(message, "keyword argument") && !contains(message, "multiple");
    if (type == &mp_type_TypeError && isKeywordRefused && run().lastCalledLibrary) return message;
    if (type == &mp_type_OverflowError && contains(message, "machine word")) return "an integer this large, here";
    return {};
}

/// Programs that check their input often print this one.
void rewordAsCpython(Object exception) {
    constexpr std::string_view ours = "invalid syntax for integer";
    const std::string_view message = messageOf(exception);
    if (!message.starts_with(ours)) return;
    const Object reworded =
        mp_binary_op(MP_BINARY_OP_ADD, newText("invalid literal for int()"), newText(message.substr(ours.size())));
    static_cast<mp_obj_exception_t*>(exception)->args = static_cast<mp_obj_tuple_t*>(newTuple({reworded}));
}

Problem problemFor(std::string_view type, std::string_view message) {
    const auto problem = [](const char* key, std::vector<std::string> arguments = {}) {
        return Problem{key, std::move(arguments), run().raisedLine};
    };
    if (type == "ZeroDivisionError") return problem("division-by-zero.python");
    if (type == "IndexError") return problem("bounds.python", {excerpt(message)});
    if (type == "RecursionError") {
        return problem("endless-recursion.python",
                       {std::string(run().deepestFunction), std::to_string(run().recursionLimit)});
    }
    if (type == "NameError" && contains(message, "before assignment")) return problem("unset.python");
    if (type == "NameError" && contains(message, "isn't defined"))
        return problem("unknown-name.python", {std::string(firstQuoted(message))});
    if (type == "AttributeError" && message.starts_with("'NoneType'"))
        return problem("pointer.none", {std::string(lastQuoted(message))});
    if (type == "TypeError" && (contains(message, "float to int") || contains(message, "integers, not float")))
        return problem("exception.whole");
    const std::size_t longest = 200;
    std::string shown = message.size() > longest ? excerpt(message) : std::string(message);
    return problem("exception", {std::string(type) + (message.empty() ? "" : ": ") + shown});
}

std::string_view lineOf(std::string_view text, int line) {
    for (; line > 1 && contains(text, "\n"); --line) text.remove_prefix(text.find('\n') + 1);
    return trim(text.substr(0, text.find('\n')));
}

}  // namespace

void stopAtLimit(const char* key, std::int64_t limit) {
    guarded([&] { fail(key, {std::to_string(limit)}); });
    abortRun();
}

void stopUnsupported(std::string_view what, const char* key) {
    guarded([&] { throw Problem{key, {std::string(what.substr(0, 200))}, 0, Problem::Blame::Unsupported}; });
    abortRun();
}

void stopRecursion() {
    const std::size_t depth = run().frames.size();
    // With few of the student's calls running, it is data or a lambda that is nested so deeply.
    if (depth < 100) guarded([] { fail("endless-recursion.data"); });
    guarded([&] { fail("endless-recursion", {std::string(run().deepestFunction), std::to_string(depth)}); });
    abortRun();
}

// Called for each frame that an exception passes through, before any handler runs.
extern "C" void pixelstep_raised(Object exception) {
#ifdef __EMSCRIPTEN__
    pixelstep_charge(1500);  // A longjmp is an exception of JavaScript's there.
#else
    pixelstep_charge(200);
#endif
    if (exception == roots.lastRaised) return;
    roots.lastRaised = exception;
    run().raisedLine = run().line();
    if (isA(exception, mp_type_RuntimeError) && messageOf(exception) == "pystack exhausted") stopRecursion();
    if (isA(exception, mp_type_ValueError)) rewordAsCpython(exception);
    const std::string_view lacking = whatIsLacking(exception);
    if (!lacking.empty() && !run().isPreparing) stopUnsupported(lacking);
}

void stopWithException(Object exception) {
    const int line = run().raisedLine;
    const std::string_view message = textOf(call(builtin("str"), {exception}));
    run().raisedLine = line;
    guarded([&] { throw problemFor(mp_obj_get_type_str(exception), message); });
    abortRun();
}

void stopWithSyntaxError(Object exception, const Listing& listing, std::string_view text) {
    std::size_t count = 0;
    std::size_t* traceback = nullptr;
    mp_obj_exception_get_traceback(exception, &count, &traceback);
    const std::size_t listed = std::min(count >= 3 ? traceback[1] : 1, listing.lines.size());
    const int line = listed > 0 ? listing.lines[listed - 1] : 1;
    const std::string_view message = messageOf(exception);
    guarded([&] {
        const bool isLack =
            !mp_obj_exception_match(exception, &mp_type_SyntaxError) || message.starts_with("*x must be");
        if (isLack) refuse(excerpt(lineOf(text, line)), line);
        fail("syntax", {excerpt(lineOf(text, line))}, line);
    });
    abortRun();
}

}  // namespace pixelstep::code::python
