#include "utility/data/batch/order_key.hpp"

#include <cstdlib>
#include <string>

#include "cards/design/organization.hpp"
#include "codepage/encoding.hpp"
#include "codepage/text.hpp"
#include "utility/data/batch/value_key.hpp"

namespace m204::data {
namespace {

const std::array<std::uint8_t, 256>& ebcdic_order() {
  static const auto table = [] {
    const codepage::Encoding page = codepage::Encoding::named("037").value();
    std::array<std::uint8_t, 256> order{};
    for (std::size_t byte = 0; byte < order.size(); ++byte)
      order.at(page.character_of(static_cast<unsigned char>(byte)) % order.size()) = static_cast<std::uint8_t>(byte);
    return order;
  }();
  return table;
}

void put_big_endian(std::uint64_t value, std::size_t size, std::uint8_t* bytes) {
  for (; size > 0; value >>= 8U) bytes[--size] = static_cast<std::uint8_t>(value);
}

// Numbers come before all that is no number, so their first byte is left 0.
bool put_number(std::string_view text, OrderKey& key) {
  if (text.empty() || text.find_first_not_of("0123456789+-. ") != std::string_view::npos) return false;
  const double number = std::strtod(std::string(text).c_str(), nullptr);
  std::uint64_t bits = 0;
  std::memcpy(&bits, &number, sizeof bits);
  constexpr std::uint64_t sign = std::uint64_t{1} << 63U;
  put_big_endian((bits & sign) != 0 ? ~bits : bits | sign, sizeof bits, key.bytes.data() + 1);
  return true;
}

}  // namespace

OrderKey order_key_of(std::string_view text, std::size_t length, bool is_numeric) {
  OrderKey key;
  if (!is_numeric || !put_number(text, key)) {
    const std::array<std::uint8_t, 256>& order = ebcdic_order();
    for (std::size_t offset = 0, filled = 0; offset < text.size() && filled < OrderKey::prefix_bytes; ++filled) {
      const char32_t character =
          text.size() > length ? codepage::next_character(text, offset) : static_cast<unsigned char>(text[offset++]);
      key.bytes.at(filled) = order.at(std::min<std::size_t>(character, order.size() - 1));
    }
  }
  put_big_endian(long_value_hash(text.data(), text.size()).first, 4, key.bytes.data() + OrderKey::prefix_bytes);
  key.bytes.back() = static_cast<std::uint8_t>(std::min<std::size_t>(length, design::longest_value));
  return key;
}

}  // namespace m204::data
