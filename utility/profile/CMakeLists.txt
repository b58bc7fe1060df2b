m204size_library(profile
  SOURCES
    batch.cpp
    block_store.cpp
    collection.cpp
    columns.cpp
    csv_format.cpp
    csv_header.cpp
    faults.cpp
    index_tally.cpp
    numbers.cpp
    open_data.cpp
    pai_format.cpp
    profile.cpp
    record_format.cpp
    sample.cpp
    search.cpp
    sources.cpp
    trial_load.cpp
    value_counter.cpp
  USES sizing io tsl::robin_map
)

# xxHash is used as a header only, and ships no CMake package.
find_path(XXHASH_INCLUDE_DIR xxhash.h REQUIRED)
target_include_directories(profile SYSTEM PRIVATE ${XXHASH_INCLUDE_DIR})
