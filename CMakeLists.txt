cmake_minimum_required(VERSION 3.20)
project(m204size VERSION 1.0.0 DESCRIPTION "Sizes and allocates Model 204 files and work areas" LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

include(cmake/Options.cmake)

find_package(Boost 1.74 REQUIRED COMPONENTS program_options)
find_package(fmt REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED)
find_package(tsl-robin-map REQUIRED)
find_package(Threads REQUIRED)

add_subdirectory(codepage)
add_subdirectory(devices)
add_subdirectory(cards)
add_subdirectory(reports)
add_subdirectory(jobs)
