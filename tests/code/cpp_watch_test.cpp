// What a C++ run tells its watcher.

#include <gtest/gtest.h>

#include <sstream>

#include "support/cpp_run.hpp"

namespace pixelstep::test {
namespace {

std::string spelt(const code::Shown& value) {
    std::ostringstream text;
    std::visit(
        [&](const auto& content) {
            if constexpr (std::is_same_v<decltype(content), const std::monostate&>) {
                text << '?';
            } else {
                text << content;
            }
        },
        value);
    return text.str();
}

/// Keeps each sentence, and the variables as they stand at the last step.
struct Diary final : code::Watcher {
    using Variables = std::map<std::string, std::string>;
    std::vector<std::string> sentences;
    std::vector<Variables> calls;
    Variables globals;
    Variables last;
    std::string entered;

    explicit Diary(const std::string& text) { EXPECT_EQ(CppRun(text, {.watcher = this}).problem(), ""); }
    Variables& in(Scope scope) { return scope == Scope::Global ? globals : calls.back(); }

    void enter(std::string_view function, int callLine) override {
        calls.emplace_back();
        entered += std::string(function) + "@" + std::to_string(callLine) + " ";
    }
    void leave() override { calls.pop_back(); }
    void forget(Scope scope, std::string_view name) override { in(scope).erase(std::string(name)); }
    void show(Scope scope, std::string_view name, const code::Shown& value) override {
        in(scope)[std::string(name)] = spelt(value);
    }
    void show(Scope scope, std::string_view name, const code::Table& table) override {
        std::string& text = in(scope)[std::string(name)] =
            table.firstRow > 0 ? std::to_string(table.firstRow) + "+" : "";
        for (const std::string& column : table.columns) text += column + " ";
        for (const auto& row : table.rows) {
            text += "|";
            for (const code::Shown& cell : row) text += " " + spelt(cell);
        }
    }
    void step(const code::Step& step) override {
        std::ostringstream text;
        text << step.worked << (step.outcome.empty() ? "" : " → " + step.outcome);
        for (const code::Step::Loss& loss : step.losses)
            text << " [" << loss.operation << ": " << loss.exact << " to " << loss.kept << "]";
        sentences.push_back(text.str());
        last = calls.back();
    }
};

std::string lastSentence(const std::string& statement) {
    return Diary(
               "struct P { int x, y; }; const int K = 4; int main() { int p = 0, dx = 8, dy = -4, a[] = {5, 6}, i = 1; "
               "float y = 2.5f; P q = {1, 2}; " +
               statement + " }")
        .sentences.back();
}

TEST(CppSentences, HaveTheValuesPutIn) {
    EXPECT_EQ(lastSentence("p=p+2*dy-dx;"), "p = 0 + 2 * (-4) - 8 → -16");
    EXPECT_EQ(lastSentence("p += 2 * dx;"), "p = 0 + 2 * 8 → 16");
    EXPECT_EQ(lastSentence("dx -= i + 1;"), "dx = 8 - (1 + 1) → 6");
    EXPECT_EQ(lastSentence("q.x++;"), "q.x = 1 + 1 → 2");
    EXPECT_EQ(lastSentence("a[i] = a[i - 1] + K;"), "a[1] = 5 + 4 → 9");
    EXPECT_EQ(lastSentence("P* next = NULL; while (next);"), "next != NULL → false");
    EXPECT_EQ(lastSentence("p = dx;"), "p = 8");
    EXPECT_EQ(lastSentence("if (p < 0 && dx > 0) p = 1;"), "0 < 0 && dx > 0 → false");
    EXPECT_EQ(lastSentence("putpixel(q.x + i, dy, WHITE);"), "putpixel(1 + 1, -4, WHITE)");
    EXPECT_EQ(lastSentence("y += 0.1f;"), "y = 2.5 + 0.1f → 2.6");
}

TEST(CppSentences, SayWhenAFractionIsLost) {
    EXPECT_EQ(lastSentence("float m = dy / dx;"), "m = -4 / 8 → 0.0 [-4 / 8: -0.5 to 0]");
    EXPECT_EQ(lastSentence("putpixel(0, y, 1);"), "putpixel(0, 2.5, 1) [: 2.5 to 2]");
    EXPECT_EQ(lastSentence("p = dx / 2 + (y + 0.5);"), "p = 8 / 2 + (2.5 + 0.5) → 7");
}

TEST(CppSentences, FollowCallsAndLoops) {
    const Diary diary("int half(int n) {\n return n / 2;\n}\nint main() {\n for (int i = 0; i < 1; i++) half(6);\n}");
    EXPECT_EQ(diary.sentences,
              (std::vector<std::string>{"main()", "i = 0", "0 < 1 → true", "half(n = 6)", "return 6 / 2 → 3", "half(6)",
                                        "i = 0 + 1 → 1", "1 < 1 → false"}));
    EXPECT_EQ(diary.entered, "main@0 half@5 ");
}

TEST(CppVariables, AreThoseInScope) {
    const Diary diary(
        "int g = 1; struct P { int x; float y; }; int main() { int unset; P p = {1, 0.1f}; { int inner = 2; g = inner; "
        "} bool done = true; char c = 'a'; std::string s = \"hi\"; int* at = &g; }");
    EXPECT_EQ(diary.last, (Diary::Variables{{"unset", "?"},
                                            {"p.x", "1"},
                                            {"p.y", "0.1"},
                                            {"done", "true"},
                                            {"c", "'a'"},
                                            {"s", "\"hi\""},
                                            {"at", "→ 2"}}));
    EXPECT_EQ(diary.globals, (Diary::Variables{{"g", "2"}}));
}

TEST(CppVariables, ListsAndArraysAreTables) {
    const Diary diary(R"(struct Edge { int ymax; float x; Edge* next; };
        Edge* net[480];
        int main() {
            Edge* aet = net[300] = new Edge{3, 1.5, new Edge{4, 2, NULL}};
            int grid[2][2] = {{1, 2}, {3, 4}}, half[9]; half[0] = 7;
            std::vector<std::pair<int, int>> v = {{1, 2}};
            std::map<int, int> m; m[5] = 6;
            std::map<int, std::vector<std::pair<int, int>>> buckets; buckets[2]; buckets[7] = v;
            std::stack<int> s; for (int i = 0; i < 102; i++) s.push(i);
            aet->next->x += 0.25;
        })");
    EXPECT_EQ(diary.last.at("aet"), "ymax x | 3 1.5| 4 2.25");
    EXPECT_EQ(diary.globals.at("net"), "[i] ymax x | 300 3 1.5| 300 4 2.25");
    EXPECT_EQ(diary.last.at("buckets"), "key first second | 7 1 2");
    EXPECT_EQ(diary.last.at("grid"), "[0] [1] | 1 2| 3 4");
    EXPECT_EQ(diary.last.at("half"), "int | 7");
    EXPECT_EQ(diary.last.at("v"), "first second | 1 2");
    EXPECT_EQ(diary.last.at("m"), "first second | 5 6");
    EXPECT_TRUE(diary.last.at("s").starts_with("2+int | 2| 3|") && diary.last.at("s").ends_with("| 101"))
        << diary.last.at("s");
}

}  // namespace
}  // namespace pixelstep::test
