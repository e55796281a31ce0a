#pragma once

#include "study/mark/class_marking.hpp"
#include "text/language.hpp"

namespace pixelstep {

/// One page with no script: the tables, the commonest mistakes, and each student's picture, line and hints.
std::string classReportHtml(const std::vector<Submission>& submissions, Language language, int hints);
/// As CSV or HTML, by the file's ending. Throws an `InputError` for any other.
void writeClassReport(const std::string& path, const std::vector<Submission>& submissions, Language language,
                      int hints);
void checkReportName(const std::string& path);

}  // namespace pixelstep
