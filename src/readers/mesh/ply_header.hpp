#pragma once

#include "readers/mesh/mesh_files.hpp"

namespace pixelstep::space::ply {

struct NumberType {
    enum class Kind : std::uint8_t { Signed, Unsigned, Real };

    Kind kind = Kind::Real;
    unsigned size = 0;  ///< In bytes.
};

struct Property {
    std::string name;  ///< In lower case.
    NumberType type;
    std::optional<NumberType> countType;  ///< If it is a list.
};

/// A table: `count` records, each with a value for each property.
struct Element {
    std::string name;
    std::uint64_t count = 0;
    std::vector<Property> properties{};

    /// The place of the first property with one of these names that is a list, or is not.
    std::optional<std::size_t> find(std::initializer_list<std::string_view> names, bool isList = false) const;
};

struct Header {
    enum class Coding : std::uint8_t { Text, LittleEndian, BigEndian };

    Coding coding = Coding::Text;
    std::vector<Element> elements;
};

/// Reads up to and including "end_header".
Header readHeader(LineReader& lines);

}  // namespace pixelstep::space::ply
