// A plain, slow loader, written from the vendor's pages and docs/method.md. It shares no code with the program, and
// it computes nothing by formula: every record, list and leaf is put on a page.
#pragma once

#include <map>
#include <string>

#include "tests/oracle/data.hpp"

namespace m204::test {

// A file's parameters, by name.
using Settings = std::map<std::string, Count>;

struct Manner {
  bool online = false;
  Count presorted = 100;  // The percentage of a sorted file's records that are loaded in order.
  std::uint64_t hash_seed = 0;
  Count early_percent = 100;  // A record is first stored with the fields that make up so much of it.
  bool is_bounded = false;    // An unordered file looks for room at random once it has opened BSIZE pages.
};

struct Placed {
  std::vector<std::uint32_t> segments;  // Of each record.
  Count b_pages = 0;                    // In a sorted file, whole groups; in a hash file, those that hold something.
  Count x_pages = 0;
  Count extensions = 0;
  Count lost = 0;  // Records of a hash or sorted file that found no room.
};

struct Indexed {
  Count cells = 0;
  Count tree_bytes = 0;
  Count tree_pages = 0;
  Count list_pages = 0;
  Count bitmaps = 0;  // Without those for existence.
};

// What the tables hold, after a load or on a day of a life.
struct TableUse {
  Count value_pages = 0;
  Count b_pages = 0;
  Count b_pages_touched = 0;  // Those that it could not have done without.
  Count cells = 0;
  Count d_pages = 0;
  Count e_pages = 0;
  Count x_pages = 0;
  Count lost = 0;

  // The letters of the tables that these sizes do not hold.
  [[nodiscard]] std::string full_tables(const Settings& sizes) const;
  // The fewest pages that the file could have had.
  [[nodiscard]] Count pages(const Settings& sizes) const;
};

struct OracleLoad : Placed, Indexed {
  Count segment_count = 0;
  Count value_pages = 0;  // Of Table A.
  Count d_pages = 0;

  [[nodiscard]] TableUse use() const { return {value_pages, b_pages, b_pages, cells, d_pages, 0, x_pages, lost}; }
  [[nodiscard]] std::string full_tables(const Settings& sizes) const { return use().full_tables(sizes); }
  [[nodiscard]] Count pages(const Settings& sizes) const { return use().pages(sizes); }
};

// The bytes of each field of a record, in order, without those that are preallocated.
void stored_sizes(const Data& data, std::size_t record, bool is_enhanced, std::vector<Count>& sizes);

// How many of them make up that percentage of the bytes.
std::size_t early_fields(const std::vector<Count>& sizes, Count percent);

Placed place_records(const Data& data, const Settings& settings, const Manner& manner);
Indexed build_indexes(const Data& data, const std::vector<std::uint32_t>& segments, bool online);
OracleLoad oracle_load(const Data& data, const Settings& settings, const Manner& manner = {});

}  // namespace m204::test
