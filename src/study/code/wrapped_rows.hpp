#pragma once

#include "study/code/text_buffer.hpp"

namespace pixelstep {

/// A buffer's lines, cut into rows of a given width so that no statement is out of sight. A line breaks after a
/// space or a comma where it can, and goes on a little further in than it began.
class WrappedRows {
public:
    struct Row {
        std::size_t line = 0;
        TextBuffer::Range range{};
        std::size_t firstColumn = 0;  ///< Within its line.
        std::size_t endColumn = 0;
        std::size_t indent = 0;  ///< The cell in which it begins.
        bool endsLine = true;

        std::size_t cellOf(std::size_t column) const { return indent + column - firstColumn; }
    };

    WrappedRows() = default;
    WrappedRows(const TextBuffer& buffer, std::size_t width);

    std::size_t size() const { return rows_.size(); }
    const Row& operator[](std::size_t index) const { return rows_[index]; }
    std::size_t rowOf(std::size_t place) const;
    /// The place that is nearest to a cell of a row.
    std::size_t placeAt(const TextBuffer& buffer, std::size_t row, double cell) const;

private:
    void addLine(const TextBuffer& buffer, std::size_t line, std::size_t width);

    std::vector<Row> rows_;
};

}  // namespace pixelstep
