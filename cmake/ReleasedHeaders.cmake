# Headers that have moved since they were released. An algorithm that includes one by its old path gets a stand-in.
set(moved_headers
    core/base/error core/base/features core/base/limits core/base/name_table core/base/numbers core/base/strings
    core/base/unicode core/plane/geometry core/plane/hex_grid core/pixels/color core/describing/color_text
    core/pixels/framebuffer core/showing/pixel_error core/pixels/pixel_log core/tracing/change_log
    core/tracing/counted core/tracing/moment core/tracing/pen core/tracing/player core/tracing/recorder
    core/tracing/result core/tracing/silent_tracer core/tracing/trace core/tracing/value core/describing/algorithm
    core/describing/asset core/describing/input core/describing/parameter core/describing/registry
    core/showing/brush core/showing/cell_values core/showing/opens_files core/showing/rendering core/showing/scene
    core/showing/side_views core/showing/steering)
set(moved_subjects ray/solid space/vectors space/mesh chain/chain implicit/formula seed/grid)

set(PIXELSTEP_RELEASED_HEADERS "${PROJECT_BINARY_DIR}/released")
function(pixelstep_forward old new)
    file(CONFIGURE OUTPUT "${PIXELSTEP_RELEASED_HEADERS}/${old}.hpp" CONTENT "#include \"${new}.hpp\"\n")
endfunction()

foreach(header IN LISTS moved_headers)
    cmake_path(GET header FILENAME name)
    pixelstep_forward(core/${name} ${header})
endforeach()
foreach(header IN LISTS moved_subjects)
    cmake_path(GET header FILENAME name)
    pixelstep_forward(algorithms/${header} subjects/${name})
endforeach()
