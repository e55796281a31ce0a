# Run by third_party/micropython.cmake: writes FOLDER/genhdr with MicroPython's own scripts, which collect the names,
# modules and roots that its configured SOURCES declare.
set(out "${FOLDER}/genhdr")
set(flags "-I${ROOT}" "-I${FOLDER}" "-I${PORT}" -DNDEBUG -DNO_QSTR)
file(REMOVE_RECURSE "${out}")
file(MAKE_DIRECTORY "${out}")

function(run script result)
    execute_process(COMMAND "${PYTHON}" -B "${ROOT}/py/${script}.py" ${ARGN} OUTPUT_FILE "${out}/${result}"
                    COMMAND_ERROR_IS_FATAL ANY)
endfunction()

# Its own script would ask git, and so find our history in place of its own.
file(WRITE "${out}/mpversion.h" "#define MICROPY_GIT_TAG \"v1.25.0\"\n#define MICROPY_BUILD_DATE \"\"\n")

run(makeqstrdefs log pp "${COMPILER}" -E output "${out}/all.i" cflags ${flags} sources ${SOURCES})
foreach(kind qstr module root_pointer)
    run(makeqstrdefs log split ${kind} "${out}/all.i" "${out}/${kind}" _)
    run(makeqstrdefs log cat ${kind} _ "${out}/${kind}" "${out}/${kind}.collected")
endforeach()
file(REMOVE "${out}/all.i")
run(makemoduledefs moduledefs.h "${out}/module.collected")
run(make_root_pointers root_pointers.h "${out}/root_pointer.collected")

# The names are quoted on their way through the preprocessor, which would take some for macros.
file(READ "${ROOT}/py/qstrdefs.h" fixed)
file(READ "${out}/qstr.collected" collected)
string(REGEX REPLACE "\n(Q\\([^\n]*\\))" "\n\"\\1\"" names "${fixed}\n${collected}\n")
file(WRITE "${out}/names.c" "${names}")
execute_process(COMMAND "${COMPILER}" -E ${flags} "${out}/names.c" OUTPUT_VARIABLE names COMMAND_ERROR_IS_FATAL ANY)
string(REGEX REPLACE "\n\"(Q\\([^\n]*\\))\"" "\n\\1" names "${names}")
file(WRITE "${out}/names.i" "${names}")
run(makeqstrdata qstrdefs.generated.h "${out}/names.i")
