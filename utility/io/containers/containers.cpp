#include "utility/io/containers/containers.hpp"

#include <algorithm>

#include "cards/messages/catalogue/reading.hpp"
#include "codepage/text.hpp"

namespace m204::io {
namespace {

using namespace std::string_view_literals;

// Enough for two of the longest tape blocks.
constexpr std::size_t telling_bytes = 132000;

struct Signature {
  std::size_t at;
  std::string_view bytes;
  std::string_view remedy;
};

std::string_view remedy_for(std::string_view head) {
  constexpr std::string_view tersed = "it is compressed by TERSE. Unpack it with AMATERSE, and transfer the data set";
  constexpr std::string_view workbook = "it is a workbook. Save the sheet as CSV";
  constexpr std::string_view disk = "it is a Hercules disk image. Take the data set out with dasdseq";
  static const std::vector<Signature> signatures{
      {0, "PK\x03\x04"sv, "it is a zip archive or a workbook. Unzip it, or save the sheet as CSV"},
      {0, "\xD0\xCF\x11\xE0\xA1\xB1"sv, workbook},
      {4, "1AY&SY"sv, "it is compressed by bzip2. Unpack it, or pipe it in with bzcat"},
      {0, "\xFD\x37zXZ\0"sv, "it is compressed by xz. Unpack it, or pipe it in with xzcat"},
      {0, "\x28\xB5\x2F\xFD"sv, "it is compressed by zstd. Unpack it, or pipe it in with zstdcat"},
      {0, "\x1F\x9D\x90"sv, "it is compressed by compress. Unpack it, or pipe it in with zcat"},
      {0, "7z\xBC\xAF\x27\x1C"sv, "it is a 7-Zip archive. Unpack it"},
      {0, "Rar!\x1A\x07"sv, "it is a RAR archive. Unpack it"},
      {257, "ustar\0"sv, "it is a tar archive. Unpack it, or pipe its file in with tar -xO"},
      {257, "ustar  \0"sv, "it is a tar archive. Unpack it, or pipe its file in with tar -xO"},
      {0, "%PDF-"sv, "it is a PDF document. Save its content as text"},
      {0, "PAR1\x15"sv, "it is a Parquet file. Export it as CSV"},
      {0, "SQLite format 3\0"sv, "it is an SQLite database. Export the table as CSV"},
      {0, "CKD_P370"sv, disk},
      {0, "CKD_C370"sv, disk},
      {0, "\x01\x89\x69\xA5"sv, tersed},
      {0, "\x07\x89\x69\xA5"sv, tersed},
      {1, "\0\xCA\x6D\x0F"sv, "it is an unloaded partitioned data set. Copy the member to a sequential one"},
      {8, "\0\xCA\x6D\x0F"sv, "it is an unloaded partitioned data set. Copy the member to a sequential one"},
  };
  const auto has = [&](std::string_view text) { return head.find(text) != std::string_view::npos; };
  if (codepage::starts_with(head, "PK\x03\x04") &&
      (has("xl/") || has("[Content_Types].xml") || has("opendocument.spreadsheet")))
    return workbook;
  for (const Signature& signature : signatures) {
    if (head.size() > signature.at && codepage::starts_with(head.substr(signature.at), signature.bytes))
      return signature.remedy;
  }
  // A host TERSE header: PACK or SPACK, fixed or variable, a record length, flags, a ratio, a block size, and zeros.
  // Fixed records could start so, but would not then be as dense as compressed bytes are.
  if (head.size() < 64 || (head[0] != 2 && head[0] != 5) || (head[1] != 0 && head[1] != 1)) return {};
  const std::string_view body = head.substr(12, 512);
  const auto idle =
      std::count_if(body.begin(), body.end(), [](char byte) { return byte == 0 || byte == 0x40 || byte == ' '; });
  const bool has_one_length =
      (head.substr(2, 2) == "\0\0"sv) != (head.substr(8, 4) == "\0\0\0\0"sv) || head.substr(2, 2) == head.substr(10, 2);
  const bool is_framed = !codepage::framings_of(head, false).empty();
  return has_one_length && head.substr(8, 2) == "\0\0"sv && !is_framed &&
                 static_cast<std::size_t>(idle) * 8 < body.size()
             ? tersed
             : "";
}

}  // namespace

void Origin::refuse(std::string_view reason) const { throw cards::Refusal(msg::bad_container(card, name, reason)); }

Unwrapped unwrap(std::unique_ptr<ByteSource> source, const Origin& origin) {
  constexpr int deepest = 4;
  Unwrapped result{std::move(source), ""};
  for (int depth = 0;; ++depth) {
    const std::uint64_t size = result.source->size().value_or(telling_bytes);
    auto peeked = std::make_unique<PeekedSource>(std::move(result.source),
                                                 std::clamp<std::uint64_t>(size + 1, 1024, telling_bytes));
    const std::string_view head = peeked->head();
    const bool is_divided = peeked->framing() && peeked->framing()->kind == codepage::Framing::Kind::divided;
    std::string_view container;
    if (const std::string_view remedy =
            remedy_for(is_divided ? head.substr(std::min(head.size(), codepage::word_bytes)) : head);
        !remedy.empty())
      origin.refuse(remedy);
    if (depth == deepest) origin.refuse("it is packed too many times over. Unpack it");
    if (is_divided && head.size() > codepage::word_bytes && is_transmit(head.substr(codepage::word_bytes))) {
      // On z/OS, a transmitted file is itself a data set of 80-byte records.
      const auto join = [](std::string_view bytes, bool /*is_last*/, std::string& output) {
        return codepage::for_each_record(bytes, [&](std::string_view record) { output += record; });
      };
      result.source = std::make_unique<RecodedSource>(std::move(peeked), join);
      continue;
    }
    if (codepage::starts_with(head, "\x1F\x8B\x08")) {
      container = "gzip";
      result.source = gzip_content(std::move(peeked), origin);
    } else if (is_transmit(head)) {
      container = "a TSO TRANSMIT file";
      result.source = transmit_content(std::move(peeked), origin);
    } else if (!is_divided && is_tape(head)) {
      container = "an AWS tape image";
      result.is_tape = true;
      result.source = tape_content(std::move(peeked), origin);
    } else {
      result.source = std::move(peeked);
      return result;
    }
    result.containers = std::string(container) + (result.containers.empty() ? "" : " in ") + result.containers;
  }
}

Content content_of(const std::string& path, const Origin& origin, std::size_t limit, Environment& environment) {
  const Unwrapped unwrapped = unwrap(environment.open(path), origin);
  return {read_all(*unwrapped.source, limit), unwrapped.source->framing()};
}

}  // namespace m204::io
