// MicroPython's collector is made for a few kilobytes. Here it is told where to search and when to collect, so that
// it is quick with a hundred megabytes too.

#include "code/python/machine/heap.hpp"

#include <algorithm>
#include <array>
#include <memory>

#include "code/python/machine/run.hpp"

namespace pixelstep::code::python {

Roots roots;

namespace {

constexpr std::size_t heapBytes = limits::memoryMegabytes << 20U;
constexpr std::size_t stackBytes = 8 * sizeof(Object) << 20U;
constexpr std::size_t leastBetweenCollections = 2 << 20U;
constexpr std::size_t blockBytes = MICROPY_BYTES_PER_GC_BLOCK;
constexpr std::size_t blocksPerTableByte = 4;

struct Allocator {
    std::size_t cursor = 0;  ///< The search for room goes on from here, and not from the first hole.
    std::size_t sinceCollection = 0;
    std::size_t untilCollection = leastBetweenCollections;
    /// A new object may be held only in a register that the collector cannot see, as under WebAssembly.
    std::array<void*, 32> newest{};
    std::size_t newestCount = 0;
    /// Measuring a block walks all of it, and `stack += …` asks for a little more room at every turn.
    struct Measured {
        const void* block = nullptr;
        std::size_t bytes = 0;
    };
    std::array<Measured, 4> measured{};
    std::size_t measuredCount = 0;
};

/// Pages that are never touched take no memory.
byte* memory() {
    static const std::unique_ptr<byte[]> bytes(new byte[heapBytes + stackBytes]);
    return bytes.get();
}

Allocator allocator;
std::size_t highestBlock = 0;

mp_state_mem_area_t& area() {
    return MP_STATE_MEM(area);
}

std::size_t usedTableBytes(std::size_t lastBlock) {
    return std::min(lastBlock / blocksPerTableByte + 1, area().gc_alloc_table_byte_len);
}

[[noreturn]] void stopForMemory() {
    stopAtLimit("limit.memory", limits::memoryMegabytes);
}

std::size_t bytesOf(const void* block) {
    constexpr std::size_t leastRemembered = 1024;
    for (const Allocator::Measured& known : allocator.measured) {
        if (known.block == block) return known.bytes;
    }
    const std::size_t bytes = gc_nbytes(block);
    pixelstep_charge(static_cast<std::int64_t>(bytes / blockBytes));
    if (bytes >= leastRemembered)
        allocator.measured[allocator.measuredCount++ % allocator.measured.size()] = {block, bytes};
    return bytes;
}

void forgetSizeOf(const void* block) {
    for (Allocator::Measured& known : allocator.measured) {
        if (known.block == block) known = {};
    }
}

void beforeAllocating(std::size_t bytes) {
    if (bytes >= heapBytes) stopForMemory();
    pixelstep_charge(40 + static_cast<std::int64_t>(bytes));
    allocator.sinceCollection += bytes + blockBytes / 2;
    if (allocator.sinceCollection > allocator.untilCollection) gc_collect();
    area().gc_last_free_atb_index = allocator.cursor;
}

void* afterAllocating(void* block, std::size_t bytes) {
    if (block == nullptr) stopForMemory();
    forgetSizeOf(block);
    const std::size_t lastBlock = (static_cast<byte*>(block) + bytes - 1 - area().gc_pool_start) / blockBytes;
    allocator.cursor = std::max(allocator.cursor, lastBlock / blocksPerTableByte);
    highestBlock = std::max(highestBlock, lastBlock);
    return allocator.newest[allocator.newestCount++ % allocator.newest.size()] = block;
}

template <class Holder>
void markFrom(Holder& holder) {
    gc_collect_root(reinterpret_cast<void**>(&holder), sizeof holder / sizeof(void*));
}

[[gnu::noinline]] void markFromStack() {
    void* here = nullptr;
    gc_collect_root(&here, (MP_STATE_THREAD(stack_top) - reinterpret_cast<char*>(&here)) / sizeof(void*));
}

}  // namespace

struct Snapshot {
    mp_state_ctx_t state;
    Roots roots;
    Allocator allocator;
    std::vector<byte> table;
    std::vector<byte> pool;
};

void startAfresh() {
    std::memset(&mp_state_ctx.vm, 0, sizeof mp_state_ctx.vm);
    nlr_set_abort(MP_STATE_THREAD(nlr_top));
    roots = {};
    allocator = {};
    highestBlock = 0;
    gc_init(memory(), memory() + heapBytes);
    mp_pystack_init(memory() + heapBytes, memory() + heapBytes + stackBytes);
    mp_init();
}

void takeSnapshot(std::shared_ptr<const Snapshot>& snapshot) {
    gc_collect();
    guarded([&] {
        const byte* table = area().gc_alloc_table_start;
        const byte* pool = area().gc_pool_start;
        const auto taken = std::make_shared<Snapshot>(Snapshot{{},
                                                               roots,
                                                               allocator,
                                                               {table, table + usedTableBytes(highestBlock)},
                                                               {pool, pool + (highestBlock + 1) * blockBytes}});
        std::memcpy(&taken->state, &mp_state_ctx, sizeof mp_state_ctx);
        snapshot = taken;
    });
}

void restoreSnapshot(const Snapshot& snapshot) {
    // The stack and the landing places are this run's.
    nlr_buf_t* const landing = MP_STATE_THREAD(nlr_top);
    char* const stackTop = MP_STATE_THREAD(stack_top);
    std::memcpy(&mp_state_ctx, &snapshot.state, sizeof mp_state_ctx);
    MP_STATE_THREAD(nlr_top) = nlr_get_abort() = landing;
    MP_STATE_THREAD(stack_top) = stackTop;

    std::memset(area().gc_alloc_table_start, 0, usedTableBytes(highestBlock));
    std::copy(snapshot.table.begin(), snapshot.table.end(), area().gc_alloc_table_start);
    std::copy(snapshot.pool.begin(), snapshot.pool.end(), area().gc_pool_start);
    highestBlock = snapshot.pool.size() / blockBytes - 1;
    roots = snapshot.roots;
    allocator = snapshot.allocator;
}

extern "C" void gc_collect() {
#ifndef __EMSCRIPTEN__
    __builtin_unwind_init();  // Puts the registers on the stack.
#endif
    // When a long list overflows the collector's stack, it searches the whole table, of which little is in use.
    const std::size_t tableBytes = std::exchange(area().gc_alloc_table_byte_len, usedTableBytes(highestBlock));
    gc_collect_start();
    markFrom(roots);
    markFrom(allocator.newest);
    markFromStack();
    gc_collect_end();
    area().gc_alloc_table_byte_len = tableBytes;

    // Waiting until as much again has been allocated keeps the cost of collecting in proportion.
    const byte* table = area().gc_alloc_table_start;
    const std::size_t scanned = usedTableBytes(highestBlock);
    const std::size_t live = (scanned - std::count(table, table + scanned, 0)) * blocksPerTableByte * blockBytes;
    const std::size_t stack = MP_STATE_THREAD(pystack_cur) - MP_STATE_THREAD(pystack_start);
    allocator.untilCollection = std::max(leastBetweenCollections, live + stack);
    // A heap this full would spend all its time collecting.
    if (allocator.sinceCollection < heapBytes / 16 && live > heapBytes / 8 * 7) stopForMemory();
    allocator.sinceCollection = 0;
    allocator.cursor = 0;
}

extern "C" void* pixelstep_allocate(std::size_t bytes, unsigned flags) {
    if (bytes == 0) return nullptr;
    beforeAllocating(bytes);
    return afterAllocating(gc_alloc(bytes, flags), bytes);
}

extern "C" void* pixelstep_reallocate(void* block, std::size_t bytes, bool mayMove) {
    if (block == nullptr) return mayMove ? pixelstep_allocate(bytes, 0) : nullptr;
    if (bytes == 0) return gc_realloc(block, 0, false);
    const std::size_t held = bytesOf(block);
    if (bytes <= held && bytes >= held / 2) return block;
    forgetSizeOf(block);
    if (!mayMove) return bytes <= held ? gc_realloc(block, bytes, false) : nullptr;

    // Strings grow by a few bytes at a time.
    if (bytes > held) bytes = std::max(bytes, held + held / 2);
    void* const moved = pixelstep_allocate(bytes, 0);
    std::memcpy(moved, block, std::min(held, bytes));
    gc_free(block);
    return moved;
}

}  // namespace pixelstep::code::python
