#include "codepage/descriptor_words.hpp"

namespace m204::codepage {
namespace {

Unframed split_frames(std::string_view bytes) {
  Unframed result;
  while (bytes.size() >= descriptor_bytes) {
    const std::size_t length = static_cast<unsigned char>(bytes[0]) * 256U + static_cast<unsigned char>(bytes[1]);
    result.malformed = length < descriptor_bytes || length > longest_frame || bytes[2] != 0 || bytes[3] != 0;
    if (result.malformed || length > bytes.size()) break;
    result.records.push_back(bytes.substr(descriptor_bytes, length - descriptor_bytes));
    result.consumed += length;
    bytes.remove_prefix(length);
  }
  return result;
}

}  // namespace

Unframed unframe(std::string_view bytes, Descriptors framing) {
  Unframed outer = split_frames(bytes);
  if (framing == Descriptors::records) return outer;
  Unframed result;
  for (const std::string_view block : outer.records) {
    const Unframed inner = split_frames(block);
    if (inner.consumed != block.size() || block.empty()) {
      result.malformed = true;
      return result;
    }
    result.records.insert(result.records.end(), inner.records.begin(), inner.records.end());
    result.consumed += descriptor_bytes + block.size();
  }
  result.malformed = outer.malformed;
  return result;
}

std::optional<Descriptors> detect_descriptors(std::string_view bytes, bool whole) {
  for (const Descriptors framing : {Descriptors::blocks_and_records, Descriptors::records}) {
    const Unframed found = unframe(bytes, framing);
    if (!found.malformed && !found.records.empty() && (!whole || found.consumed == bytes.size())) return framing;
  }
  return std::nullopt;
}

}  // namespace m204::codepage
