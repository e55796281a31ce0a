#pragma once

#include <map>
#include <string>

namespace pixelstep::test {

/// Gives some bytes to one of our readers, and uses what it makes of them as the program would.
/// Returns the message that the user would see, or nothing if the bytes were accepted. Any exception is a fault.
std::string feed(const std::string& reader, const std::string& bytes);

/// The readers, by the names of their folders in tests/fuzz/inputs.
const std::map<std::string, void (*)(const std::string& bytes)>& fuzzedReaders();

}  // namespace pixelstep::test
