#pragma once

#include <exception>
#include <new>
#include <string>
#include <utility>
#include <vector>

namespace pixelstep {

/// Something the user can put right. It carries the key of a message under `[error]` in assets/text and the
/// message's arguments, so that it is worded only when shown, in the reader's language.
class InputError : public std::exception {
public:
    explicit InputError(std::string key, std::vector<std::string> arguments = {})
        : key_(std::move(key)), arguments_(std::move(arguments)) {}

    const char* what() const noexcept override { return key_.c_str(); }
    const std::string& key() const { return key_; }
    const std::vector<std::string>& arguments() const { return arguments_; }

    /// Where the fault lies: a parameter's name, or a file and line. Empty if the message says it all.
    const std::string& place() const { return place_; }
    InputError at(const std::string& outerPlace) const {
        InputError placed = *this;
        placed.place_ = place_.empty() ? outerPlace : outerPlace + ": " + place_;
        return placed;
    }

private:
    std::string key_;
    std::vector<std::string> arguments_;
    std::string place_;
};

/// Does the work, and turns a lack of memory into an `InputError`: the input was too large.
template <class Work>
auto withinMemory(const Work& work) {
    try {
        return work();
    } catch (const std::bad_alloc&) {
        throw InputError("out-of-memory");
    }
}

}  // namespace pixelstep
