# One library a folder. A folder can call only those that it USES, or the link fails.

if(PIXELSTEP_PRECOMPILES)
    # GCC collects its garbage from 128 MB on, which a batch soon reaches. From 700 MB on, it is 7% quicker.
    add_compile_options(--param=ggc-min-heapsize=700000)
endif()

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


pixelstep_layer(cli STATIC USES app study io PRIVATE third_party::cli11 fmt::fmt)
set_source_files_properties(cli/command_line.cpp PROPERTIES COMPILE_DEFINITIONS PIXELSTEP_VERSION="${PROJECT_VERSION}")

pixelstep_batch(pixelstep_core TOGETHER "core/base core/plane core/pixels core/tracing core/describing core/showing")
set(families "line conic aa" "fill seed" "clip polyclip transform" "curve implicit" "chain image hex" "space surface" "hidden shade ray"
             "texture shadow" "color style")
list(TRANSFORM families REPLACE "([a-z]+)" "algorithms/\\1")
pixelstep_batch(pixelstep_algorithms ISOLATES TOGETHER ${families})
pixelstep_batch(pixelstep_readers ISOLATES TOGETHER "readers readers/mesh readers/style")
pixelstep_batch(pixelstep_code TOGETHER "code code/stage code/job" "code/cpp code/cpp/front code/cpp/compile code/cpp/library"
                "code/python code/python/syntax code/python/machine code/python/watch code/python/host")
pixelstep_batch(pixelstep_study TOGETHER "study study/compare" "study/check study/check/cases study/code study/mark")
pixelstep_batch(pixelstep_app TOGETHER "app app/shell app/widgets app/layout app/canvas app/files app/board app/classroom")
foreach(layer text view io board export cli)
    pixelstep_batch(pixelstep_${layer})
endforeach()

# These spend their time in the layers below them.
set(arranging_layers pixelstep_study pixelstep_board pixelstep_export pixelstep_app pixelstep_cli)
pixelstep_precompile(headers_for_speed LIKE pixelstep_options HEADERS ${PIXELSTEP_COMMON_HEADERS}
                     FOR pixelstep_algorithms pixelstep_text pixelstep_view pixelstep_code pixelstep_io pixelstep_readers)
pixelstep_precompile(headers_for_size LIKE pixelstep_options HEADERS ${PIXELSTEP_COMMON_HEADERS} chrono filesystem future sstream
                     FOR ${arranging_layers})
pixelstep_optimise_for_size(TARGETS headers_for_size ${arranging_layers} BATCHES code_cpp)

add_executable(pixelstep cli/main.cpp)
# The linker keeps the first copy of a template that it meets, so the best optimised must come first.
foreach(layer algorithms readers core code text view io)
    target_sources(pixelstep PRIVATE $<TARGET_OBJECTS:pixelstep_${layer}>)
endforeach()
target_link_libraries(pixelstep PRIVATE pixelstep_cli pixelstep_algorithms pixelstep_readers)
set_target_properties(pixelstep PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
