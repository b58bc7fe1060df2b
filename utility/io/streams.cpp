#include "utility/io/streams.hpp"

#include <algorithm>

namespace m204::io {

PeekedSource::PeekedSource(std::unique_ptr<ByteSource> source, std::size_t head_bytes)
    : source_(std::move(source)), head_(head_bytes, '\0') {
  head_.resize(source_->read(head_.data(), head_.size()));
  is_all_ = head_.size() < head_bytes;
}

std::size_t PeekedSource::read(char* buffer, std::size_t size) {
  const std::size_t from_head = head().copy(buffer, size);
  taken_ += from_head;
  return from_head + (from_head < size && !is_all_ ? source_->read(buffer + from_head, size - from_head) : 0);
}

void RecodedSource::refill() {
  constexpr std::size_t step = 65536;
  output_.clear();
  output_taken_ = 0;
  for (bool is_starved = input_size_ < step; output_.empty() && !has_ended_; is_starved = true) {
    if (is_starved && !source_has_ended_) {
      const std::size_t wanted = std::max(step, input_size_ / 2);
      input_.resize(std::max(input_.size(), input_size_ + wanted));
      const std::size_t got = source_->read(input_.data() + input_size_, wanted);
      input_size_ += got;
      source_has_ended_ = got < wanted;
    }
    const std::size_t taken = recode_({input_.data(), input_size_}, source_has_ended_, output_);
    std::copy_n(input_.data() + taken, input_size_ - taken, input_.data());
    input_size_ -= taken;
    has_ended_ = source_has_ended_ && output_.empty() && taken == 0;
  }
}

std::size_t RecodedSource::read(char* buffer, std::size_t size) {
  std::size_t got = 0;
  while (got < size && !has_ended_) {
    if (output_taken_ == output_.size()) refill();
    const std::size_t more = output_.copy(buffer + got, size - got, output_taken_);
    output_taken_ += more;
    got += more;
  }
  return got;
}

}  // namespace m204::io
