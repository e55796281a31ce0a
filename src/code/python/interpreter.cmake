if(NOT MICROPYTHON_SOURCES OR NOT MICROPYTHON_HOST_PYTHON)
    message(WARNING "Running a student's Python is left out of this build. It needs python3, and the source of "
                    "MicroPython 1.25: run scripts/fetch-python, or name its folder in MICROPYTHON_SOURCE_DIR.")
    return()
endif()

set(port "${CMAKE_CURRENT_LIST_DIR}/port")
# We have our own maps and stack check, and no use for machine code, files, threads or a prompt.
pixelstep_micropython(PORT "${port}" WITHOUT map cstack stackctrl "asm.*" "emitn.*" "emitinline.*" nativeglue
                      "nlr(aarch64|mips|powerpc|rv..|thumb|x..|xtensa)" "mod(cmath|errno|gc|io|micropython|struct|sys|thread)"
                      builtinhelp frozenmod objringio objstringio pairheap persistentcode profile repl ringbuf showbc)

# Makes MicroPython's FILES call a function of ours in place of one of their own, so that its source needs no patch.
# port/hooks.h says what each is for.
function(pixelstep_redirect from to)
    list(TRANSFORM ARGN REPLACE "(.+)" "${MICROPYTHON_SOURCE_DIR}/py/\\1.c" OUTPUT_VARIABLE files)
    set_property(SOURCE ${files} APPEND PROPERTY COMPILE_DEFINITIONS "${from}=${to}")
endfunction()
pixelstep_redirect(gc_alloc pixelstep_allocate malloc)
pixelstep_redirect(gc_realloc pixelstep_reallocate malloc)
pixelstep_redirect(scope_free pixelstep_free_scope compile)
pixelstep_redirect(mp_binary_op pixelstep_binary_op vm)
pixelstep_redirect(mp_binary_op pixelstep_plain_binary_op modbuiltins sequence)
pixelstep_redirect(mp_unary_op pixelstep_unary_op modbuiltins objint vm)
pixelstep_redirect(mp_load_method pixelstep_load_method vm)
pixelstep_redirect(mp_getiter pixelstep_iterator vm)
pixelstep_redirect(mp_obj_len pixelstep_length modbuiltins)
pixelstep_redirect(mp_format_float pixelstep_float_repr objfloat objcomplex)
pixelstep_redirect(mp_print_float pixelstep_print_float objstr)
pixelstep_redirect(mp_parse_num_decimal pixelstep_parse_float objfloat parse)
pixelstep_redirect(mp_printf pixelstep_print_letter objstrunicode)
pixelstep_redirect(mp_obj_equal pixelstep_equal objdict objlist objset runtime sequence)
pixelstep_redirect(memcmp pixelstep_compare_bytes objstr sequence)
pixelstep_redirect(qstr_find_strn pixelstep_find_name objstr parse)
pixelstep_redirect(qstr_from_strn pixelstep_add_name objstr objstrunicode parse)
foreach(operation cmp mul_inpl pow_inpl pow3_inpl divmod_inpl as_str_inpl set_from_str)
    pixelstep_redirect(mpz_${operation} pixelstep_big_${operation} objint_mpz)
endforeach()
pixelstep_redirect(nlr_jump micropython_jump nlrsetjmp)

# The same by macros, which the header defines.
function(pixelstep_prepend header)
    list(TRANSFORM ARGN REPLACE "(.+)" "${MICROPYTHON_SOURCE_DIR}/py/\\1.c" OUTPUT_VARIABLE files)
    set_property(SOURCE ${files} APPEND PROPERTY COMPILE_OPTIONS -include "${port}/${header}")
endfunction()
pixelstep_prepend(vm_hooks.h vm)
pixelstep_prepend(element_hooks.h objfloat objlist)
pixelstep_prepend(whole_hooks.h objint)
pixelstep_prepend(table_hooks.h objdict objset)

file(GLOB python_sources CONFIGURE_DEPENDS "${CMAKE_CURRENT_LIST_DIR}/*.cpp" "${CMAKE_CURRENT_LIST_DIR}/*/*.cpp" "${port}/*.c")
target_sources(pixelstep_code PRIVATE ${python_sources})
target_compile_definitions(pixelstep_code PUBLIC PIXELSTEP_PYTHON)
target_link_libraries(pixelstep_code PRIVATE micropython)
# Each calls the other.
target_link_libraries(micropython INTERFACE pixelstep_code)

if(EMSCRIPTEN)
    # The collector cannot see WebAssembly's local variables. Unoptimised code keeps its variables in memory, where
    # it can. The few files that matter to speed hold no object that is not also held elsewhere.
    set(unoptimised ${MICROPYTHON_SOURCES} ${python_sources})
    list(FILTER unoptimised EXCLUDE REGEX "/(vm|gc|malloc|mpz|qstr|nlr|pystack|smallint|unicode|lexer|scope|emitbc)\\.c$")
    list(FILTER unoptimised EXCLUDE REGEX "/python/(syntax|watch)/|/(heap|maps|sets|hashing|calls|operators|work|markers)\\.cpp$")
    set_property(SOURCE ${unoptimised} APPEND PROPERTY COMPILE_OPTIONS -O0)
elseif(PIXELSTEP_SANITIZE)
    # The collector must find our variables on the real stack.
    set_property(SOURCE ${python_sources} APPEND PROPERTY COMPILE_OPTIONS -fsanitize-address-use-after-return=never)
endif()
