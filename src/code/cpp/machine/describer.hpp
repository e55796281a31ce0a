#pragma once

#include <optional>
#include <utility>

#include "code/cpp/compile/types.hpp"
#include "code/cpp/machine/memory.hpp"
#include "code/watcher.hpp"

namespace pixelstep::code::cpp {

/// An object in memory.
struct Object {
    const Type* type = nullptr;
    Address address = 0;
};

/// Puts the program's values into words and tables. It never faults: what cannot be read is shown as not set.
class Describer {
public:
    /// A block as it was when it was read.
    struct Reading {
        Address address;
        std::uint32_t version;
    };

    explicit Describer(const Memory& memory) : memory_(memory) {}

    Shown scalar(const Type* type, Slot value, int depth = 0);
    Shown object(Object object, int depth = 0);
    /// Nothing unless it is an array, a container, or a pointer to several elements or to a linked list.
    std::optional<Table> table(Object object);
    std::optional<Table> tableAt(const Type* pointer, Address target);
    /// All the numbers in it, in order.
    void flatten(Object object, std::vector<double>& numbers);

    /// What has been read since this was last called. While none of it changes, no description does.
    std::vector<Reading> takeReadings() { return std::exchange(readings_, {}); }
    bool hasChanged(const std::vector<Reading>& readings) const;
    Slot read(Address address, Scalar scalar);

private:
    /// Some of the elements of an array, a container or a list.
    struct Sequence {
        const Type* element = nullptr;
        std::vector<Address> addresses{};
        std::size_t first = 0;
        std::size_t length = 0;
    };

    std::optional<Sequence> sequence(Object object, std::size_t most);
    std::optional<Sequence> container(Object object, std::size_t most);
    std::optional<Sequence> chain(const Type* node, Address head, std::size_t most);
    Sequence adjacent(const Type* element, Address first, std::int64_t count, std::size_t most) const;
    std::optional<Table> tabulate(const Sequence& sequence);
    std::optional<Table> buckets(Object object);
    std::string listed(const Sequence& sequence, const char* separator, int depth);
    std::string pointer(const Type* target, Address address, int depth);
    std::string quoted(Address address);
    Slot member(Object object, std::string_view name);

    const Memory& memory_;
    std::vector<Reading> readings_;
};

/// As it stands in a sentence.
std::string wordsOf(const Shown& value);

}  // namespace pixelstep::code::cpp
