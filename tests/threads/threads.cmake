add_executable(thread_tests threads/main.cpp ../app/document/latest_job.cpp)
target_precompile_headers(thread_tests PRIVATE <QTest> <filesystem> <random> <span> <thread>)
# See main.cpp.
target_link_options(thread_tests PRIVATE
  LINKER:--wrap=_ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBaseEN2Qt14ConnectionTypeEPv)

# Runs the named functions of a test file, or else all of them.
function(sledscope_add_thread_test name)
  target_sources(thread_tests PRIVATE ${name}_test.cpp)
  add_test(NAME threads/${name} COMMAND thread_tests ${name} ${ARGN})
  set_tests_properties(threads/${name} PROPERTIES TIMEOUT 300)
endfunction()

sledscope_add_thread_test(app/document/latest_job)
sledscope_add_thread_test(core/study/threads)
sledscope_add_thread_test(core/study/sweep
  each_point_is_a_plain_run_whatever_the_jobs
  a_sweep_stops_when_asked_and_goes_on_later
  a_missing_trace_is_an_error_not_an_infeasible_point
  sensitivity_ranks_what_matters)
sledscope_add_thread_test(core/support/support fetching_pages_leaves_what_is_written_meanwhile)
if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/core/study/comparison_test.cpp)
  sledscope_add_thread_test(core/study/comparison)
endif()

# Shows that the sanitizer is awake, and that what main.cpp tells it hides no race.
add_test(NAME threads/planted_race COMMAND thread_tests --plant-a-race)
set_tests_properties(threads/planted_race PROPERTIES TIMEOUT 300
  PASS_REGULAR_EXPRESSION "SUMMARY: ThreadSanitizer: data race [^\n]*threads/main.cpp")
