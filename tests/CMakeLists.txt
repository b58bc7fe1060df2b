add_executable(benchmark bench/benchmark.cpp bench/customer_data.cpp)
target_link_libraries(benchmark PRIVATE codepage fmt::fmt nlohmann_json::nlohmann_json)
