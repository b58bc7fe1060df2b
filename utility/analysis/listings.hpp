// Reads the listings that a STATUS card names, which may be a whole folder, and gives each its date.
#pragma once

#include "utility/io/environment.hpp"
#include "utility/status/listing/history.hpp"

namespace m204 {

struct ListingSource {
  io::Environment& environment;
  unsigned threads;
  design::Count today;
};

// A file and what it holds.
struct ListingFile {
  std::string path;
  status::Listing listing{};
  bool is_read = false;
};

struct ListingFiles {
  std::vector<ListingFile> files;
  bool is_folder = false;  // Or a pattern.
};

ListingFiles read_listings(const design::FileReference& reference, const std::string& path, const ListingSource& source,
                           cards::Messages& messages);

void add_listings(const design::StatusCard& card, const std::string& path, const ListingFiles& found,
                  design::Count today, status::Histories& histories, cards::Messages& messages);

}  // namespace m204
