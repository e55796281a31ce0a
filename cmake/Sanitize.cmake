# One Clang build serves both the tests under AddressSanitizer and UndefinedBehaviorSanitizer, and the fuzzer.
if(PIXELSTEP_SANITIZE)
    # Tracing every comparison too would make the tests several times slower.
    add_compile_options(-fsanitize=address,undefined -fsanitize-coverage=inline-8bit-counters,pc-table
                        -gline-tables-only -fno-omit-frame-pointer)
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=address,undefined)
    set(CMAKE_CXX_FLAGS_RELEASE -O1)
    set(CMAKE_C_FLAGS_RELEASE -O1)
endif()
