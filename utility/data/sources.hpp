// Streams of data, each built on another.
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "cards/messages/message.hpp"
#include "codepage/descriptor_words.hpp"
#include "codepage/detect.hpp"
#include "utility/io/environment.hpp"

namespace m204::data {

// Lets the start of a stream be looked at before it is read, even from a pipe.
class PeekedSource final : public io::ByteSource {
 public:
  explicit PeekedSource(std::unique_ptr<io::ByteSource> source);

  [[nodiscard]] std::string_view head() const { return std::string_view(head_).substr(taken_); }
  [[nodiscard]] bool head_is_all() const { return is_all_; }
  void skip(std::size_t bytes) { taken_ += bytes; }

  std::size_t read(char* buffer, std::size_t size) override;
  [[nodiscard]] std::optional<std::uint64_t> size() const override { return source_->size(); }

 private:
  std::unique_ptr<io::ByteSource> source_;
  std::string head_;
  std::size_t taken_ = 0;
  bool is_all_ = false;
};

// A byte for each byte of a single-byte encoding: ASCII as itself, and no two alike.
std::array<char, 256> latin1_translation(const codepage::Encoding& encoding);

// How text that has no line ends is divided.
struct Framing {
  std::optional<codepage::Descriptors> descriptors;
  std::size_t record_length = 0;
};

// The text as lines that end in a line feed: in UTF-8 if it was Unicode, and else a byte to a character.
std::unique_ptr<io::ByteSource> as_lines(std::unique_ptr<PeekedSource> source, const codepage::Encoding& encoding,
                                         const Framing& framing, cards::Place card);

}  // namespace m204::data
