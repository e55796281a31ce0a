#include "core/base/limits.hpp"

#include "core/base/error.hpp"

namespace pixelstep::limits {

void refuse(const char* name, std::int64_t limit) {
    std::string digits = std::to_string(limit);
    if (digits.size() > 4) {
        for (auto at = static_cast<int>(digits.size()) - 3; at > 0; at -= 3) digits.insert(at, ",");
    }
    throw InputError(std::string("limit.") + name, {digits});
}

}  // namespace pixelstep::limits
