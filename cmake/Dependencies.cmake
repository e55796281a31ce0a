# Stops with the name of the Debian package to install unless `found` holds.
function(pixelstep_require found what package)
    if(NOT ${found})
        message(FATAL_ERROR "${what} was not found. On Debian and Ubuntu it is in the package ${package}; "
                            "scripts/run installs all that is needed.")
    endif()
endfunction()

# Makes the target third_party::<name> for a header-only library. <NAME>_INCLUDE_DIR overrides the search.
function(pixelstep_header_library name header package)
    string(TOUPPER "${name}_INCLUDE_DIR" folder)
    find_path(${folder} "${header}" PATH_SUFFIXES ${name})
    pixelstep_require(${folder} "${header}" ${package})
    add_library(third_party::${name} INTERFACE IMPORTED)
    target_include_directories(third_party::${name} INTERFACE "${${folder}}")
endfunction()

file(GLOB dependencies CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/third_party/*.cmake")
foreach(dependency IN LISTS dependencies)
    include("${dependency}")
endforeach()
