#include "code/cpp/machine/memory.hpp"

#include <algorithm>
#include <utility>

#include "code/problem.hpp"

namespace pixelstep::code::cpp {
namespace {

constexpr std::int64_t mostBytes = limits::memoryMegabytes << 20U;
/// What a block costs besides its bytes. It also keeps their number within a handle's index.
constexpr std::int64_t blockOverhead = 64;
/// A freed block keeps a buffer up to this size, for the next to use.
constexpr std::uint32_t smallBlock = 64;

[[noreturn]] void exhaust() {
    fail("limit.memory", {std::to_string(limits::memoryMegabytes)});
}

}  // namespace

void fault(const char* key) {
    throw Fault{key};
}

void fault(const char* key, std::int64_t first, std::int64_t second) {
    throw Fault{key, {std::to_string(first), std::to_string(second)}};
}

// Block 0 is never live, so null and the fields of a null pointer fault.
Memory::Memory() : blocks_(1) {}

void Memory::charge(std::int64_t bytes) {
    if (bytes > mostBytes - used_) exhaust();
    used_ += bytes;
}

Address Memory::allocate(std::int64_t size, Life life) {
    if (size < 0 || size > mostBytes) exhaust();
    charge(size + blockOverhead);
    if (spare_.empty()) {
        spare_.push_back(static_cast<std::uint32_t>(blocks_.size()));
        blocks_.emplace_back().handle = spare_.back();
    }
    Block& block = blocks_[spare_.back()];
    spare_.pop_back();
    block.size = static_cast<std::uint32_t>(size);
    if (block.size > block.capacity || !block.bytes) {
        block.capacity = std::max(block.size, 16U);
        block.bytes = std::make_unique<std::uint8_t[]>(2 * std::size_t{block.capacity});
    } else {
        std::memset(block.bytes.get() + block.size, 0, block.size);
    }
    block.life = life;
    block.handle += 1U << indexBits;
    return Address{block.handle} << 32U | middle;
}

Address Memory::allocateStatic(std::int64_t size) {
    const Address address = allocate(size, Life::Static);
    fill(address, 0, size);
    return address;
}

Address Memory::allocateText(const std::string& text) {
    const Address address = allocate(std::ssize(text) + 1, Life::Static);
    storeText(address, text);
    return address;
}

Address Memory::allocateFunction(Function& function) {
    const Address address = allocate(0, Life::Static);
    functions_[address] = &function;
    return address;
}

void Memory::grow(Address address, std::int64_t size) {
    if (find(address) == nullptr) explain(address);
    Block& block = blocks_[handleOf(address) & indexMask];
    if (size <= block.size) return;
    charge(size - block.size);
    auto bytes = std::make_unique<std::uint8_t[]>(2 * static_cast<std::size_t>(size));
    std::memcpy(bytes.get(), block.bytes.get(), block.size);
    std::memcpy(bytes.get() + size, block.bytes.get() + block.size, block.size);
    block.bytes = std::move(bytes);
    block.size = block.capacity = static_cast<std::uint32_t>(size);
}

void Memory::release(Address address, Life life) {
    if (find(address) == nullptr) explain(address);
    if (find(address)->life != life || offsetOf(address) != 0) fault("pointer.not-allocated");
    const std::uint32_t index = handleOf(address) & indexMask;
    Block& block = blocks_[index];
    block.life = Life::Freed;
    used_ -= std::exchange(block.size, 0) + blockOverhead;
    if (block.capacity > smallBlock) block.bytes.reset();
    // An index whose count of uses is spent is retired, so that an old pointer never names a new block.
    const bool isSpent = block.handle >> indexBits == UINT32_MAX >> indexBits;
    if (isSpent) return charge(blockOverhead);
    spare_.push_back(index);
}

void Memory::explain(Address address) const {
    const std::uint32_t index = handleOf(address) & indexMask;
    if (address == unset.bits) fault("unset");
    if (address < 4096) fault("pointer.null");
    if (index == 0 || index >= blocks_.size() || handleOf(address) > blocks_[index].handle) fault("pointer.wild");
    if (find(address) == nullptr) fault("pointer.freed");
    // A copy may begin inside the block, and run over its end.
    const auto offset = static_cast<std::int32_t>(offsetOf(address));
    fault("bounds.block", offset < 0 ? offset : std::max<std::int64_t>(offset, blocks_[index].size),
          blocks_[index].size);
}

Slot Memory::peek(Address address, Scalar scalar) const {
    const auto size = static_cast<std::int64_t>(sizeOf(scalar));
    if (bytesFrom(address) < size) return unset;
    const Block& block = *find(address);
    const std::uint8_t* notes = block.bytes.get() + block.size + offsetOf(address);
    return std::count(notes, notes + size, 1) == size ? load(address, scalar) : unset;
}

std::int64_t Memory::bytesFrom(Address address) const {
    const Block* block = find(address);
    return block == nullptr || offsetOf(address) > block->size ? 0 : block->size - offsetOf(address);
}

Function& Memory::functionAt(Address address) const {
    const auto found = functions_.find(address);
    if (found == functions_.end()) fault(address == 0 ? "pointer.null" : "pointer.wild");
    return *found->second;
}

void Memory::copy(Address to, Address from, std::int64_t size) {
    if (size == 0) return;
    const Block& source = reach(from, size);
    const auto [data, notes] = writable(to, size);
    std::memmove(data, source.bytes.get() + offsetOf(from), size);
    std::memmove(notes, source.bytes.get() + source.size + offsetOf(from), size);
}

void Memory::fill(Address address, std::uint8_t value, std::int64_t size) {
    if (size == 0) return;
    const auto [data, notes] = writable(address, size);
    std::memset(data, value, size);
    std::memset(notes, 1, size);
}

void Memory::forget(Address address, std::int64_t size) {
    if (size == 0) return;
    std::memset(writable(address, size).second, 0, size);
}

std::string Memory::text(Address address) const {
    std::string text;
    for (char letter = read<char>(address); letter != 0; letter = read<char>(++address)) text += letter;
    return text;
}

void Memory::storeText(Address address, const std::string& text) {
    if (find(address) != nullptr && bytesFrom(address) <= std::ssize(text))
        fault("bounds.text", std::ssize(text) + 1, bytesFrom(address));
    const auto [data, notes] = writable(address, text.size() + 1);
    std::memcpy(data, text.c_str(), text.size() + 1);
    std::memset(notes, 1, text.size() + 1);
}

}  // namespace pixelstep::code::cpp
