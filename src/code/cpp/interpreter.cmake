if(TARGET tree_sitter_cpp)
    file(GLOB_RECURSE cpp_sources CONFIGURE_DEPENDS "${CMAKE_CURRENT_LIST_DIR}/*.cpp")
    target_sources(pixelstep_code PRIVATE ${cpp_sources})
    target_link_libraries(pixelstep_code PRIVATE tree_sitter_cpp)
    set_property(SOURCE code/program.cpp APPEND PROPERTY COMPILE_DEFINITIONS PIXELSTEP_CPP)
else()
    message(WARNING "Left out: running a student's C and C++. It needs tree-sitter (the package libtree-sitter-dev) and "
                    "its C++ grammar (scripts/fetch-grammar). scripts/run gets both.")
endif()
