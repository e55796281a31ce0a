#include "core/tracing/text_pool.hpp"

namespace pixelstep {
namespace {

/// A block begins with a name of its own, and that with a character which no pattern has.
constexpr char blockSign = '\x01';

}  // namespace

Value TextPool::keep(std::string_view text) {
    // A block never grows past what it reserved, so it never moves.
    if (blocks_.empty() || blocks_.back().size() + text.size() > blocks_.back().capacity()) {
        const std::size_t size = text.size() + (blocks_.empty() ? 4096 : 2 * blocks_.back().capacity());
        blocks_.push_back(blockSign + std::to_string(blocks_.size()) + '\0');
        blocks_.back().reserve(size);
    }
    std::string& block = blocks_.back();
    const Tag tag{block.data(), std::ssize(block), std::ssize(text)};
    block += text;
    return tag;
}

std::optional<std::string_view> TextPool::textOf(const Value& value) {
    const auto* tag = value.as<Tag>();
    if (tag == nullptr || tag->pattern[0] != blockSign) return std::nullopt;
    return std::string_view(tag->pattern + tag->first, static_cast<std::size_t>(tag->second));
}

}  // namespace pixelstep
