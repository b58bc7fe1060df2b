m204size_library(utility EXCEPT "^main.cpp$"
  USES jobs reports Boost::program_options nlohmann_json::nlohmann_json  Threads::Threads ZLIB::ZLIB)
target_compile_definitions(utility PRIVATE M204SIZE_VERSION="${PROJECT_VERSION}")

# xxHash is used as a header only, and ships no CMake package.
find_path(XXHASH_INCLUDE_DIR xxhash.h REQUIRED)
target_include_directories(utility SYSTEM PRIVATE ${XXHASH_INCLUDE_DIR})

add_executable(m204size main.cpp)
target_link_libraries(m204size PRIVATE utility)
set_target_properties(m204size PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

# Placing model records would take most of the time of the unoptimized builds that run under qemu and the sanitizers.
if(CMAKE_BUILD_TYPE STREQUAL None)
  set_source_files_properties(sizing/need/model_records.cpp sizing/need/placer.cpp PROPERTIES COMPILE_OPTIONS -O2)
endif()
