#include "io/table_writer.hpp"

#include <algorithm>
#include <cstdint>
#include <ostream>

#include "core/base/numbers.hpp"
#include "core/base/strings.hpp"
#include "core/base/unicode.hpp"
#include "io/latex.hpp"
#include "text/wrap.hpp"

namespace pixelstep {
namespace {

using Cells = std::vector<std::string>;

std::string csvCell(std::string_view text) {
    // A spreadsheet reads a number only with the ASCII minus.
    if (std::string plain = toPlainAscii(text); parseNumber(plain)) return plain;
    // It would also run "=…" as a formula, and turn "1/3" into a date; a leading space keeps both as text.
    const bool looksLikeDate = !text.empty() && text.find_first_not_of("0123456789/") == std::string_view::npos;
    std::string cell = text.find_first_of("=+-@\t") == 0 || looksLikeDate ? " " : "";
    for (const char letter : text) cell.append(letter == '"' ? 2 : 1, letter);
    return cell.find_first_of(",\"\r\n") == std::string::npos ? cell : '"' + cell + '"';
}

std::string markdownCell(std::string_view text) {
    std::string cell;
    for (const char letter : text) {
        if (std::string_view("\\|*_`[]<&$~").find(letter) != std::string_view::npos) cell += '\\';
        cell += letter == '\n' ? ' ' : letter;
    }
    return cell;
}

struct Markup {
    std::string (*escape)(std::string_view);
    const char* rowStart;
    const char* between;
    const char* rowEnd;

    void write(std::ostream& out, Cells cells) const {
        for (std::string& cell : cells) cell = escape(cell);
        out << rowStart << join(cells, between) << rowEnd;
    }
    void writeRows(std::ostream& out, const TableSource& table) const {
        for (std::size_t i = 0; i < table.rowCount && out; ++i) write(out, table.row(i));
    }
};

void writeAligned(std::ostream& out, const TableSource& table) {
    // Widths come from an even sample, which keeps a huge table to one pass.
    std::vector<int> widths;
    const auto measure = [&](const Cells& cells) {
        widths.resize(std::max(widths.size(), cells.size()));
        for (std::size_t i = 0; i < cells.size(); ++i) widths[i] = std::max(widths[i], terminalWidth(cells[i]));
    };
    measure(table.columns);
    for (std::size_t i = 0; i < table.rowCount; i += table.rowCount / 500 + 1) measure(table.row(i));

    const auto write = [&](const Cells& cells) {
        measure(cells);
        std::string line;
        for (std::size_t i = 0; i < cells.size(); ++i) {
            const std::string padding(widths[i] - terminalWidth(cells[i]), ' ');
            line += "  " + (table.alignLeft ? cells[i] + padding : padding + cells[i]);
        }
        out << line.substr(0, line.find_last_not_of(' ') + 1) << '\n';
    };
    if (!table.columns.empty()) write(table.columns);
    for (std::size_t i = 0; i < table.rowCount && out; ++i) write(table.row(i));
}

}  // namespace

TableSource tableOf(Cells columns, std::vector<Cells> rows) {
    const std::size_t count = rows.size();
    return {std::move(columns), count, [all = std::move(rows)](std::size_t i) { return all[i]; }, true};
}

void writeTable(std::ostream& out, const TableSource& table, TableFormat format) {
    if (format == TableFormat::Text) {
        writeAligned(out, table);
    } else if (format == TableFormat::Csv) {
        const Markup csv{csvCell, "", ",", "\r\n"};
        csv.write(out, table.columns);
        csv.writeRows(out, table);
    } else if (format == TableFormat::Markdown) {
        const Markup markdown{markdownCell, "| ", " | ", " |\n"};
        markdown.write(out, table.columns);
        markdown.write(out, Cells(table.columns.size(), table.alignLeft ? "---" : "---:"));
        markdown.writeRows(out, table);
    } else {
        const Markup latex{latexText, "", " & ", " \\\\\n"};
        out << "\\begin{tabular}{" << std::string(table.columns.size(), table.alignLeft ? 'l' : 'r') << "}\n\\hline\n";
        latex.write(out, table.columns);
        out << "\\hline\n";
        latex.writeRows(out, table);
        out << "\\hline\n\\end{tabular}\n";
    }
}

}  // namespace pixelstep
