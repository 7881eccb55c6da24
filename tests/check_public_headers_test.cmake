# Shows that the check of the public headers can fail, by running it on a small made-up tree.
function(expect complaint)
  file(REMOVE_RECURSE ${SCRATCH})
  file(WRITE ${SCRATCH}/tests/installed/a.cpp "#include \"promise.h\"\n#include <core/old.h>\n")
  file(WRITE ${SCRATCH}/core/old.h "#include <vector>\n")
  file(WRITE ${SCRATCH}/core/new.h "#include \"core/inner.h\"\n")
  file(WRITE ${SCRATCH}/core/inner.h "")
  list(JOIN ARGN "\n" lines)
  file(WRITE ${SCRATCH}/core/public_headers.txt "# A comment.\n${lines}\n")
  execute_process(COMMAND ${CMAKE_COMMAND} -DROOT=${SCRATCH}
                          -P ${CMAKE_CURRENT_LIST_DIR}/check_public_headers.cmake
                  ERROR_VARIABLE said)
  if(NOT said MATCHES "${complaint}")
    message(SEND_ERROR "For the list ${ARGN}, the check said: ${said}")
  endif()
endfunction()

expect("^$" core/old.h)
expect("^$" core/old.h core/new.h core/inner.h)
expect("lacks core/old.h" core/inner.h)
expect("lacks core/inner.h" core/old.h core/new.h)
expect("gone.h" core/old.h core/gone.h)
