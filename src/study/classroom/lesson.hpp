#pragma once

#include <array>
#include <string>
#include <vector>

#include "study/classroom/demo.hpp"
#include "text/language.hpp"

namespace pixelstep {

/// A teacher's own text, in one language or both.
struct Wording {
    std::array<std::string, allLanguages.size()> byLanguage;

    /// The other language's, if this one has none.
    const std::string& in(Language language) const;
    bool empty() const { return byLanguage[0].empty() && byLanguage[1].empty(); }
    static Wording of(const std::string& text) { return {{text, text}}; }
};

/// Pages of short text, each over a live demo. docs/teaching.md describes the file.
struct Lesson {
    struct Page {
        Wording title;
        Wording text;
        Wording question;
        Wording answer;
        Demo demo;
    };

    Wording title;
    Wording summary;
    std::vector<Page> pages;
};

/// Runs every page, so that a mistake shows now and not in class. Throws an `InputError` placed at its line.
Lesson parseLesson(const std::string& text, const std::string& path);

/// The lessons of assets/lessons, in order. Listing them does not run their pages.
struct BuiltInLesson {
    std::string name;
    Wording title;
    Wording summary;

    Lesson load() const;
};
const std::vector<BuiltInLesson>& builtInLessons();

/// Adds a page at the end of a lesson file, which is made if it does not exist. The rest of its text, comments
/// included, stays as it is.
void appendPage(const std::string& path, const Lesson::Page& page);

}  // namespace pixelstep
