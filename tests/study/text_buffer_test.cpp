#include "study/code/text_buffer.hpp"

#include "study/code/syntax_colors.hpp"
#include "study/code/wrapped_rows.hpp"
#include "support/runs.hpp"

namespace pixelstep::test {
namespace {

using Motion = TextBuffer::Motion;

/// From text in which | is the caret, and ^ the other end of a selection.
TextBuffer bufferOf(std::string marked) {
    std::size_t caret = marked.find('|');
    marked.erase(caret, 1);
    const std::size_t anchor = marked.find('^');
    if (anchor != std::string::npos) marked.erase(anchor, 1);
    if (anchor < caret) --caret;
    TextBuffer buffer(marked);
    buffer.select({anchor != std::string::npos ? anchor : caret, caret});
    return buffer;
}

std::string markedTextOf(const TextBuffer& buffer) {
    const auto [begin, end] = buffer.selection();
    std::string marked = buffer.text();
    marked.insert(end, buffer.caret() == end ? "|" : "^");
    return begin == end ? marked : marked.insert(begin, buffer.caret() == begin ? "|" : "^");
}

template <class Action, class... Arguments>
std::string after(const std::string& marked, Action action, Arguments... arguments) {
    TextBuffer buffer = bufferOf(marked);
    (buffer.*action)(arguments...);
    return markedTextOf(buffer);
}

TEST(TextBuffer, TheCaretMovesByCharactersWordsAndLines) {
    EXPECT_EQ(after("直线|", &TextBuffer::move, Motion::Left, false), "直|线");
    EXPECT_EQ(after("|直线", &TextBuffer::move, Motion::Right, true), "^直|线");
    EXPECT_EQ(after("^ab|c", &TextBuffer::move, Motion::Left, false), "|abc");
    EXPECT_EQ(after("p += two_dy |", &TextBuffer::move, Motion::WordLeft, false), "p += |two_dy ");
    EXPECT_EQ(after("p| += 1", &TextBuffer::move, Motion::WordRight, false), "p +=| 1");
    EXPECT_EQ(after("a\n  bc|", &TextBuffer::move, Motion::LineStart, false), "a\n  |bc");
    EXPECT_EQ(after("a\n  |bc", &TextBuffer::move, Motion::LineStart, false), "a\n|  bc");
    EXPECT_EQ(after("a|b", &TextBuffer::moveLines, -1, false), "|ab");
    EXPECT_EQ(after("a|b", &TextBuffer::moveLines, 9, true), "a^b|");
}

TEST(TextBuffer, ColumnsCountTabsAndChineseAndSurviveAShortLine) {
    TextBuffer buffer = bufferOf("\t中|x\n\nabcdefgh");
    EXPECT_EQ(buffer.columnOf(buffer.caret()), 6);
    EXPECT_EQ(buffer.placeAt(0, 4.9), 1);
    EXPECT_EQ(buffer.placeAt(0, 5.1), 4);
    buffer.moveLines(1);
    buffer.moveLines(1);
    EXPECT_EQ(markedTextOf(buffer), "\t中x\n\nabcdef|gh");
}

TEST(TextBuffer, IndentationFollowsTheCodeAndItsOwnStyle) {
    EXPECT_EQ(after("  a;|", &TextBuffer::breakLine), "  a;\n  |");
    EXPECT_EQ(after("\tif (p) {|", &TextBuffer::breakLine), "\tif (p) {\n\t\t|");
    EXPECT_EQ(after("def f():|", &TextBuffer::breakLine), "def f():\n    |");
    EXPECT_EQ(after("  f() {|}", &TextBuffer::breakLine), "  f() {\n    |\n  }");
    EXPECT_EQ(after("{\n    a;\n    |", &TextBuffer::type, "}"), "{\n    a;\n}|");
    EXPECT_EQ(after("    a\n      |b", &TextBuffer::erase, Motion::Left), "    a\n    |b");
    EXPECT_EQ(after("a|b", &TextBuffer::indent, false), "a   |b");
    EXPECT_EQ(after("a^b\n\n  c\n|d", &TextBuffer::indent, false), "^  ab\n\n    c|\nd");
    EXPECT_EQ(after("\t\ta|b", &TextBuffer::indent, true), "\ta|b");
    EXPECT_EQ(after("a|b", &TextBuffer::indent, true), "a|b");
}

TEST(TextBuffer, PastedTextLosesWhatAWebPageOrWindowsAdded) {
    EXPECT_EQ(after("^old|", &TextBuffer::paste, "a\r\n\xc2\xa0z\rc"), "a\n z\nc|");
}

TEST(TextBuffer, UndoTakesBackAWordAtATimeAndBringsBackTheSelection) {
    TextBuffer buffer = bufferOf("^x|;");
    for (const char letter : std::string("int dx")) buffer.type(std::string(1, letter));
    buffer.undo();
    EXPECT_EQ(markedTextOf(buffer), "int |;");
    buffer.undo();
    EXPECT_EQ(markedTextOf(buffer), "^x|;");
    EXPECT_FALSE(buffer.canUndo());
    buffer.redo();
    buffer.type("y");
    EXPECT_EQ(markedTextOf(buffer), "int y|;");
    EXPECT_FALSE(buffer.canRedo());
}

TEST(TextBuffer, AnyEditsAreUndoneAndRedoneExactly) {
    const std::string start = "void f() {\n\t// 直线\n    x++;\n}\n";
    for (unsigned seed = 0; seed < 200; ++seed) {
        Random random(seed);
        TextBuffer buffer(start);
        for (int edit = 0; edit < 60; ++edit) {
            const auto motion = static_cast<Motion>(random.between(0, 7));
            const bool flag = random.between(0, 1) == 1;
            switch (random.between(0, 7)) {
                case 0: buffer.move(motion, flag); break;
                case 1: buffer.moveLines(random.between(-2, 2), flag); break;
                case 2: buffer.erase(motion); break;
                case 3: buffer.breakLine(); break;
                case 4: buffer.indent(flag); break;
                case 5: buffer.select(buffer.wordAt(buffer.caret())); break;
                default: buffer.type(std::array{"a", " ", "{", "}", "圆"}[random.between(0, 4)]);
            }
        }
        const std::string end = buffer.text();
        while (buffer.canUndo()) buffer.undo();
        ASSERT_EQ(buffer.text(), start) << "seed " << seed;
        while (buffer.canRedo()) buffer.redo();
        ASSERT_EQ(buffer.text(), end) << "seed " << seed;
    }
}

TEST(TextBuffer, ALineKeepsItsStatementThroughAnEdit) {
    EXPECT_EQ(lineAfterEdit("a\nb\nc\n", "a\n\nb\nc\n", 1), 2);
    EXPECT_EQ(lineAfterEdit("a\nb\nc\n", "a\n\nb\nc\n", 0), 0);
    EXPECT_EQ(lineAfterEdit("a\nb\nc\n", "a\nbb\nc\n", 1), 1);
    EXPECT_EQ(lineAfterEdit("a\nb\nc\n", "c\n", 2), 0);
}

std::string rowsOf(const std::string& text, std::size_t width) {
    const WrappedRows rows(TextBuffer(text), width);
    std::string shown;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const auto [begin, end] = rows[i].range;
        shown += std::string(rows[i].indent, '.') + text.substr(begin, end - begin) + "/";
    }
    return shown;
}

TEST(WrappedRows, ALineBreaksBetweenWordsAndGoesOnFurtherIn) {
    EXPECT_EQ(rowsOf("a\n\n  plot(x,yy + 1);", 10), "a//  plot(x,/....yy + /....1);/");
    EXPECT_EQ(rowsOf("  abcdefghijkl", 8), "  abcdef/....ghij/....kl/");
    EXPECT_EQ(rowsOf("//中点画线法", 9), "//中点画/..线法/");
}

TEST(WrappedRows, ACellLeadsToItsPlaceAndBackToItsRow) {
    const TextBuffer buffer("plot(x, yy + 1);\nz");
    const WrappedRows rows(buffer, 9);
    EXPECT_EQ(rows.placeAt(buffer, 0, 99), 7);
    EXPECT_EQ(rows.placeAt(buffer, 1, 0), 8);
    EXPECT_EQ(rows.placeAt(buffer, 1, 3.2), 9);
    EXPECT_EQ(rows.rowOf(8), 1);
    EXPECT_EQ(rows.placeAt(buffer, 99, 0), buffer.text().size());
}

/// A letter a byte: plain, keyword, number, text, comment, directive, function.
std::string colorsOf(std::string_view source, bool isPython) {
    std::string letters;
    for (const Syntax syntax : syntaxOf(source, isPython)) letters += ".kntcdf"[static_cast<std::size_t>(syntax)];
    return letters;
}

TEST(SyntaxColors, FollowEachLanguageAndOutliveHalfTypedCode) {
    EXPECT_EQ(colorsOf(R"(int x1=f(2.5f,"\"/*");//if)", false), "kkk....f.nnnn.tttttt..cccc");
    EXPECT_EQ(colorsOf("#include <a>\n#if x/*\n", false), "dddddddddddd.ddd..ccc");
    EXPECT_EQ(colorsOf("def a//2#c\n'''\nif", true), "kkk....nccctttttt");
    EXPECT_EQ(colorsOf("'a\nif'\\", false), "tttkktt");
}

}  // namespace
}  // namespace pixelstep::test
