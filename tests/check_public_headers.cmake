# Fails if ROOT's list of public headers lacks a released one, or would install one that cannot be
# compiled because it includes an unlisted one.
cmake_minimum_required(VERSION 3.25)
file(STRINGS ${ROOT}/core/public_headers.txt public REGEX "^[^#]")

function(require_listed_includes file reason)
  file(STRINGS ${ROOT}/${file} includes REGEX "^[ \t]*#[ \t]*include[ \t]*(${ARGN})")
  foreach(line IN LISTS includes)
    string(REGEX REPLACE "^[^<\"]*[<\"]([^>\"]*).*" "\\1" header "${line}")
    if(NOT header IN_LIST public)
      message(SEND_ERROR "core/public_headers.txt lacks ${header}, which ${reason}")
    endif()
  endforeach()
endfunction()

foreach(header IN LISTS public)
  require_listed_includes(${header} "${header} includes" "\"|<core/")
endforeach()

file(GLOB released RELATIVE ${ROOT} ${ROOT}/tests/installed/*.cpp)
foreach(source IN LISTS released)
  require_listed_includes(${source} "has been released" "<core/")
endforeach()
