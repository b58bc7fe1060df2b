// TSO TRANSMIT, or NETDATA: segments of up to 255 bytes, which make up control records and the data set's own.
#include "utility/io/containers/containers.hpp"

namespace m204::io {
namespace {

// In EBCDIC: INMR0 and a digit.
constexpr std::string_view control_name = "\xC9\xD5\xD4\xD9\xF0";
constexpr std::string_view plain_copy = "\xC9\xD5\xD4\xC3\xD6\xD7\xE8";  // INMCOPY

std::size_t number_in(std::string_view bytes) {
  std::size_t number = 0;
  for (const char byte : bytes) number = number << 8U | static_cast<unsigned char>(byte);
  return number;
}

class TransmitReader {
 public:
  explicit TransmitReader(Origin origin) : origin_(std::move(origin)) {}

  std::size_t operator()(std::string_view bytes, bool is_last, std::string& output) {
    constexpr std::size_t first_segment = 0x80;
    constexpr std::size_t last_segment = 0x40;
    constexpr std::size_t control_record = 0x20;
    constexpr std::size_t longest_record = std::size_t{16} << 20U;
    std::size_t done = 0;
    while (!has_ended_ && bytes.size() - done >= 2) {
      const std::size_t length = number_in(bytes.substr(done, 1));
      const std::size_t flags = number_in(bytes.substr(done + 1, 1));
      if (length < 2 || ((flags & first_segment) != 0) == is_in_record_ || record_.size() > longest_record)
        refuse_damage();
      if (bytes.size() - done < length) break;
      record_ += bytes.substr(done + 2, length - 2);
      done += length;
      is_in_record_ = (flags & last_segment) == 0;
      if (is_in_record_) continue;
      if ((flags & control_record) != 0) {
        read_control();
      } else if (file_ != message_file_) {
        put_data(output);
      }
      record_.clear();
    }
    if (is_last && !has_ended_) origin_.refuse("its TRANSMIT data is cut short. Transfer it again, whole");
    // The last card is filled out, but no more than that may follow.
    constexpr std::size_t most_padding = 32760;
    bytes_after_end_ += has_ended_ ? bytes.size() - done : 0;
    if (has_ended_ && (bytes.find(control_name, done) != std::string_view::npos || bytes_after_end_ > most_padding))
      origin_.refuse("more data follows the end of its transmission. Transfer each TRANSMIT file by itself");
    return has_ended_ ? bytes.size() : done;
  }

 private:
  [[noreturn]] void refuse_damage() const {
    origin_.refuse("its TRANSMIT data is damaged. Transfer it again, in binary");
  }

  // TSO sends a record at a time, but XMIT370 of MVS 3.8j sends whole blocks, with their descriptor words.
  void put_data(std::string& output) const {
    constexpr std::size_t fixed = 0x8000;
    constexpr std::size_t variable = 0x4000;
    constexpr std::size_t without_words = 0x0002;
    if (file_ == 0) refuse_damage();
    const std::size_t kind = record_format_ & (fixed | variable | without_words);
    const bool is_fixed =
        (kind & (fixed | variable)) == fixed && record_length_ > 0 && record_.size() % record_length_ == 0;
    const bool is_one_block =
        kind == variable && record_.size() > codepage::word_bytes && number_in(record_.substr(0, 2)) == record_.size();
    if (is_fixed || is_one_block) {
      codepage::Unframer unframer(is_fixed ? codepage::Framing::fixed(record_length_)
                                           : codepage::Framing{codepage::Framing::Kind::blocks});
      std::string records;
      unframer.take(record_, true, records);
      if (unframer.fault() == codepage::Unframer::Fault::none) {
        output += records;
        return;
      }
    }
    codepage::append_record(output, record_);
  }

  void read_control() {
    if (record_.size() <= control_name.size() || record_.compare(0, control_name.size(), control_name) != 0)
      refuse_damage();
    const char kind = record_[control_name.size()];
    if (kind == '\xF2') read_description();
    if (kind == '\xF3' && ++file_ > (message_file_ == none ? 1 : 2))
      origin_.refuse("it holds more than one data set. Transmit one alone");
    has_ended_ = kind == '\xF6';
  }

  // The file's number, and then units: a key, a count, and so many values, each behind its length.
  void read_description() {
    constexpr std::size_t utility_key = 0x1028;
    constexpr std::size_t message_key = 0x0028;
    constexpr std::size_t length_key = 0x0042;
    constexpr std::size_t format_key = 0x0049;
    std::string_view rest = std::string_view(record_).substr(control_name.size() + 1);
    const auto take = [&](std::size_t size) {
      if (rest.size() < size) refuse_damage();
      const std::string_view taken = rest.substr(0, size);
      rest.remove_prefix(size);
      return taken;
    };
    const std::size_t file = number_in(take(4));
    while (!rest.empty()) {
      const std::size_t key = number_in(take(2));
      if (key == message_key) message_file_ = file;
      for (std::size_t values = number_in(take(2)); values > 0; --values) {
        const std::string_view value = take(number_in(take(2)));
        if (key == length_key) record_length_ = number_in(value);
        if (key == format_key) record_format_ = number_in(value);
        if (key == utility_key && value != plain_copy)
          origin_.refuse(
              "it is a TRANSMIT of a partitioned or enciphered data set. Transmit the member with the SEQUENTIAL "
              "option");
      }
    }
  }

  static constexpr std::size_t none = ~std::size_t{0};

  Origin origin_;
  std::string record_;
  std::size_t bytes_after_end_ = 0;
  std::size_t file_ = 0;
  std::size_t message_file_ = none;  // A note from the sender may come first.
  std::size_t record_length_ = 0;    // Of the last file that is described, which is the data set.
  std::size_t record_format_ = 0;
  bool is_in_record_ = false;
  bool has_ended_ = false;
};

}  // namespace

bool is_transmit(std::string_view head) {
  return head.size() > 8 && head.substr(2, control_name.size()) == control_name && head[7] == '\xF1';
}

std::unique_ptr<ByteSource> transmit_content(std::unique_ptr<ByteSource> source, const Origin& origin) {
  return std::make_unique<RecodedSource>(std::move(source), TransmitReader(origin), codepage::Framing());
}

}  // namespace m204::io
