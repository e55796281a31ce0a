#include "subjects/chain.hpp"

#include "core/base/error.hpp"
#include "core/base/limits.hpp"
#include "core/base/strings.hpp"
#include "core/base/unicode.hpp"
#include "core/describing/asset.hpp"

namespace pixelstep {
namespace {

/// Digits from 0 to 7, which spaces or commas may separate, as `chain::Codes`.
std::shared_ptr<const void> readChain(const std::string& text) {
    constexpr std::size_t mostCodes = 20'000;
    auto codes = std::make_shared<chain::Codes>();
    for (const char letter : toPlainAscii(text)) {
        if (letter == ',' || whitespace.find(letter) != std::string_view::npos) continue;
        if (letter < '0' || letter > '7')
            throw InputError("chain.code", {std::to_string(codes->size() + 1), excerpt(text)});
        if (codes->size() == mostCodes) limits::refuse("codes", mostCodes);
        codes->push_back(letter - '0');
    }
    if (codes->empty()) throw InputError("chain.empty");
    return codes;
}

const AssetRegistration registration("chain", readChain);

}  // namespace
}  // namespace pixelstep
