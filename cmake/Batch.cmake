# What makes the build quick. Most of a source's time goes on the standard library's templates, and in a batch they are
# made only once.

if(PIXELSTEP_BATCHES AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND NOT CMAKE_CROSSCOMPILING)
    set(PIXELSTEP_PRECOMPILES ON)
endif()
set(PIXELSTEP_COMMON_HEADERS algorithm array cmath deque functional map memory numbers numeric optional set span
                             unordered_map variant core/describing/algorithm.hpp core/describing/registry.hpp)

# Compiles a target's sources as one file for each folder, or for each list of folders in TOGETHER, such as "a b/c".
# In return their private names must differ, unless it ISOLATES them; see WriteBatch.cmake.
function(pixelstep_batch target)
    cmake_parse_arguments(ARG "ISOLATES" "" "TOGETHER" ${ARGN})
    if(NOT PIXELSTEP_BATCHES)
        return()
    endif()
    get_target_property(sources ${target} SOURCES)
    set(batches "")
    foreach(source IN LISTS sources)
        cmake_path(IS_PREFIX CMAKE_CURRENT_SOURCE_DIR "${source}" is_ours)
        set(has_own_flags OFF)
        foreach(property COMPILE_OPTIONS COMPILE_DEFINITIONS INCLUDE_DIRECTORIES)
            get_property(is_set SOURCE "${source}" PROPERTY ${property} SET)
            if(is_set)
                set(has_own_flags ON)
            endif()
        endforeach()
        if(NOT is_ours OR has_own_flags OR NOT source MATCHES "\\.cpp$")
            continue()
        endif()
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(RELATIVE_PATH folder)
        foreach(together IN LISTS ARG_TOGETHER)
            if(" ${together} " MATCHES " ${folder} ")
                string(REGEX MATCH "[^ ]+" folder "${together}")
            endif()
        endforeach()
        string(MAKE_C_IDENTIFIER "${folder}" batch)
        list(APPEND batches ${batch})
        list(APPEND sources_of_${batch} "${source}")
        set_property(SOURCE "${source}" PROPERTY HEADER_FILE_ONLY ON)
    endforeach()

    list(REMOVE_DUPLICATES batches)
    set(script "${PROJECT_SOURCE_DIR}/cmake/WriteBatch.cmake")
    # Or a batch would not be written until the layers below had been linked.
    set(CMAKE_ADD_CUSTOM_COMMAND_DEPENDS_EXPLICIT_ONLY ON)
    foreach(batch IN LISTS batches)
        set(file "${CMAKE_CURRENT_BINARY_DIR}/batches/${batch}.cpp")
        add_custom_command(
            OUTPUT "${file}"
            COMMAND "${CMAKE_COMMAND}" "-DBATCH=${file}" "-DROOT=${CMAKE_CURRENT_SOURCE_DIR}" -DISOLATES=${ARG_ISOLATES}
                    "-DSOURCES=${sources_of_${batch}}" -P "${script}"
            DEPENDS "${script}" ${sources_of_${batch}}
            VERBATIM)
        target_sources(${target} PRIVATE "${file}")
    endforeach()
endfunction()

# Makes the target `name`, which precompiles HEADERS, with the flags of LIKE, for the targets in FOR.
function(pixelstep_precompile name)
    cmake_parse_arguments(ARG "" "" "HEADERS;LIKE;FOR" ${ARGN})
    if(NOT PIXELSTEP_PRECOMPILES)
        return()
    endif()
    file(CONFIGURE OUTPUT "${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp" CONTENT "")
    add_library(${name} OBJECT "${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp")
    target_link_libraries(${name} PRIVATE ${ARG_LIKE})
    list(TRANSFORM ARG_HEADERS REPLACE "(.+)" "<\\1>")
    target_precompile_headers(${name} PRIVATE ${ARG_HEADERS})
    foreach(target IN LISTS ARG_FOR)
        target_precompile_headers(${target} REUSE_FROM ${name})
        # Without it, ccache cannot tell that the header was used.
        target_compile_options(${target} PRIVATE $<$<COMPILE_LANGUAGE:CXX>:-fpch-preprocess>)
        get_target_property(sources ${target} SOURCES)
        list(FILTER sources INCLUDE REGEX "\\.c$|/embedded/")
        set_property(SOURCE ${sources} PROPERTY SKIP_PRECOMPILE_HEADERS ON)
    endforeach()
endfunction()

# Where GCC builds a release, optimises TARGETS, and the BATCHES of other targets, for size. The time that GCC takes goes
# with the amount of code that it writes, so -Os is quicker than -O1 and even -Og.
function(pixelstep_optimise_for_size)
    cmake_parse_arguments(ARG "" "" "TARGETS;BATCHES" ${ARGN})
    if(NOT PIXELSTEP_PRECOMPILES)
        return()
    endif()
    # These passes take a third of GCC's time, and serve loops and arithmetic, of which such code has little.
    set(passes thread-jumps tree-vrp schedule-insns2 gcse expensive-optimizations ipa-icf tree-pre code-hoisting ipa-cp
               ipa-sra ipa-vrp ipa-bit-cp tree-dominator-opts tree-loop-optimize tree-pta crossjumping rerun-cse-after-loop
               tree-tail-merge partial-inlining ipa-modref dse store-merging tree-vectorize peephole2
               inline-functions-called-once)
    list(TRANSFORM passes PREPEND -fno-)
    # Below -O2, GCC cannot see that an empty std::optional is never read.
    set(flags "$<$<CONFIG:Release>:-Os;${passes};-Wno-maybe-uninitialized>")
    foreach(target IN LISTS ARG_TARGETS)
        target_compile_options(${target} PRIVATE "${flags}")
    endforeach()
    list(TRANSFORM ARG_BATCHES REPLACE "(.+)" "${CMAKE_CURRENT_BINARY_DIR}/batches/\\1.cpp")
    set_property(SOURCE ${ARG_BATCHES} APPEND PROPERTY COMPILE_OPTIONS "${flags}")
    # A precompiled header serves only its own level.
    set_property(SOURCE ${ARG_BATCHES} PROPERTY SKIP_PRECOMPILE_HEADERS ON)
endfunction()
