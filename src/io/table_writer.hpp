#pragma once

#include <cstdint>
#include <functional>
#include <iosfwd>
#include <string>
#include <vector>

namespace pixelstep {

enum class TableFormat : std::uint8_t { Text, Csv, Markdown, Latex };

/// A table whose rows are made as they are written, so that it need not fit in memory.
struct TableSource {
    std::vector<std::string> columns;
    std::size_t rowCount = 0;
    std::function<std::vector<std::string>(std::size_t)> row;
    bool alignLeft = false;
};

TableSource tableOf(std::vector<std::string> columns, std::vector<std::vector<std::string>> rows);

/// Cells stay plain text in every format: nothing in them is taken as markup or as a spreadsheet's formula.
void writeTable(std::ostream& out, const TableSource& table, TableFormat format);

}  // namespace pixelstep
