// How MicroPython is configured: the whole language, and no module that reaches outside.
#pragma once

#include <stdint.h>
#ifdef _WIN32
#include <malloc.h>
#else
#include <alloca.h>
#endif

typedef intptr_t mp_int_t;
typedef uintptr_t mp_uint_t;
typedef long mp_off_t;
#ifdef _WIN64
#define MP_SSIZE_MAX INT64_MAX
#define UINT_FMT "%llu"
#define INT_FMT "%lld"
#endif
#define MP_ENDIANNESS_LITTLE 1

#define MICROPY_CONFIG_ROM_LEVEL MICROPY_CONFIG_ROM_LEVEL_EXTRA_FEATURES
#define MICROPY_LONGINT_IMPL MICROPY_LONGINT_IMPL_MPZ
#define MICROPY_FLOAT_IMPL MICROPY_FLOAT_IMPL_DOUBLE
#define MICROPY_ERROR_REPORTING MICROPY_ERROR_REPORTING_DETAILED
#define MICROPY_QSTR_BYTES_IN_LEN 2
#define MICROPY_PY_ALL_INPLACE_SPECIAL_METHODS 1
#define MICROPY_PY_BUILTINS_RANGE_BINOP 1
#define MICROPY_PY_MATH_POW_FIX_NAN 1

// Calls do not use the C stack, so a flood fill can recurse deeply.
#define MICROPY_STACKLESS 1
#define MICROPY_ENABLE_PYSTACK 1
#define MICROPY_NLR_SETJMP 1
#define MICROPY_ENABLE_VM_ABORT 1
#ifndef __EMSCRIPTEN__
#define MICROPY_OPT_COMPUTED_GOTO 1
#endif

#define MICROPY_ENABLE_GC 1
#define MICROPY_BYTES_PER_GC_BLOCK 16
#define MICROPY_GC_ALLOC_THRESHOLD 0
#define MICROPY_GC_STACK_ENTRY_TYPE uint32_t
#define MICROPY_ALLOC_GC_STACK_SIZE 16384
#define MICROPY_ENABLE_FINALISER 0

// Folding would hide `7 // 2` from the student, and const() is not Python.
#define MICROPY_COMP_CONST_FOLDING 0
#define MICROPY_COMP_CONST 0
#define MICROPY_COMP_MODULE_CONST 0

// assets/code/python has its own of these, which behave as CPython's do.
#define MICROPY_ENABLE_EXTERNAL_IMPORT 0
#define MICROPY_PY_BUILTINS_INPUT 0
#define MICROPY_PY_COLLECTIONS_DEQUE 0
#define MICROPY_PY_COLLECTIONS_ORDEREDDICT 0
#define MICROPY_PY_SYS 0
#define MICROPY_PY_SYS_PATH 0
#define MICROPY_PY_SYS_ARGV 0
#define MICROPY_PY_SYS_PS1_PS2 0
#define MICROPY_PY_SYS_STDFILES 0

#define MICROPY_ENABLE_SCHEDULER 0
#define MICROPY_HELPER_REPL 0
#define MICROPY_KBD_EXCEPTION 0
#define MICROPY_OPT_MAP_LOOKUP_CACHE 0
#define MICROPY_USE_INTERNAL_PRINTF 0
#define MICROPY_PY_ARRAY 0
#define MICROPY_PY_BUILTINS_COMPILE 0
#define MICROPY_PY_BUILTINS_EVAL_EXEC 0
#define MICROPY_PY_BUILTINS_EXECFILE 0
#define MICROPY_PY_BUILTINS_HELP 0
#define MICROPY_PY_BUILTINS_MEMORYVIEW 0
#define MICROPY_PY_CMATH 0
#define MICROPY_PY_ERRNO 0
#define MICROPY_PY_GC 0
#define MICROPY_PY_IO 0
#define MICROPY_PY_MICROPYTHON 0
#define MICROPY_PY_STRUCT 0

// We print through the stage's console, never through MicroPython.
#define MP_PLAT_PRINT_STRN(text, length) ((void)0)
