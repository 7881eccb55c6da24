# Shows that the include check can fail, by running it on small made-up trees.
function(expect verdict source header)
  file(REMOVE_RECURSE ${SCRATCH})
  file(WRITE ${SCRATCH}/${source} "#include ${header}\n")
  execute_process(
    COMMAND ${CMAKE_COMMAND} -DROOT=${SCRATCH} -P ${CMAKE_CURRENT_LIST_DIR}/check_includes.cmake
    RESULT_VARIABLE failed OUTPUT_QUIET ERROR_QUIET)
  if((failed AND verdict STREQUAL allowed) OR (NOT failed AND verdict STREQUAL refused))
    message(SEND_ERROR "${header} in ${source} should be ${verdict}")
  endif()
endfunction()

expect(refused core/device/a.cpp "<QString>")
expect(refused core/device/a.h "<QtCore/qstring.h>")
expect(refused core/device/a.cpp "\"core/simulation/result.h\"")
expect(refused widgets/a.cpp "\"app/document.h\"")
expect(refused widgets/a.cpp "\"../app/document.h\"")
expect(allowed core/simulation/a.cpp "\"core/device/sled.h\"")
expect(allowed core/device/a.cpp "<queue>")
expect(allowed app/a.cpp "\"widgets/format.h\"")
