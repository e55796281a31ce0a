#include "study/code/wrapped_rows.hpp"

#include <algorithm>

#include "core/base/unicode.hpp"

namespace pixelstep {

WrappedRows::WrappedRows(const TextBuffer& buffer, std::size_t width) {
    for (std::size_t line = 0; line < buffer.lineCount(); ++line)
        addLine(buffer, line, std::max<std::size_t>(width, 8));
}

void WrappedRows::addLine(const TextBuffer& buffer, std::size_t line, std::size_t width) {
    const TextBuffer::Range whole = buffer.lineRange(line);
    const std::string_view text = std::string_view(buffer.text()).substr(0, whole.end);
    const std::size_t firstWord = std::min(text.find_first_not_of(" \t", whole.begin), whole.end);
    const std::size_t hanging = std::min(buffer.columnOf(firstWord) + 2, width / 2);

    Row row{line, {whole.begin, whole.begin}};
    Row atBreak = row;
    for (std::string_view rest = text.substr(whole.begin); !rest.empty();) {
        const char32_t character = popCharacter(rest);
        const std::size_t next = TextBuffer::columnAfter(character, row.endColumn);
        const bool isSpace = character == U' ' || character == U'\t';
        // The last space of a row may hang over its edge.
        if (row.cellOf(next) > width + (isSpace ? 1 : 0) && !row.range.empty()) {
            const bool hasBreak =
                atBreak.range.end > std::max(row.range.begin, firstWord) && hanging + next - atBreak.endColumn <= width;
            Row& full = rows_.emplace_back(hasBreak ? atBreak : row);
            full.endsLine = false;
            row = {line, {full.range.end, row.range.end}, full.endColumn, row.endColumn, hanging};
        }
        row.range.end = whole.end - rest.size();
        row.endColumn = next;
        if (isSpace || character == U',' || character == U';' || isWide(character)) atBreak = row;
    }
    rows_.push_back(row);
}

std::size_t WrappedRows::rowOf(std::size_t place) const {
    const auto hasBegun = [&](const Row& row) { return row.range.begin <= place; };
    return std::partition_point(rows_.begin(), rows_.end(), hasBegun) - rows_.begin() - 1;
}

std::size_t WrappedRows::placeAt(const TextBuffer& buffer, std::size_t row, double cell) const {
    if (row >= size()) return buffer.text().size();
    const Row& at = rows_[row];
    // The end of a row that is continued is the start of the next.
    const double last = static_cast<double>(at.endColumn - at.firstColumn) - (at.endsLine ? 0 : 1.01);
    const double within = std::max(0.0, std::min(cell - static_cast<double>(at.indent), last));
    return buffer.placeAt(at.line, static_cast<double>(at.firstColumn) + within);
}

}  // namespace pixelstep
