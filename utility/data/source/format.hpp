// The forms that data comes in, behind one interface, and the way to find which one a file has.
#pragma once

#include <memory>
#include <string>

#include "utility/data/batch/batch.hpp"
#include "utility/data/source/layout_row.hpp"
#include "utility/data/source/sources.hpp"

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
  [[nodiscard]] virtual bool is_text() const { return true; }
  [[nodiscard]] virtual std::unique_ptr<ChunkParser> parser(Batch& batch) const = 0;
  // Before it is parsed.
  virtual void check_last_chunk(std::string_view /*chunk*/) const {}
  // After the last chunk: says what only the whole of the data could show.
  virtual void finish() const {}
  [[nodiscard]] virtual std::optional<ByteAccount> byte_account() const { return std::nullopt; }
};

// Data that is ready to be read.
struct OpenData {
  std::unique_ptr<io::ByteSource> source;
  std::unique_ptr<Format> format;
  std::string description;
  codepage::Encoding encoding;
  bool is_page_assumed = false;
  std::vector<LayoutRow> layout{};
  bool has_labels = false;  // Any line of the data may bring a name.
};

// A name in text that as_lines has given, in UTF-8.
std::string name_text(std::string_view bytes, bool is_utf8);

}  // namespace m204::data
