#include "cards/base/calendar.hpp"

#include <fmt/core.h>

#include <boost/date_time/gregorian/gregorian_types.hpp>

#include "codepage/text.hpp"

namespace m204::design {

using Calendar = boost::gregorian::gregorian_calendar;

std::optional<Count> day_of(std::string_view text) {
  if (text.size() != 10 || text[4] != '-' || text[7] != '-') return std::nullopt;
  const auto part = [&](std::size_t start, std::size_t size) {
    const std::string digits(text.substr(start, size));
    return static_cast<unsigned short>(codepage::all_digits(digits) ? std::stoi(digits) : 0);
  };
  const unsigned short year = part(0, 4);
  const unsigned short month = part(5, 2);
  const unsigned short day = part(8, 2);
  if (year < 1900 || year > 2999 || month < 1 || month > 12 || day < 1 || day > Calendar::end_of_month_day(year, month))
    return std::nullopt;
  return boost::gregorian::date(year, month, day).day_number();
}

std::string date_text(Count day) {
  const auto date = Calendar::from_day_number(static_cast<Calendar::date_int_type>(day));
  return fmt::format("{}-{:02}-{:02}", static_cast<int>(date.year), static_cast<int>(date.month),
                     static_cast<int>(date.day));
}

}  // namespace m204::design
