#include "subjects/grid.hpp"

#include "core/base/error.hpp"
#include "core/base/strings.hpp"
#include "core/base/unicode.hpp"
#include "core/describing/asset.hpp"
#include "core/pixels/framebuffer.hpp"

namespace pixelstep {
namespace {

Color colorOf(char letter, std::string_view row) {
    for (const GridSymbol& symbol : gridSymbols) {
        if (symbol.letter == (letter == ' ' ? '.' : letter)) return symbol.color;
    }
    throw InputError("grid.symbol", {excerpt(row)});
}

/// Rows such as "###/#.#/###", top row first, as a `Framebuffer`.
std::shared_ptr<const void> readGrid(const std::string& text) {
    const std::string plain = toLower(toPlainAscii(text));
    std::vector<std::string_view> rows;
    for (const std::string_view row : split(plain, "/\r\n")) {
        if (!trim(row).empty()) rows.push_back(trim(row));
    }
    if (rows.empty()) throw InputError("grid.empty");

    auto picture = std::make_shared<Framebuffer>(std::ssize(rows.front()), std::ssize(rows));
    for (std::int64_t i = 0; i < picture->height(); ++i) {
        std::int64_t x = 0;
        for (const char letter : rows[i]) picture->plot(x++, picture->height() - 1 - i, colorOf(letter, rows[i]));
        if (x != picture->width()) {
            throw InputError("grid.ragged",
                             {std::to_string(i + 1), std::to_string(x), std::to_string(picture->width())});
        }
    }
    return picture;
}

const AssetRegistration registration("grid", readGrid);

}  // namespace
}  // namespace pixelstep
