#pragma once

#include <map>
#include <memory>

#include "code/cpp/machine/slot.hpp"

namespace pixelstep::code::cpp {

struct Function;

/// A pointer's value. Its upper half names a block, and its lower half is a place in that block, so every access can
/// be checked. The place is counted from the middle of its range, which lets pointers compare as plain numbers.
using Address = std::uint64_t;

/// The program's memory: one block for each variable or allocation, with a note for each byte of whether it was set.
class Memory {
public:
    enum class Life : std::uint8_t { Freed, Static, Scoped, Heap };

    struct Block {
        std::unique_ptr<std::uint8_t[]> bytes{};  ///< `size` bytes of data, then as many notes.
        std::uint32_t size = 0;
        std::uint32_t capacity = 0;
        std::uint32_t handle = 0;   ///< Its index, and above that how often the index has been used.
        std::uint32_t version = 0;  ///< Changes with each write.
        Life life = Life::Freed;
    };

    Memory();

    /// Its bytes are unset.
    Address allocate(std::int64_t size, Life life);
    /// Its bytes are zero.
    Address allocateStatic(std::int64_t size);
    Address allocateText(const std::string& text);
    Address allocateFunction(Function& function);
    /// Makes a block larger. Pointers into it stay good, which no real memory can promise.
    void grow(Address address, std::int64_t size);
    /// Faults unless this is the start of a live block of that life.
    void release(Address address, Life life);
    /// Counts memory that the program uses outside its blocks.
    void charge(std::int64_t bytes);

    Slot load(Address address, Scalar scalar) const;
    void store(Address address, Scalar scalar, Slot value);
    /// `unset` for whatever `load` would fault on.
    Slot peek(Address address, Scalar scalar) const;
    void copy(Address to, Address from, std::int64_t size);
    void fill(Address address, std::uint8_t value, std::int64_t size);
    void forget(Address address, std::int64_t size);
    std::string text(Address address) const;
    void storeText(Address address, const std::string& text);

    /// Null unless the address is in a live block.
    const Block* find(Address address) const {
        const std::uint32_t index = handleOf(address) & indexMask;
        const bool isLive =
            index < blocks_.size() && blocks_[index].handle == handleOf(address) && blocks_[index].life != Life::Freed;
        return isLive ? &blocks_[index] : nullptr;
    }
    /// The bytes from the address to its block's end.
    std::int64_t bytesFrom(Address address) const;
    Function& functionAt(Address address) const;

    static std::uint32_t handleOf(Address address) { return static_cast<std::uint32_t>(address >> 32U); }
    static std::uint32_t offsetOf(Address address) { return static_cast<std::uint32_t>(address) - middle; }

private:
    static constexpr std::uint32_t middle = 1U << 31U;
    static constexpr std::uint32_t indexBits = 21;
    static constexpr std::uint32_t indexMask = (1U << indexBits) - 1;

    [[gnu::always_inline]] const Block& reach(Address address, std::uint64_t size) const {
        const std::uint32_t index = handleOf(address) & indexMask;
        if (index >= blocks_.size()) explain(address);
        // A freed block has no size, so nothing in it can be reached.
        const Block& block = blocks_[index];
        if (block.handle != handleOf(address) || size > block.size || offsetOf(address) + size > block.size)
            explain(address);
        return block;
    }
    /// The bytes to be written, whose notes lie `block.size` further on.
    [[gnu::always_inline]] std::pair<std::uint8_t*, std::uint8_t*> writable(Address address, std::uint64_t size) {
        reach(address, size);
        Block& block = blocks_[handleOf(address) & indexMask];
        ++block.version;
        std::uint8_t* data = block.bytes.get() + offsetOf(address);
        return {data, data + block.size};
    }
    [[noreturn]] void explain(Address address) const;

    template <class Number>
    Number read(Address address) const {
        const Block& block = reach(address, sizeof(Number));
        const std::uint8_t* data = block.bytes.get() + offsetOf(address);
        if (std::memcmp(data + block.size, "\1\1\1\1\1\1\1\1", sizeof(Number)) != 0) fault("unset");
        Number number;
        std::memcpy(&number, data, sizeof number);
        return number;
    }
    template <class Number>
    void write(Address address, Number number) {
        const auto [data, notes] = writable(address, sizeof number);
        std::memcpy(data, &number, sizeof number);
        std::memset(notes, 1, sizeof number);
    }

    std::vector<Block> blocks_;
    std::vector<std::uint32_t> spare_;
    std::map<Address, Function*> functions_;
    std::int64_t used_ = 0;
};

[[gnu::always_inline]] inline Slot Memory::load(Address address, Scalar scalar) const {
    switch (scalar) {
        case Scalar::I8: return Slot::whole(read<std::int8_t>(address));
        case Scalar::U8: return Slot::whole(read<std::uint8_t>(address));
        case Scalar::I16: return Slot::whole(read<std::int16_t>(address));
        case Scalar::U16: return Slot::whole(read<std::uint16_t>(address));
        case Scalar::I32: return Slot::whole(read<std::int32_t>(address));
        case Scalar::U32: return Slot::whole(read<std::uint32_t>(address));
        case Scalar::F32: return Slot::real(read<float>(address));
        default: return {read<std::uint64_t>(address)};
    }
}

[[gnu::always_inline]] inline void Memory::store(Address address, Scalar scalar, Slot value) {
    if (scalar == Scalar::F32) return write(address, static_cast<float>(value.real()));
    switch (sizeOf(scalar)) {
        case 1: return write(address, static_cast<std::uint8_t>(value.bits));
        case 2: return write(address, static_cast<std::uint16_t>(value.bits));
        case 4: return write(address, static_cast<std::uint32_t>(value.bits));
        default: return write(address, value.bits);
    }
}

}  // namespace pixelstep::code::cpp
