# Fails if a file under ROOT includes Qt from the core, or anything from a layer above its own.
set(layers core/support core/scenario core/device core/workload core/scheduling core/simulation
           core/project core/study widgets app tests)

file(GLOB_RECURSE sources RELATIVE ${ROOT} ${ROOT}/core/*.h ${ROOT}/core/*.cpp
     ${ROOT}/widgets/*.h ${ROOT}/widgets/*.cpp ${ROOT}/app/*.h ${ROOT}/app/*.cpp)

function(rank_of path result)
  string(REGEX MATCH "^core/[^/]+|^[^/]+" layer "${path}")
  list(FIND layers "${layer}" rank)
  set(${result} ${rank} PARENT_SCOPE)
endfunction()

foreach(source IN LISTS sources)
  rank_of(${source} own_rank)
  file(STRINGS ${ROOT}/${source} includes REGEX "^[ \t]*#[ \t]*include")
  foreach(line IN LISTS includes)
    string(REGEX REPLACE "^[^<\"]*[<\"]([^>\"]*).*" "\\1" header "${line}")
    rank_of(${header} header_rank)
    if(source MATCHES "^core/" AND header MATCHES "^(Q[A-Za-z]|q[a-z]+\\.h$)")
      message(SEND_ERROR "${source} includes ${header}, but the core has no Qt")
    elseif(header_rank GREATER own_rank OR header MATCHES "\\.\\./")
      message(SEND_ERROR "${source} includes ${header}, which is not in a layer below it")
    endif()
  endforeach()
endforeach()
