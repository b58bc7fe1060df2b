#define ZLIB_CONST
#include <zlib.h>

#include <new>

#include "utility/io/containers/containers.hpp"

namespace m204::io {
namespace {

class Inflater {
 public:
  explicit Inflater(int window_bits) {
    if (inflateInit2(&stream_, window_bits) != Z_OK) throw std::bad_alloc();
  }
  Inflater(const Inflater&) = delete;
  Inflater& operator=(const Inflater&) = delete;
  ~Inflater() { inflateEnd(&stream_); }

  // Appends up to `most` bytes, and removes from `bytes` what that took. Returns zlib's status.
  int run(std::string_view& bytes, std::size_t most, std::string& output) {
    const std::size_t before = output.size();
    output.resize(before + most);
    stream_.next_in = reinterpret_cast<const Bytef*>(bytes.data());
    stream_.avail_in = static_cast<uInt>(bytes.size());
    stream_.next_out = reinterpret_cast<Bytef*>(output.data() + before);
    stream_.avail_out = static_cast<uInt>(most);
    const int status = inflate(&stream_, Z_NO_FLUSH);
    output.resize(before + most - stream_.avail_out);
    bytes.remove_prefix(bytes.size() - stream_.avail_in);
    if (status == Z_STREAM_END) inflateReset(&stream_);
    return status;
  }

 private:
  z_stream stream_{};
};

}  // namespace

std::unique_ptr<ByteSource> gzip_content(std::unique_ptr<ByteSource> source, const Origin& origin) {
  constexpr int gzip_wrapper = 16;
  constexpr std::size_t step = 262144;
  const auto inflater = std::make_shared<Inflater>(MAX_WBITS + gzip_wrapper);
  return std::make_unique<RecodedSource>(
      std::move(source),
      [=, is_between_members = false](std::string_view bytes, bool is_last, std::string& output) mutable {
        const std::size_t offered = bytes.size();
        if (is_between_members && codepage::is_padding(bytes)) return offered;
        const int status = inflater->run(bytes, step, output);
        is_between_members = status == Z_STREAM_END;
        if (status == Z_BUF_ERROR && is_last) origin.refuse("its gzip data is cut short. Transfer it again, whole");
        if (status != Z_OK && status != Z_STREAM_END && status != Z_BUF_ERROR)
          origin.refuse("its gzip data is damaged. Transfer it again, in binary");
        return offered - bytes.size();
      });
}

std::optional<std::string> inflated(std::string_view bytes, std::size_t most) {
  std::string output;
  return Inflater(MAX_WBITS).run(bytes, most, output) == Z_STREAM_END ? std::optional(output) : std::nullopt;
}

}  // namespace m204::io
