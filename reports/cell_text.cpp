#include "reports/cell_text.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "codepage/text.hpp"

namespace m204::reports {
namespace {

// part x scale / whole, to the nearest.
std::int64_t scaled(std::int64_t part, std::int64_t whole, std::int64_t scale) {
  __extension__ using Wide = __int128;
  return whole <= 0 ? 0 : static_cast<std::int64_t>((Wide{part} * scale + whole / 2) / whole);
}

}  // namespace

std::string text_of(const Share& share) {
  const std::int64_t tenths = scaled(share.part, share.whole, 1000);
  return fmt::format("{}.{}%", tenths / 10, tenths % 10);
}

std::string text_of(const Bar& bar) {
  const auto all = static_cast<std::int64_t>(bar.length);
  const std::int64_t least = bar.part > 0 ? 1 : 0;
  const std::int64_t most = bar.part < bar.whole ? all - 1 : all;
  const auto filled = static_cast<std::size_t>(std::clamp(scaled(bar.part, bar.whole, all), least, most));
  return '<' + std::string(filled, '*') + std::string(bar.length - filled, '.') + '>';
}

std::string text_of(Cell cell) {
  if (auto* text = std::get_if<std::string>(&cell.content)) return std::move(*text);
  if (auto* link = std::get_if<Link>(&cell.content)) return std::move(link->text);
  if (auto* alarm = std::get_if<Alarm>(&cell.content)) return std::move(alarm->text);
  if (const auto* figure = std::get_if<std::int64_t>(&cell.content)) return codepage::grouped(*figure);
  if (const auto* share = std::get_if<Share>(&cell.content)) return text_of(*share);
  return text_of(std::get<Bar>(cell.content));
}

}  // namespace m204::reports
