#include "study/classroom/lesson.hpp"

#include "core/error.hpp"
#include "core/numbers.hpp"
#include "core/strings.hpp"
#include "io/files.hpp"
#include "io/json_document.hpp"
#include "io/text_decoding.hpp"
#include "study/compare/sides.hpp"
#include "text/embedded.hpp"
#include "text/toml.hpp"

namespace pixelstep {
namespace {

constexpr int lessonVersion = 1;

/// The length of the string or comment that TOML text begins with.
std::size_t lengthOfQuoted(std::string_view text) {
    if (text[0] == '#') return std::min(text.find('\n'), text.size());
    const std::string mark(text.starts_with(std::string(3, text[0])) ? 3 : 1, text[0]);
    std::size_t at = mark.size();
    while (at < text.size() && !text.substr(at).starts_with(mark)) at += text[at] == '\\' && mark[0] == '"' ? 2 : 1;
    // A long string may end in quotes of its own.
    return std::min(mark.size() == 3 ? text.find_first_not_of(mark[0], at) : at + 1, text.size());
}

/// Each dot in a key nests a table, and toml++ would overflow the stack on a key without end.
bool hasEndlessKeys(std::string_view text) {
    constexpr int mostDots = 5000;
    int dots = 0;
    while (!text.empty()) {
        dots += text[0] == '.' ? 1 : 0;
        text.remove_prefix(text[0] == '"' || text[0] == '\'' || text[0] == '#' ? lengthOfQuoted(text) : 1);
    }
    return dots > mostDots;
}

class LessonReader {
public:
    LessonReader(const std::string& text, std::string path) : path_(std::move(path)) {
        if (hasEndlessKeys(text)) throw InputError("lesson.too-deep").at(path_);
        try {
            root_ = toml::parse(text);
        } catch (const toml::parse_error& error) {
            throw InputError("lesson.syntax", {std::string(error.description())})
                .at(placeInFile(path_, error.source().begin.line));
        }
    }

    /// All but the pages.
    Lesson cover() const {
        const toml::node& version = required(root_, "version");
        if (!version.is_integer() || version.value_or(0) < 1)
            fail(version, InputError("lesson.not-whole", {"version"}));
        if (version.value_or(std::int64_t{0}) > lessonVersion) {
            fail(version, InputError("newer-version", {std::to_string(version.value_or(std::int64_t{0})),
                                                       std::to_string(lessonVersion)}));
        }
        allowOnly(root_, {"version", "title", "summary", "page"});
        required(root_, "title");
        return {wording(root_, "title"), wording(root_, "summary"), {}};
    }

    Lesson whole() const {
        Lesson lesson = cover();
        const toml::node& pages = required(root_, "page");
        if (!pages.is_array_of_tables()) fail(pages, InputError("lesson.pages"));
        for (const toml::node& page : *pages.as_array()) lesson.pages.push_back(readPage(*page.as_table()));
        return lesson;
    }

private:
    [[noreturn]] void fail(const toml::node& node, const InputError& error) const {
        throw error.at(placeInFile(path_, node.source().begin.line));
    }

    /// Runs `read`, and places any error that it throws at a key's line.
    template <class Read>
    auto atKey(const toml::table& table, const char* key, Read read) const {
        try {
            return read();
        } catch (const InputError& error) {
            fail(table.contains(key) ? *table.get(key) : table, error);
        }
    }

    const toml::node& required(const toml::table& table, const char* key) const {
        if (!table.contains(key)) fail(table, InputError("lesson.missing", {key}));
        return *table.get(key);
    }

    void allowOnly(const toml::table& table, const std::vector<std::string>& keys) const {
        for (const auto& [key, node] : table) {
            if (std::find(keys.begin(), keys.end(), key.str()) != keys.end()) continue;
            fail(node, InputError("lesson.unknown-key", {excerpt(key.str()), nearestName(key.str(), keys)}));
        }
    }

    /// One string, or a list of them; none if the key is absent.
    std::vector<std::string> strings(const toml::table& table, const char* key) const {
        const toml::node* node = table.get(key);
        if (node == nullptr) return {};
        if (node->is_string()) return {node->value_or(std::string())};
        if (!node->is_array() || !node->is_homogeneous(toml::node_type::string))
            fail(*node, InputError("lesson.not-text", {key}));
        std::vector<std::string> all;
        for (const toml::node& element : *node->as_array()) all.push_back(element.value_or(std::string()));
        return all;
    }

    std::string text(const toml::table& table, const char* key) const { return join(strings(table, key), " "); }

    Wording wording(const toml::table& table, const char* key) const {
        const toml::table* both = table[key].as_table();
        if (both == nullptr) return Wording::of(text(table, key));
        allowOnly(*both, {"en", "zh"});
        return {{text(*both, "en"), text(*both, "zh")}};
    }

    /// A number, or "LINE N": the Nth step on a pseudocode line, which survives changes to the other lines.
    static std::int64_t stepOf(const toml::node_view<const toml::node> step, const Trace& trace) {
        if (!step.is_string()) {
            if (step && !step.is_integer()) throw InputError("lesson.not-whole", {"step"});
            return step.value_or(std::int64_t{0});
        }
        const std::string text = step.value_or(std::string()) + " 1";
        const std::vector<std::string_view> words = split(text);
        double wanted = words.size() > 1 ? parseNumber(words[1]).value_or(0) : 0;
        for (std::size_t i = 0; i < trace.steps.size(); ++i) {
            if ((trace.label(i) == words[0] || lineOf(trace.label(i)) == words[0]) && --wanted == 0)
                return static_cast<std::int64_t>(i);
        }
        throw InputError("lesson.no-such-step", {excerpt(step.value_or(std::string()))});
    }

    Lesson::Page readPage(const toml::table& page) const {
        allowOnly(page, {"title", "text", "question", "answer", "show", "input", "step", "by", "view"});
        required(page, "show");
        DemoWords words{strings(page, "show"), {}, "", ""};
        const std::vector<std::string> input =
            page["input"].is_array() ? strings(page, "input") : splitAssignments(text(page, "input"));
        const std::string by = text(page, "by");
        const std::string view = text(page, "view");

        // Each part is added in turn, so that a fault is reported at the line that brought it.
        Demo demo;
        const auto add = [&](const char* key, auto& part, const auto& value) {
            part = value;
            demo = atKey(page, key, [&] { return demoFrom(words, 0); });
        };
        add("show", words.by, "");
        add("input", words.input, input);
        add("by", words.by, by);
        add("view", words.view, view);
        Session first = atKey(page, "input",
                              [&] { return demo.isComparison() ? demo.comparison().sides().front() : demo.session(); });
        demo.step = atKey(page, "step", [&] { return stepOf(page["step"], first.trace()); });
        atKey(page, "step", [&] { first.seekNumbered(demo.step); });
        return {wording(page, "title"), wording(page, "text"), wording(page, "question"), wording(page, "answer"),
                demo};
    }

    std::string path_;
    toml::table root_;
};

/// JSON's strings and lists of strings are TOML's too.
std::string entry(const char* key, const Json& value) {
    return std::string(key) + " = " + value.dump(-1, ' ', false, Json::error_handler_t::replace) + "\n";
}

}  // namespace

const std::string& Wording::in(Language language) const {
    const auto index = static_cast<std::size_t>(language);
    return byLanguage[byLanguage[index].empty() ? 1 - index : index];
}

Lesson parseLesson(const std::string& text, const std::string& path) {
    return LessonReader(text, path).whole();
}

Lesson BuiltInLesson::load() const {
    return parseLesson(std::string(embeddedFile(embeddedAssets(), "lessons/" + name + ".toml")), name);
}

const std::vector<BuiltInLesson>& builtInLessons() {
    static const std::vector<BuiltInLesson> lessons = [] {
        std::vector<BuiltInLesson> found;
        for (const EmbeddedFile& file : embeddedAssets()) {
            if (!file.name.starts_with("lessons/")) continue;
            const Lesson cover = LessonReader(std::string(file.bytes), std::string(file.name)).cover();
            found.push_back({fromPath(toPath(file.name).stem()), cover.title, cover.summary});
        }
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
    const DemoWords words = wordsOf(page.demo);
    text += entry("show", words.algorithms) + entry("input", words.input) + entry("step", page.demo.step);
    if (!words.by.empty()) text += entry("by", words.by);
    if (!words.view.empty()) text += entry("view", words.view);

    parseLesson(text, path);  // A file that is not a lesson, or would not be one now, is left alone.
    writeFile(path, text);
}

}  // namespace pixelstep
