# Run by Embed.cmake: writes STEM.cpp from the NAME=PATH entries in STEM.list.
file(READ "${STEM}.list" entries)
string(STRIP "${entries}" entries)
set(output "${STEM}.cpp.part")
file(WRITE "${output}" "#include \"text/embedded.hpp\"\nnamespace pixelstep {\n"
                       "std::span<const EmbeddedFile> ${FUNCTION}() {\nstatic const EmbeddedFile files[] = {\n")
foreach(entry IN LISTS entries)
    string(REGEX MATCH "^([^=]+)=(.*)$" entry "${entry}")
    set(name "${CMAKE_MATCH_1}")
    file(READ "${CMAKE_MATCH_2}" hex HEX)
    string(LENGTH "${hex}" digits)
    math(EXPR size "${digits} / 2")
    # Eight bytes a match is several times faster than one; the last few go singly.
    math(EXPR bulk "${digits} / 16 * 16")
    string(SUBSTRING "${hex}" 0 ${bulk} head)
    string(SUBSTRING "${hex}" ${bulk} -1 tail)
    string(REGEX REPLACE "(..)(..)(..)(..)(..)(..)(..)(..)"
           "\\\\x\\1\\\\x\\2\\\\x\\3\\\\x\\4\\\\x\\5\\\\x\\6\\\\x\\7\\\\x\\8" head "${head}")
    string(REGEX REPLACE "(..)" "\\\\x\\1" tail "${tail}")
    file(APPEND "${output}" "{\"${name}\", {\"${head}${tail}\", ${size}}},\n")
endforeach()
file(APPEND "${output}" "};\nreturn files;\n}\n}\n")
file(RENAME "${output}" "${STEM}.cpp")
