// libFuzzer's entry. scripts/fuzz names the reader in PIXELSTEP_READER.

#include <cstdint>
#include <cstdlib>

#include "fuzz/targets.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer calls it by this name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const char* const reader = std::getenv("PIXELSTEP_READER");
    pixelstep::test::feed(reader != nullptr ? reader : "parameters", std::string(data, data + size));
    return 0;
}
