#pragma once

#include <fstream>

#include "code/python_support.hpp"
#include "code/watcher.hpp"
#include "support/command.hpp"
#include "support/paths.hpp"

namespace pixelstep::test {

inline constexpr const char* typed = "3 4\n(1, 2*3)\n";

/// Runs each of the programs, which are divided by form feeds, and prints its status after its output.
inline constexpr const char* referee = R"py(
import io, sys
sys.stdout.reconfigure(encoding='utf-8')
for program in open(sys.argv[1], encoding='utf-8').read().split('\f')[1:]:
    sys.stdin, sys.stderr, status = io.StringIO(open(sys.argv[2]).read()), io.StringIO(), 0
    try:
        exec(program, {'__name__': '__main__'})
    except SystemExit as end:
        status = end.code
    except Exception:
        status = 1
    print('status', status, end='\f')
)py";

class Onlooker final : public code::Watcher {
    void enter(std::string_view /*function*/, int /*callLine*/) override {}
    void leave() override {}
    void show(Scope /*scope*/, std::string_view /*name*/, const code::Shown& /*value*/) override {}
    void show(Scope /*scope*/, std::string_view /*name*/, const code::Table& /*table*/) override {}
    void forget(Scope /*scope*/, std::string_view /*name*/) override {}
    void step(const code::Step& /*step*/) override {}
};

/// Each program must print here what it prints under python3, and end with the same status, watched or not.
inline void expectAsCpython(const std::vector<std::string>& programs) {
    const ScratchFolder folder;
    std::string all;
    for (const std::string& program : programs) all += '\f' + program;
    std::ofstream(folder / "programs") << all;
    std::ofstream(folder / "typed") << typed;
    std::ofstream(folder / "referee.py") << referee;
    const CommandResult reference = shell("cd '" + folder / "" + "' && python3 referee.py programs typed");
    ASSERT_EQ(reference.status, 0) << reference.out;

    std::istringstream outputs(reference.out);
    Onlooker onlooker;
    for (const std::string& program : programs) {
        std::string expected;
        std::getline(outputs, expected, '\f');
        const PythonRun silent(program, {.typed = typed});
        const PythonRun watched(program, {.typed = typed, .watcher = &onlooker});
        EXPECT_EQ(silent.stage.console.printed() + "status " + std::to_string(silent.ending.status), expected)
            << program << "\n"
            << silent.output();
        EXPECT_TRUE(!silent.ending.problem || silent.ending.problem->blame == code::Problem::Blame::Program) << program;
        EXPECT_EQ(watched.output(), silent.output()) << program;
        EXPECT_EQ(watched.ending.steps, silent.ending.steps) << program;
    }
}

}  // namespace pixelstep::test
