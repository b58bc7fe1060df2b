find_package(GTest REQUIRED)

add_subdirectory(oracle)

# Only this one file knows where the source is, so that ccache can share the others between clones.
add_library(source_folder STATIC source_folder.cpp)
target_include_directories(source_folder PRIVATE ${PROJECT_SOURCE_DIR})
target_compile_definitions(source_folder PRIVATE M204SIZE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} support/*.cpp *_test.cpp)
# The program has one back end; the tests compare the two.
add_executable(unit_tests ${sources} ../codepage/byte_table_iconv.cpp)
m204size_group_by_folder(unit_tests ${sources})
target_link_libraries(unit_tests PRIVATE utility oracle source_folder GTest::gmock GTest::gtest_main)
# Optimizing the tests would cost more time than it saves.
target_compile_options(unit_tests PRIVATE -O0)
include(GoogleTest)
gtest_discover_tests(unit_tests DISCOVERY_MODE PRE_TEST PROPERTIES LABELS unit)

# All that ThreadSanitizer needs, which builds in half the time.
file(GLOB support CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} support/*.cpp)
add_executable(thread_tests EXCLUDE_FROM_ALL ${support} utility/threads_test.cpp)
m204size_group_by_folder(thread_tests ${support} utility/threads_test.cpp)
target_link_libraries(thread_tests PRIVATE utility source_folder GTest::gmock GTest::gtest_main)
# The linter has these files already.
set_target_properties(thread_tests PROPERTIES EXPORT_COMPILE_COMMANDS OFF)

add_executable(accuracy accuracy/accuracy.cpp)
target_link_libraries(accuracy PRIVATE utility oracle)
add_test(NAME accuracy.quick COMMAND accuracy 60 1 150000)
# Files that need the rarer allowances: a last value that takes a page, text in pieces that spills to Table X, and
# growth that fits in the leaves' reserve.
foreach(seed 7110 7877 7911 30302)
  add_test(NAME accuracy.seed${seed} COMMAND accuracy 1 ${seed} 6000000)
endforeach()
add_executable(lives accuracy/lives.cpp)
target_link_libraries(lives PRIVATE utility oracle)
# Whole lives: lengthening records, reused numbers, overflow areas, large objects, purges of the oldest records,
# and small tables that grow by chance.
foreach(seed 146 194 313 438 453 555 50286 60220 60230 70054 50007 70032 70121 80022 400)
  add_test(NAME accuracy.life${seed} COMMAND lives 1 ${seed} 300000)
endforeach()
add_test(NAME accuracy.lives COMMAND lives 40 1 60000)
add_executable(forecasts accuracy/forecasts.cpp support/histories.cpp)
target_link_libraries(forecasts PRIVATE utility)
add_test(NAME accuracy.forecasts COMMAND forecasts 40 1 $<TARGET_FILE:m204size>)
add_executable(headers accuracy/headers.cpp)
target_link_libraries(headers PRIVATE utility)
add_test(NAME accuracy.headers COMMAND headers 250 1)
set_tests_properties(accuracy.quick PROPERTIES LABELS accuracy COST 100)

add_executable(benchmark bench/benchmark.cpp bench/customer_data.cpp)
target_link_libraries(benchmark PRIVATE codepage fmt::fmt nlohmann_json::nlohmann_json)

add_executable(random_copybook outside/random_copybook.cpp)
target_include_directories(random_copybook PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(random_copybook PRIVATE fmt::fmt)

foreach(name files gnucobol hercules_tape hercules_reader hercules_tracks hercules_volume manual install layers)
  add_test(NAME outside.${name}
    COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/outside/${name}.sh $<TARGET_FILE:m204size> ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR})
  set_tests_properties(outside.${name} PROPERTIES LABELS outside)
endforeach()
