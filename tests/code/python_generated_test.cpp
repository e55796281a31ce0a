#ifdef PIXELSTEP_PYTHON

#include "code/as_cpython.hpp"

namespace pixelstep::test {
namespace {

/// Writes programs of loops, branches, calls and containers over a few numbers.
class ProgramMaker {
public:
    explicit ProgramMaker(unsigned seed) : random_(seed) {}

    std::string make() {
        return "import math\n"
               "a, b, c = 3, -7, 2.5\nitems, table, seen = [1], {}, set()\n"
               "def f(a, b):\n    c = 1\n" +
               block(1, 1) + "    return a - b\n" + block(0, 3) + "print(a, b, c, items, table, seen)\n";
    }

private:
    std::string pick(std::initializer_list<const char*> choices) {
        return choices.begin()[random_.between(0, choices.size() - 1)];
    }
    std::string variable() { return pick({"a", "b", "c"}); }

    std::string expression(int depth) {
        if (depth == 0)
            return random_.between(0, 1) == 0 ? variable()
                                              : pick({"1", "2", "-3", "10", "0.1", "2.5", "1e3", "len(items)"});
        const std::string left = expression(depth - 1);
        const std::string right = expression(depth - 1);
        switch (random_.between(0, 5)) {
            case 0: return pick({"round", "int", "abs", "math.floor", "math.ceil", "float", "-"}) + "(" + left + ")";
            case 1: return pick({"min", "max", "math.copysign"}) + "(" + left + ", " + right + ")";
            case 2: return "(" + left + pick({" / ", " // ", " % "}) + "(" + right + " or 4))";
            default: return "(" + left + pick({" + ", " - ", " * "}) + right + ")";
        }
    }

    std::string simple(bool mayCall) {
        const std::string name = variable();
        const std::string value = expression(2);
        switch (random_.between(0, 6)) {
            case 0: return "items.append(" + value + "); items.sort(key=lambda v: int(v) % 3)";
            case 1: return "table[" + name + "] = table.pop(round(" + name + "), 0) + " + value;
            case 2: return "seen.add((int(" + name + "), " + value + "))";
            case 3:
                return "print(f'{" + value + ":" + pick({"", ".2f", "9", "+.3e", "g", ",", "<7", "08.1f"}) +
                       "}', round(" + name + ", 2))";
            case 4: return name + " = " + (mayCall ? "f" : "max") + "(" + value + ", b) % 1000";
            default: return name + pick({" = ", " += ", " -= "}) + value + " % 500";
        }
    }

    std::string block(int indent, int depth) {
        const std::string margin(4 * static_cast<std::size_t>(indent), ' ');
        std::string text;
        for (std::int64_t count = random_.between(2, 4); count > 0; --count) {
            const std::int64_t kind = depth > 0 ? random_.between(0, 3) : 3;
            if (kind == 0) {
                text += margin + "for i in range(" + pick({"3", "1, 6, 2", "4, 0, -1"}) + "):\n";
            } else if (kind == 1) {
                text += margin + "if " + variable();
                text += pick({" < ", " >= ", " != "});
                text += expression(1) + ":\n";
            }
            text += kind <= 1 ? block(indent + 1, depth - 1) : margin + simple(indent == 0) + "\n";
        }
        return text;
    }

    Random random_;
};

TEST(PythonAsCpython, GeneratedPrograms) {
    std::vector<std::string> programs;
    for (unsigned seed = 1; seed <= 150; ++seed) programs.push_back(ProgramMaker(seed).make());
    expectAsCpython(programs);
}

}  // namespace
}  // namespace pixelstep::test

#endif
