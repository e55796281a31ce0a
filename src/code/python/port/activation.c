// All our uses of setjmp, kept in C because Emscripten cannot mix it with C++ exceptions in one function.
//
// MicroPython's bytecode loop would call setjmp itself, at every call and return. Under Emscripten that sends each
// call that the loop makes through JavaScript, and grows a table without end. So the setjmp is made here, once, and
// after an exception the loop is entered again where it was.

#include "hooks.h"

/// One entry of the bytecode loop from C.
typedef struct Activation {
    nlr_buf_t landing;
    struct Activation* outer;
    mp_code_state_t* frame;
    mp_exc_stack_t* volatile* handlers;  ///< The loop's own variable, which dies with the jump.
    bool hasCaught;
} Activation;

static Activation* innermost;

int pixelstep_resume(nlr_buf_t* caught, mp_code_state_t* frame, mp_exc_stack_t* volatile* handlers) {
    if (innermost->hasCaught) {
        innermost->hasCaught = false;
        caught->ret_val = innermost->landing.ret_val;
        return 1;
    }
    innermost->frame = frame;
    innermost->handlers = handlers;
    return (int)nlr_push_tail(&innermost->landing);
}

void nlr_jump(void* exception) {
    if (innermost && MP_STATE_THREAD(nlr_top) == &innermost->landing) {
        mp_code_state_t* const frame = innermost->frame;
        mp_exc_stack_t* const first = (mp_exc_stack_t*)(frame->state + frame->n_state);
        frame->exc_sp_idx = MP_CODE_STATE_EXC_SP_IDX_FROM_PTR(first, *innermost->handlers);
    }
    micropython_jump(exception);
}

// MicroPython is entered only through pixelstep_protect, so an exception always has somewhere to land.
void nlr_jump_fail(void* exception) {
    (void)exception;
    __builtin_trap();
}

mp_vm_return_kind_t mp_execute_bytecode(mp_code_state_t* frame, volatile mp_obj_t thrown) {
    const size_t mark = pixelstep_activate();
    Activation activation;
    activation.outer = innermost;
    activation.frame = frame;
    activation.hasCaught = false;
    innermost = &activation;
    if (setjmp(activation.landing.jmpbuf) != 0) {
        innermost->hasCaught = true;
        thrown = MP_OBJ_NULL;
    }
    const mp_vm_return_kind_t ending = pixelstep_dispatch(innermost->frame, thrown);
    innermost = activation.outer;
    pixelstep_deactivate(mark);
    return ending;
}

mp_obj_t pixelstep_protect(void (*body)(void)) {
    nlr_buf_t landing;
    mp_obj_t volatile raised = MP_OBJ_NULL;
    MP_STATE_THREAD(stack_top) = (char*)(&landing + 1);
    MP_STATE_THREAD(nlr_top) = NULL;
    nlr_set_abort(&landing);
    if (nlr_push(&landing) == 0) {
        body();
        nlr_pop();
    } else {
        raised = landing.ret_val;
    }
    innermost = NULL;
    nlr_set_abort(NULL);
    MP_STATE_THREAD(stack_top) = NULL;
    return raised;
}
