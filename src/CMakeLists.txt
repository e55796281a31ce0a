# One library a folder. A folder can call only those that it USES, or the link fails.

pixelstep_layer(core STATIC)
if(EMSCRIPTEN)
    set(platforms web posix)
elseif(WIN32)
    set(platforms windows desktop)
else()
    set(platforms linux posix desktop)
endif()
pixelstep_layer(platform STATIC FOLDERS ${platforms})

# subjects/ holds only headers.

# Nothing refers to an algorithm by name, so a static library's linker would leave them all out.
pixelstep_layer(algorithms OBJECT USES core PRIVATE third_party::glm)
target_include_directories(pixelstep_algorithms PRIVATE "${PIXELSTEP_RELEASED_HEADERS}")

pixelstep_layer(text STATIC USES core PRIVATE third_party::toml fmt::fmt)
pixelstep_embed_folder(pixelstep_text embeddedAssets assets)

pixelstep_layer(view STATIC USES core text)

pixelstep_layer(io STATIC USES core text platform PRIVATE third_party::json fmt::fmt stb_image)

# Each interpreter is added by its own folder, where its parser was found.
pixelstep_layer(code STATIC USES core text FOLDERS code stage job)
file(GLOB interpreters CONFIGURE_DEPENDS code/*/interpreter.cmake)
foreach(interpreter IN LISTS interpreters)
    include("${interpreter}")
endforeach()

pixelstep_layer(study STATIC USES core text io code platform PRIVATE third_party::json third_party::toml third_party::muparser)

pixelstep_layer(board STATIC USES core io PRIVATE third_party::json)

# Like the algorithms, the readers of asset parameters register themselves.
pixelstep_layer(readers OBJECT USES core io PRIVATE third_party::glm third_party::muparser tiny_obj_loader)

pixelstep_layer(export STATIC USES view study io PRIVATE third_party::stb third_party::giflib)
pixelstep_embed(pixelstep_export embeddedFonts ${PIXELSTEP_FONTS})

pixelstep_layer(app STATIC USES view study io board export PRIVATE third_party::json dear_imgui glad third_party::glm fmt::fmt)
pixelstep_embed_folder(pixelstep_app embeddedShaders shaders)


pixelstep_layer(cli STATIC USES app study io PRIVATE third_party::cli11)
set_source_files_properties(cli/command_line.cpp PROPERTIES COMPILE_DEFINITIONS PIXELSTEP_VERSION="${PROJECT_VERSION}")

# Not the algorithms or readers: a new one begins as a copy of another, private names and all.
if(PIXELSTEP_BATCHES)
    foreach(folder core text view io code study board export app cli)
        pixelstep_batch(${folder})
    endforeach()
endif()
if(PIXELSTEP_BATCHES AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND NOT CMAKE_CROSSCOMPILING)
    target_precompile_headers(pixelstep_algorithms PRIVATE <algorithm> <functional> <map> <numbers> <numeric> <set>
                              core/describing/algorithm.hpp core/describing/registry.hpp)
    # Without it, ccache cannot tell that the header was used.
    target_compile_options(pixelstep_algorithms PRIVATE -fpch-preprocess)
    # These spend their time in the layers below, and compile a quarter faster so.
    foreach(folder app cli)
        target_compile_options(pixelstep_${folder} PRIVATE $<$<CONFIG:Release>:-O1>)
    endforeach()
endif()

add_executable(pixelstep cli/main.cpp)
target_link_libraries(pixelstep PRIVATE pixelstep_cli pixelstep_algorithms pixelstep_readers)
set_target_properties(pixelstep PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
