// Streams of bytes, each built on another.
#pragma once

#include <functional>

#include "utility/io/environment.hpp"

namespace m204::io {

// Lets the start of a stream be looked at before it is read, even from a pipe.
class PeekedSource final : public ByteSource {
 public:
  explicit PeekedSource(std::unique_ptr<ByteSource> source, std::size_t head_bytes = std::size_t{1} << 20U);

  [[nodiscard]] std::string_view head() const { return std::string_view(head_).substr(taken_); }
  [[nodiscard]] bool head_is_all() const { return is_all_; }
  // No more than the head has.
  void skip(std::size_t bytes) { taken_ += bytes; }

  std::size_t read(char* buffer, std::size_t size) override;
  [[nodiscard]] std::optional<std::uint64_t> size() const override { return source_->size(); }
  [[nodiscard]] std::optional<codepage::Framing> framing() const override { return source_->framing(); }

 private:
  std::unique_ptr<ByteSource> source_;
  std::string head_;
  std::size_t taken_ = 0;
  bool is_all_ = false;
};

// `recode(bytes, is_last, output)` appends what it can convert, and returns how many bytes that took. Those that it
// leaves are offered again, with more behind them unless it made something.
using Recode = std::function<std::size_t(std::string_view, bool, std::string&)>;

class RecodedSource : public ByteSource {
 public:
  RecodedSource(std::unique_ptr<ByteSource> source, Recode recode,
                const std::optional<codepage::Framing>& framing = std::nullopt)
      : source_(std::move(source)), recode_(std::move(recode)), framing_(framing) {}

  std::size_t read(char* buffer, std::size_t size) override;
  [[nodiscard]] std::optional<std::uint64_t> size() const override { return std::nullopt; }
  [[nodiscard]] std::optional<codepage::Framing> framing() const override { return framing_; }

 private:
  void refill();

  std::unique_ptr<ByteSource> source_;
  Recode recode_;
  std::optional<codepage::Framing> framing_;
  std::string input_;
  std::size_t input_size_ = 0;
  std::string output_;
  std::size_t output_taken_ = 0;
  bool source_has_ended_ = false;
  bool has_ended_ = false;
};

}  // namespace m204::io
