// The forms that data comes in, behind one interface, and the way to find which one a file has.
#pragma once

#include <memory>
#include <string>

#include "utility/data/batch.hpp"
#include "utility/data/sources.hpp"

namespace m204::data {

// One thread's reader of chunks.
class ChunkParser {
 public:
  virtual ~ChunkParser() = default;
  // The chunk holds whole records, unless it is the last, and is followed by `read_ahead` readable bytes.
  virtual void parse(std::string_view chunk) = 0;
};

class Format {
 public:
  virtual ~Format() = default;

  // How much of the start of `bytes` is whole records; 0 if more must be read to tell.
  [[nodiscard]] virtual std::size_t whole_records(std::string_view bytes) const = 0;
  // Whether nothing can be made of what starts at `bytes`, however much more is read.
  [[nodiscard]] virtual bool is_broken(std::string_view /*bytes*/) const { return false; }
  [[nodiscard]] virtual bool is_text() const { return true; }
  [[nodiscard]] virtual std::unique_ptr<ChunkParser> parser(Batch& batch) const = 0;
};

// Data that is ready to be read.
struct OpenData {
  std::unique_ptr<io::ByteSource> source;
  std::unique_ptr<Format> format;
  std::string description;
  codepage::Encoding encoding;
};

// Settles whatever the PROFILE card leaves open, from the start of the data.
OpenData open_data(std::unique_ptr<io::ByteSource> source, const std::string& name, Columns& columns,
                   cards::Messages& messages);

// A name in text that as_lines has given, in UTF-8.
std::string name_text(std::string_view bytes, bool is_utf8);

struct CsvDialect {
  char delimiter = ',';
  bool trims = false;
  std::vector<std::string> names;
  std::size_t header_row = 0;
  std::size_t header_bytes = 0;  // With the rows above it.
};

// Refuses data whose first row cannot safely be taken for a header, lest its values be printed as names.
CsvDialect sniff_csv(const PeekedSource& text, bool is_utf8, const std::string& name, const Columns& columns);
std::unique_ptr<Format> csv_format(CsvDialect dialect);

bool looks_like_pai(std::string_view text);
std::unique_ptr<Format> pai_format(std::string_view head, bool is_utf8, const Columns& columns);

// Records laid out by LAYOUT cards: behind descriptor words, or else of a fixed length.
std::unique_ptr<Format> record_format(const design::File& file, const codepage::Encoding& encoding,
                                      const Framing& framing);

}  // namespace m204::data
