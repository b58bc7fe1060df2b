find_package(GTest REQUIRED)

add_executable(unit_tests
  support/harness.cpp
  support/jcl_checker.cpp
  support/oracle.cpp
  support/random.cpp
  cards/errors_test.cpp
  cards/forms_test.cpp
  cards/whole_job_test.cpp
  codepage/encoding_test.cpp
  devices/device_test.cpp
  jobs/jobs_test.cpp
  reports/printer_test.cpp
  utility/fit_test.cpp
  utility/language_test.cpp
  utility/outputs_test.cpp
  utility/profile_test.cpp
  utility/status_test.cpp
  utility/trial_load_test.cpp
  utility/workarea_test.cpp
  utility/worksheet_test.cpp
  # The program has one back end; the tests compare the two.
  ../codepage/byte_table_iconv.cpp
)
target_link_libraries(unit_tests PRIVATE utility GTest::gmock GTest::gtest_main)
target_compile_definitions(unit_tests PRIVATE M204SIZE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
# Optimizing the tests would cost more time than it saves.
target_compile_options(unit_tests PRIVATE -O0)
set_target_properties(unit_tests PROPERTIES UNITY_BUILD_BATCH_SIZE 11)
include(GoogleTest)
gtest_discover_tests(unit_tests DISCOVERY_MODE PRE_TEST PROPERTIES LABELS unit)

add_executable(benchmark bench/benchmark.cpp bench/customer_data.cpp)
target_link_libraries(benchmark PRIVATE codepage fmt::fmt nlohmann_json::nlohmann_json)

foreach(name files hercules_reader hercules_tracks hercules_volume manual install clone)
  add_test(NAME outside.${name}
    COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/outside/${name}.sh $<TARGET_FILE:m204size> ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR})
  set_tests_properties(outside.${name} PROPERTIES LABELS outside)
endforeach()
# It builds the whole program, so it starts first.
set_tests_properties(outside.clone PROPERTIES COST 100)
