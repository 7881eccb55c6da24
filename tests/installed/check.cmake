# Installs the library of BUILD under SCRATCH, builds this folder's program against it, and runs it.
# It starts afresh, since a header left from an earlier run would hide one that is no longer installed.
file(REMOVE_RECURSE ${SCRATCH})
unset(ENV{DESTDIR})

function(run)
  execute_process(COMMAND ${ARGN} COMMAND_ERROR_IS_FATAL ANY)
endfunction()

run(${CMAKE_COMMAND} --install ${BUILD} --component development --prefix ${SCRATCH}/prefix
    OUTPUT_QUIET)
run(${CMAKE_COMMAND} -S ${CMAKE_CURRENT_LIST_DIR} -B ${SCRATCH}/build -G ${GENERATOR}
    -DCMAKE_CXX_COMPILER=${COMPILER} "-DCMAKE_CXX_FLAGS=${FLAGS}"
    -DCMAKE_PREFIX_PATH=${SCRATCH}/prefix OUTPUT_QUIET)
run(${CMAKE_COMMAND} --build ${SCRATCH}/build --parallel 1)

execute_process(COMMAND ${SCRATCH}/build/my_program OUTPUT_VARIABLE printed
                COMMAND_ERROR_IS_FATAL ANY)
if(NOT printed STREQUAL "2.04015 ms\n")
  message(FATAL_ERROR "The manual's example printed \"${printed}\", which is not the released result")
endif()
