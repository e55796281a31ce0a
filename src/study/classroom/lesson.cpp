#include "study/classroom/lesson.hpp"

#include "core/base/strings.hpp"
#include "io/files.hpp"
#include "io/json_document.hpp"
#include "io/text_decoding.hpp"
#include "text/embedded.hpp"

namespace pixelstep {
namespace {

/// JSON's strings and lists of strings are TOML's too.
std::string entry(const std::string& key, const Json& value) {
    return key + " = " + value.dump(-1, ' ', false, Json::error_handler_t::replace) + "\n";
}

std::string entriesOf(const OwnCode& own) {
    std::string text;
    for (const auto& [key, value] : {std::pair{"name", own.name},
                                     {"as", own.job},
                                     {"function", own.function},
                                     {"wires", join(own.wires, " ")},
                                     {"stdin", own.typed},
                                     {"events", textOf(own.events)}}) {
        if (!value.empty()) text += entry(key, value);
    }
    for (const auto& [name, neighbour] : own.neighbours) text += entry("beside." + Json(name).dump(), neighbour);
    // As it is, for the teacher to edit, unless TOML would read it otherwise.
    const auto isControl = [](char letter) {
        return (letter >= 0 && letter < ' ' && letter != '\n' && letter != '\t') || letter == 0x7f;
    };
    const bool isPlain = own.text.find("'''") == std::string::npos && own.text.ends_with('\n') &&
                         std::none_of(own.text.begin(), own.text.end(), isControl);
    return text + (isPlain ? "code = '''\n" + own.text + "'''\n" : entry("code", own.text));
}

}  // namespace

const std::string& Wording::in(Language language) const {
    const auto index = static_cast<std::size_t>(language);
    return byLanguage[byLanguage[index].empty() ? 1 - index : index];
}

Lesson BuiltInLesson::load() const {
    return parseLesson(std::string(embeddedFile(embeddedAssets(), "lessons/" + name + ".toml")), name);
}

const std::vector<BuiltInLesson>& builtInLessons() {
    static const std::vector<BuiltInLesson> lessons = [] {
        std::vector<BuiltInLesson> found;
        for (const EmbeddedFile& file : embeddedAssets()) {
            if (!file.name.starts_with("lessons/")) continue;
            const Lesson cover = parseLessonCover(std::string(file.bytes), std::string(file.name));
            found.push_back({fromPath(toPath(file.name).stem()), cover.title, cover.summary});
        }
        // Each name begins with its number, and 10 comes after 9.
        std::stable_sort(found.begin(), found.end(), [](const BuiltInLesson& a, const BuiltInLesson& b) {
            return a.name.find('-') < b.name.find('-');
        });
        return found;
    }();
    return lessons;
}

void appendPage(const std::string& path, const Lesson::Page& page) {
    std::error_code ignored;
    std::string text = std::filesystem::exists(toPath(path), ignored)
                           ? readTextFile(path)
                           : entry("version", lessonVersion) + entry("title", fromPath(toPath(path).stem()));
    text += "\n[[page]]\n";
    for (const auto& [key, wording] :
         {std::pair{"title", page.title}, {"text", page.text}, {"question", page.question}, {"answer", page.answer}}) {
        if (!wording.empty()) text += entry(key, wording.in(Language::English));
    }
    const Demo& demo = page.cues.front();
    const DemoWords words = wordsOf(demo);
    text += entry("show", words.algorithms) + (words.input.empty() ? "" : entry("input", words.input)) +
            entry("step", demo.step);
    if (!words.by.empty()) text += entry("by", words.by);
    if (!words.view.empty()) text += entry("view", words.view);
    if (!words.stage.empty()) text += entry("stage", words.stage);
    if (words.code) text += entriesOf(*words.code);

    parseLesson(text, path);  // A file that is not a lesson, or would not be one now, is left alone.
    writeFile(path, text);
}

}  // namespace pixelstep
