#include "tests/support/framings.hpp"

#include <zlib.h>

#include <numeric>

namespace m204::test {
namespace {

std::string little_endian(std::size_t number) { return {static_cast<char>(number), static_cast<char>(number >> 8U)}; }

std::string all_of(const Strings& parts) {
  std::string bytes;
  for (const std::string& part : parts) bytes += part;
  return bytes;
}

// Each record behind what `word` makes of its length.
std::function<std::string(const Strings&)> behind(const std::function<std::string(std::size_t)>& word) {
  return [=](const Strings& records) {
    std::string bytes;
    for (const std::string& record : records) bytes += word(record.size()) + record;
    return bytes;
  };
}

Strings fixed_blocks(const Strings& records) {
  Strings blocks;
  for (std::size_t index = 0; index < records.size(); ++index)
    (index % 7 == 0 ? blocks.emplace_back() : blocks.back()) += records[index];
  return blocks;
}

Strings with_marks(Strings blocks) {
  blocks.resize(blocks.size() + 2);
  return blocks;
}

std::string ftp_blocks(const Strings& records) {
  std::string bytes;
  for (const std::string& record : records) {
    const std::size_t first = record.size() % 3 == 0 ? record.size() / 2 : 0;
    if (first > 0) bytes += '\0' + big_endian(first, 2) + record.substr(0, first);
    bytes += '\x80' + big_endian(record.size() - first, 2) + record.substr(first);
  }
  return bytes + std::string("\x40\0\0", 3);
}

}  // namespace

std::string big_endian(std::size_t number, std::size_t bytes) {
  std::string text;
  while (bytes-- > 0) text += static_cast<char>(number >> (8 * bytes));
  return text;
}

Strings variable_blocks(const Strings& records, std::size_t most, bool spans) {
  Strings blocks(1);
  for (std::string rest : records) {
    for (bool is_first = true; is_first || !rest.empty(); is_first = false) {
      if (!blocks.back().empty() && blocks.back().size() + 8 + (spans ? 1 : rest.size()) > most) blocks.emplace_back();
      const std::size_t size = spans ? std::min(rest.size(), most - 8 - blocks.back().size()) : rest.size();
      const std::size_t code = (is_first ? 0U : 2U) + (size < rest.size() ? 1U : 0U);
      blocks.back() += big_endian(size + 4, 2) + big_endian(code << 8U, 2) + rest.substr(0, size);
      rest.erase(0, size);
    }
  }
  for (std::string& block : blocks)
    block.insert(
        0, most > 32760 ? big_endian(block.size() + 4 + 0x80000000, 4) : big_endian((block.size() + 4) << 16U, 4));
  return blocks;
}

std::string tape_image(const Strings& blocks, std::size_t most_in_a_piece) {
  std::string image;
  std::size_t previous = 0;
  for (const std::string& block : blocks) {
    for (std::size_t start = 0; start == 0 || start < block.size(); start += most_in_a_piece) {
      const std::string piece = block.substr(start, most_in_a_piece);
      const int flags =
          block.empty() ? 0x40 : (start == 0 ? 0x80 : 0) + (start + piece.size() == block.size() ? 0x20 : 0);
      image += little_endian(piece.size()) + little_endian(previous) + static_cast<char>(flags) + '\0' + piece;
      previous = piece.size();
    }
  }
  return image;
}

Strings labelled(const Strings& blocks, char record_format, std::size_t record_length) {
  const auto label = [](const std::string& text) { return encoded(as_cards(text), "037"); };
  const std::string second = fmt::format("2{}32760{:05}", record_format, record_length);
  Strings all{label("VOL1TAPE01"), label("HDR1TEST.DATA"), label("HDR" + second), ""};
  all.insert(all.end(), blocks.begin(), blocks.end());
  all.insert(all.end(), {"", label("EOF1TEST.DATA"), label("EOF" + second), "", ""});
  return all;
}

std::string transmitted(const Strings& records, const std::string& utility, std::size_t record_format,
                        std::size_t record_length) {
  std::string bytes;
  const auto put = [&](const std::string& record, int control) {
    for (std::size_t start = 0; start == 0 || start < record.size(); start += 253) {
      const std::string part = record.substr(start, 253);
      bytes += static_cast<char>(part.size() + 2);
      bytes +=
          static_cast<char>(control + (start == 0 ? 0x80 : 0) + (start + part.size() == record.size() ? 0x40 : 0)) +
          part;
    }
  };
  put(encoded("INMR01", "037") + big_endian(0x0042'0001'0001'50, 7), 0x20);
  put(encoded("INMR02", "037") + big_endian(1, 4) + big_endian(0x1028'0001, 4) + big_endian(utility.size(), 2) +
          encoded(utility, "037") + big_endian(0x0042'0001'0004, 6) + big_endian(record_length, 4) +
          big_endian(0x0049'0001'0002, 6) + big_endian(record_format, 2),
      0x20);
  put(encoded("INMR03", "037"), 0x20);
  for (const std::string& record : records) put(record, 0);
  put(encoded("INMR06", "037"), 0x20);
  return bytes.append(79 - (bytes.size() + 79) % 80, '\x40');
}

std::string gzipped(const std::string& bytes) {
  z_stream stream{};
  EXPECT_EQ(deflateInit2(&stream, 1, Z_DEFLATED, MAX_WBITS + 16, 8, Z_DEFAULT_STRATEGY), Z_OK);
  std::string input = bytes;
  std::string output(deflateBound(&stream, bytes.size()), '\0');
  stream.next_in = reinterpret_cast<Bytef*>(input.data());
  stream.avail_in = static_cast<uInt>(input.size());
  stream.next_out = reinterpret_cast<Bytef*>(output.data());
  stream.avail_out = static_cast<uInt>(output.size());
  EXPECT_EQ(deflate(&stream, Z_FINISH), Z_STREAM_END);
  output.resize(stream.total_out);
  deflateEnd(&stream);
  return output;
}

const std::vector<Writer>& writers() {
  static const auto rdw = behind([](std::size_t size) { return big_endian((size + 4) << 16U, 4); });
  static const auto without_bdw = [](const Strings& records) {
    std::string bytes;
    for (const std::string& block : variable_blocks(records, 61, true)) bytes += block.substr(4);
    return bytes;
  };
  static const std::vector<Writer> all{
      {"fixed", true, all_of},
      {"RDW", false, rdw},
      {"RDW and padding", false, [](const Strings& records) { return rdw(records) + std::string(77, '\0'); }},
      {"RDW and an end mark", false, [](const Strings& records) { return rdw(records) + '\x1A'; }},
      {"BDW", false, [](const Strings& records) { return all_of(variable_blocks(records, 3000, false)); }},
      {"large BDW", false, [](const Strings& records) { return all_of(variable_blocks(records, 200000, false)); }},
      {"spanned", false, [](const Strings& records) { return all_of(variable_blocks(records, 97, true)); }},
      {"segments", false, without_bdw},
      {"exclusive", false, behind([](std::size_t size) { return big_endian(size << 16U, 4); })},
      {"little, first", false, behind([](std::size_t size) { return little_endian(size + 4) + little_endian(0); })},
      {"little, last", false, behind([](std::size_t size) { return little_endian(0) + little_endian(size); })},
      {"z/OSMF", false, behind([](std::size_t size) { return big_endian(size, 4); })},
      {"FTP blocks", false, ftp_blocks},
      {"gzip", false,
       [](const Strings& records) { return gzipped(rdw(records).substr(0, 9)) + gzipped(rdw(records).substr(9)); }},
      {"TRANSMIT", false, [](const Strings& records) { return transmitted(records); }},
      {"tape, FB", true,
       [](const Strings& records) { return tape_image(labelled(fixed_blocks(records), 'F', records.front().size())); }},
      {"tape, VBS", false,
       [](const Strings& records) { return tape_image(labelled(variable_blocks(records, 800, true), 'V', 0), 300); }},
      {"unlabelled FB", true, [](const Strings& records) { return tape_image(with_marks(fixed_blocks(records))); }},
      {"unlabelled VB in gzip", false,
       [](const Strings& records) { return gzipped(tape_image(with_marks(variable_blocks(records, 3000, false)))); }},
  };
  return all;
}

}  // namespace m204::test
