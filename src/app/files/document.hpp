#pragma once

#include <string>
#include <variant>

#include "board/command_file.hpp"
#include "board/drawing.hpp"
#include "io/source_file.hpp"
#include "study/classroom/demo.hpp"
#include "study/classroom/lesson.hpp"
#include "study/mark/submission.hpp"

namespace pixelstep {

struct DrawingFile {
    Drawing drawing;
    std::string path;
};

/// A student's program, and where in its run to open it.
struct CodeFile {
    Demo demo;
    std::string path{};  ///< Empty if it came in a demo or was pasted.
    SourceFormat format{};
};

/// A folder of programs, which may have been marked already.
struct ClassWork {
    std::vector<Submission> submissions;
};

/// Text that is nothing else, and so may be what a student's program printed.
struct PrintedText {
    std::string text;
};

/// Whatever the window can be asked to open. A mesh or an image becomes a demo of the algorithm that shows it.
using Document = std::variant<Demo, Lesson, DrawingFile, CommandFile, CodeFile, ClassWork, PrintedText>;

/// Tells what a file is from its content, and else from its name. Throws an `InputError` that names the file.
Document readDocument(const std::string& path, CommandFile::Options options = {});

/// A marked file on its smallest failing case, at the step where it first goes wrong. Any other, as it is.
CodeFile codeFileAtFault(const std::string& path, const Marking& marking);

}  // namespace pixelstep
