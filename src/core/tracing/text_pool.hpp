#pragma once

#include <deque>
#include <optional>
#include <string>

#include "core/tracing/value.hpp"

namespace pixelstep {

/// Holds text that a run makes up as it goes, which a `Value` cannot own. The value is a `Tag` that names one of a
/// few blocks and a place in it, so a trace has few literals to tell apart however many texts there are.
class TextPool {
public:
    /// The value is good for as long as the pool lives.
    Value keep(std::string_view text);
    /// Nothing if the value is not from a pool.
    static std::optional<std::string_view> textOf(const Value& value);

private:
    std::deque<std::string> blocks_;
};

}  // namespace pixelstep
