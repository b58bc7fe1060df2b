#include "utility/data/copybook/picture.hpp"

#include <boost/spirit/home/x3.hpp>
#include <vector>

#include "cards/design/layout.hpp"

namespace m204::data {
namespace {

using design::Count;

struct SymbolRun {
  char symbol;  // CR and DB count as two of C.
  Count count;
};

std::optional<std::vector<SymbolRun>> runs_in(std::string_view text) {
  namespace x3 = boost::spirit::x3;
  std::vector<SymbolRun> runs;
  const auto add_credit = [&](auto& /*context*/) { runs.push_back({'C', 2}); };
  const auto add_symbol = [&](auto& context) { runs.push_back({x3::_attr(context), 1}); };
  const auto repeat = [&](auto& context) {
    runs.back().count = x3::_attr(context);
    x3::_pass(context) = runs.back().count > 0;
  };
  const auto credit = (x3::lit("CR") | "DB")[add_credit];
  const auto symbol =
      x3::char_("XANG9SVPZ*$+,./B0-")[add_symbol] >> -('(' >> x3::uint_parser<unsigned, 10, 1, 8>()[repeat] >> ')');
  const char* cursor = text.data();
  return x3::parse(cursor, text.data() + text.size(), x3::omit[+(credit | symbol)] >> x3::eoi) ? std::optional(runs)
                                                                                               : std::nullopt;
}

}  // namespace

std::optional<Picture> parse_picture(std::string_view text) {
  const std::optional<std::vector<SymbolRun>> runs = runs_in(text);
  if (!runs) return std::nullopt;
  const auto count_of = [&](std::string_view symbols) {
    Count count = 0;
    for (const SymbolRun& run : *runs) count += symbols.find(run.symbol) == std::string_view::npos ? 0 : run.count;
    return count;
  };
  Picture picture;
  picture.positions = count_of("XANG9Z*$+-,./B0C");
  picture.digits = count_of("9");
  picture.is_signed = count_of("S") > 0;
  if (picture.positions == 0 || count_of("V") > 1 || count_of("S") > (runs->front().symbol == 'S' ? 1 : 0))
    return std::nullopt;
  if (count_of("NG") > 0) {
    picture.kind = Picture::Kind::national;
    return count_of("NGB0/") == picture.positions && count_of("SVP") == 0 ? std::optional(picture) : std::nullopt;
  }
  if (count_of("XA") > 0) return count_of("SVPZ*$+-,.C") == 0 ? std::optional(picture) : std::nullopt;
  // A date or a telephone number keeps what is inserted in it.
  if (count_of("/B0") > 0 && count_of("SVPZ*$+-,.C") == 0) return picture;

  picture.kind = picture.positions == picture.digits ? Picture::Kind::number : Picture::Kind::edited_number;
  bool is_past_point = false;
  bool has_digits = false;
  for (const auto& [symbol, count] : *runs) {
    is_past_point |= symbol == 'V' || (symbol == 'P' && !has_digits);
    has_digits |= symbol == '9' || symbol == 'Z';
    if (is_past_point && (symbol == '9' || symbol == 'Z' || symbol == 'P')) picture.scale += count;
    if (!is_past_point && symbol == 'P') picture.scale -= count;
  }
  const std::size_t comma = text.rfind(',');
  picture.has_decimal_comma = comma != std::string_view::npos && text.find('.') < comma;
  if (picture.digits + count_of("P") > design::most_digits) return std::nullopt;
  return picture;  // S beside a written point is not standard COBOL, but other tools take it.
}

}  // namespace m204::data
