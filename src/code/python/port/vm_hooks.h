// Included ahead of MicroPython's bytecode loop, vm.c. These macros use its variables `code_state` and `exc_sp`.
#pragma once

#include "hooks.h"
#include "py/emitglue.h"
#include "py/objfun.h"
#include "py/objtype.h"

// The loop becomes pixelstep_dispatch, and activation.c catches its exceptions for it.
#undef MICROPY_WRAP_MP_EXECUTE_BYTECODE
#define MICROPY_WRAP_MP_EXECUTE_BYTECODE(name) pixelstep_dispatch
#undef nlr_push
#define nlr_push(caught) pixelstep_resume(caught, code_state, &exc_sp)

#undef MICROPY_VM_HOOK_LOOP
#define MICROPY_VM_HOOK_LOOP pixelstep_charge(12);

#define mp_obj_get_type pixelstep_callee_type
#define mp_call_prepare_args_n_kw_var pixelstep_spread_arguments
#define mp_obj_fun_bc_prepare_codestate pixelstep_push_frame
#define mp_nonlocal_free(frame, size) pixelstep_pop_frame(frame)
#define mp_call_function_n_kw(...) pixelstep_call(code_state, __VA_ARGS__)
#define mp_call_method_n_kw pixelstep_call_method
#define mp_obj_subscr pixelstep_subscript
#define mp_obj_exception_add_traceback(exception, ...) pixelstep_raised(exception)
