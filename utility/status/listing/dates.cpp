#include "utility/status/listing/dates.hpp"

#include <fmt/core.h>
#include <algorithm>
#include <array>

#include "cards/base/calendar.hpp"
#include "codepage/text.hpp"

namespace m204::status {
namespace {

using Readings = std::map<DateOrder, Count>;

constexpr std::array<DateOrder, 3> all_orders{DateOrder::ymd, DateOrder::dmy, DateOrder::mdy};
constexpr int first_year = 1980;
constexpr int last_year = 2079;

// A run of digits or of letters.
struct Token {
  std::string_view text;
  std::string_view gap;  // What stands between it and the one before.

  [[nodiscard]] std::size_t digits() const { return codepage::all_digits(text) ? text.size() : 0; }
};

std::vector<Token> tokens_of(std::string_view text) {
  const auto kind = [&](std::size_t at) {
    return codepage::is_digit(text[at]) ? 1 : codepage::is_letter(text[at]) ? 2 : 0;
  };
  std::vector<Token> tokens;
  std::string_view gap;
  for (std::size_t start = 0, end = 0; start < text.size(); start = end) {
    while (end < text.size() && kind(end) == kind(start)) ++end;
    if (kind(start) != 0) tokens.push_back({text.substr(start, end - start), gap});
    gap = text.substr(start, kind(start) == 0 ? end - start : 0);
  }
  return tokens;
}

// A time such as 23:05:00 is no part of a date, and nor is a zone between it and a year.
std::vector<Token> without_times(const std::vector<Token>& tokens) {
  std::vector<Token> kept;
  const auto is_after_colon = [&](std::size_t at) {
    return at < tokens.size() && tokens[at].gap == ":" && tokens[at].digits() == 2;
  };
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    const bool is_hour = tokens[at].digits() > 0 && tokens[at].digits() <= 2 && is_after_colon(at + 1);
    const bool is_zone = at > 0 && is_after_colon(at - 1) && tokens[at].digits() == 0 && tokens[at].text.size() <= 4 &&
                         tokens[at].text != "PAGE" && at + 1 < tokens.size() && tokens[at + 1].digits() == 4;
    if (!is_hour && !is_after_colon(at) && !is_zone) kept.push_back(tokens[at]);
  }
  return kept;
}

// From 1 to 12; or 0 if it is no month's name, in full or cut to three letters or more.
int month_named(std::string_view word) {
  constexpr std::array<std::string_view, 12> names{"JANUARY",   "FEBRUARY", "MARCH",    "APRIL",
                                                   "MAY",       "JUNE",     "JULY",     "AUGUST",
                                                   "SEPTEMBER", "OCTOBER",  "NOVEMBER", "DECEMBER"};
  const auto* found = std::find_if(names.begin(), names.end(),
                                   [&](std::string_view name) { return codepage::starts_with(name, word); });
  return word.size() < 3 || found == names.end() ? 0 : static_cast<int>(found - names.begin()) + 1;
}

// Of at most `most_digits`; else 0.
int number_in(std::string_view text, std::size_t most_digits) {
  return codepage::all_digits(text) && !text.empty() && text.size() <= most_digits ? std::stoi(std::string(text)) : 0;
}

std::optional<Count> day_from(std::string_view year_text, int month, int day) {
  if (!codepage::all_digits(year_text) || (year_text.size() != 2 && year_text.size() != 4)) return std::nullopt;
  int year = number_in(year_text, 4);
  if (year_text.size() == 2) year += year < first_year % 100 ? 2000 : 1900;
  if (year < first_year || year > last_year) return std::nullopt;
  return design::day_of(fmt::format("{}-{:02}-{:02}", year, month, day));
}

void add_reading(Readings& readings, DateOrder order, const std::array<std::string_view, 3>& parts) {
  const std::string_view month = parts[order == DateOrder::mdy ? 0 : 1];
  const std::string_view day = parts[order == DateOrder::ymd ? 2 : order == DateOrder::dmy ? 0 : 1];
  if (const auto found = day_from(parts[order == DateOrder::ymd ? 0 : 2],
                                  std::max(month_named(month), number_in(month, 2)), number_in(day, 2)))
    readings[order] = *found;
}

// The year, and the day within it: the mainframe's Julian date.
Readings ordinal_date(std::string_view year, std::string_view day) {
  const std::optional<Count> first = day_from(year, 1, 1);
  const Count number = day.size() == 3 ? number_in(day, 3) : 0;
  if (!first || number == 0 || *first + number - 1 > day_from(year, 12, 31)) return {};
  return {{DateOrder::ymd, *first + number - 1}};
}

// A time of day may follow eight digits. A data set's qualifier such as D261101 or J26305 has the year first.
Readings unseparated(std::string_view digits, std::string_view word_before) {
  const bool is_qualifier = word_before == "D" || word_before == "J";
  if (digits.size() == 7 || (digits.size() == 5 && is_qualifier))
    return ordinal_date(digits.substr(0, digits.size() - 3), digits.substr(digits.size() - 3));
  const bool is_short = digits.size() == 6 && word_before != "T";
  if (!is_short && digits.size() != 8 && digits.size() != 12 && digits.size() != 14) return {};
  const std::size_t year = is_short ? 2 : 4;
  Readings readings;
  add_reading(readings, DateOrder::ymd, {digits.substr(0, year), digits.substr(year, 2), digits.substr(year + 2, 2)});
  for (const DateOrder order : {DateOrder::dmy, DateOrder::mdy}) {
    if (!is_short || !is_qualifier)
      add_reading(readings, order, {digits.substr(0, 2), digits.substr(2, 2), digits.substr(4, year)});
  }
  return readings;
}

Readings separated(const Token& first, const Token& second, const Token& third) {
  const bool has_name = month_named(first.text) > 0 || month_named(second.text) > 0;
  const auto is_gap = [&](std::string_view gap) {
    return gap.find_first_not_of(has_name ? "-./_ ," : "-./_") == std::string_view::npos &&
           gap.size() <= (has_name ? 3 : 1);
  };
  if (!is_gap(second.gap) || !is_gap(third.gap) || (!has_name && second.gap != third.gap)) return {};
  Readings readings;
  for (const DateOrder order : all_orders) add_reading(readings, order, {first.text, second.text, third.text});
  return readings;
}

struct Match {
  WrittenDate date;
  std::size_t tokens = 0;
  int strength = 0;  // 2 with a four-digit year, and 1 with a month's name or a day of the year.
};

Match match_at(const std::vector<Token>& tokens, std::size_t at) {
  const Token& token = tokens[at];
  Match match;
  // In DEC 23 01.02.03, the 01 is an hour.
  const bool ends_in_a_time = at + 3 < tokens.size() && tokens[at + 2].digits() == 2 && tokens[at + 2].gap != "." &&
                              tokens[at + 3].gap == "." && tokens[at + 3].digits() == 2;
  if (at + 2 < tokens.size() && !(ends_in_a_time && month_named(token.text) > 0))
    match = {{"", separated(token, tokens[at + 1], tokens[at + 2])}, 3};
  if (match.date.readings.empty() && at + 1 < tokens.size() && tokens[at + 1].gap.size() == 1 &&
      tokens[at + 1].gap != " " && (token.digits() == 4 || tokens[at + 1].gap == "."))
    match = {{"", ordinal_date(token.text, tokens[at + 1].text)}, 2};
  if (match.date.readings.empty() && token.digits() > 0)
    match = {{"", unseparated(token.text, at > 0 && token.gap.empty() ? tokens[at - 1].text : "")}, 1};
  for (std::size_t index = at; index < at + match.tokens; ++index) {
    const std::size_t digits = tokens[index].digits();
    match.date.spelling.append(index > at ? tokens[index].gap : "")
        .append(digits > 0 ? std::string(std::max<std::size_t>(2, digits), '9') : "MON");
    match.strength = std::max(match.strength, digits == 4 || digits > 6 ? 2 : digits == 0 || digits == 3 ? 1 : 0);
  }
  return match;
}

void drop_future_readings(Readings& readings, Count today) {
  Readings past;
  for (const auto& [order, day] : readings) {
    if (day <= today) past.emplace(order, day);
  }
  if (!past.empty()) readings = std::move(past);
}

}  // namespace

std::vector<WrittenDate> dates_in(std::string_view text, Count today) {
  const std::vector<Token> tokens = without_times(tokens_of(text));
  std::vector<WrittenDate> dates;
  int strength = 0;
  for (std::size_t at = 0, taken = 0; at < tokens.size(); ++at) {
    Match match = match_at(tokens, at);
    if (match.date.readings.empty() || match.strength < strength || (match.strength == strength && at < taken))
      continue;
    if (match.strength > strength) dates.clear();
    strength = match.strength;
    taken = at + match.tokens;
    drop_future_readings(match.date.readings, today);
    dates.push_back(std::move(match.date));
  }
  return dates;
}

void DateHabits::learn(const WrittenDate& date) {
  for (const DateOrder order : all_orders) {
    if (date.readings.count(order) == 0) ruled_out_[date.spelling].insert(order);
  }
}

std::set<Count> DateHabits::days_of(const WrittenDate& date) const {
  const auto habit = ruled_out_.find(date.spelling);
  std::set<Count> days;
  std::set<Count> all;
  for (const auto& [order, day] : date.readings) {
    all.insert(day);
    if (habit == ruled_out_.end() || habit->second.count(order) == 0) days.insert(day);
  }
  // If every order is ruled out, the site has no one habit.
  return days.empty() ? all : days;
}

}  // namespace m204::status
