#include "utility/data/batch/batch.hpp"

#include <utility>

#include "cards/design/storage.hpp"
#include "codepage/text.hpp"

namespace m204::data {
namespace {

using A = design::Attribute;

// 0 if there is no limit.
Count most_occurrences(const design::Field& field) {
  if (field.is_preallocated()) return field.attributes.number(A::occurs);
  return field.is_single() ? 1 : 0;
}

// Without leading zeros, or trailing ones after the point. The two sides are returned apart.
std::pair<Count, Count> significant_digits(std::string_view text) {
  const std::size_t point = std::min(text.find('.'), text.size());
  std::size_t first = 0;
  while (first < point && (text[first] < '1' || text[first] > '9')) ++first;
  std::size_t last = text.size();
  while (last > point && (text[last - 1] < '1' || text[last - 1] > '9')) --last;
  const auto digits_in = [&](std::size_t from, std::size_t to) {
    return std::count_if(text.begin() + from, text.begin() + to, codepage::is_digit);
  };
  return {digits_in(first, point), digits_in(point, last)};
}

}  // namespace

Batch::Batch(ColumnMap& columns)
    : names_(columns),
      organization_(columns.file().organization()),
      prefix_(static_cast<std::size_t>(organization_.string_prefix())),
      watches_order_(columns.file().estimate.records || columns.file().estimate.years),
      records_to_a_point_(watches_order_ ? 8 : 64) {
  while (columns_.size() < columns.file().fields.size()) add_column();
}

void Batch::take_as_ebcdic(std::size_t column, const codepage::Encoding& encoding) {
  columns_[column].is_in_ebcdic = true;
  for (std::size_t byte = 0; byte < from_ebcdic_.size(); ++byte)
    from_ebcdic_[byte] = static_cast<char>(encoding.character_of(static_cast<unsigned char>(byte)));
}

void Batch::add_column() {
  const std::size_t number = columns_.size();
  Column& column = columns_.emplace_back();
  Detail& detail = details_.emplace_back();
  const design::Field* field = names_.field(number);
  const Count fixed_bytes = field == nullptr ? 0 : design::fixed_occurrence_bytes(*field, organization_);
  column.is_stored = field == nullptr || (field->is_visible() && !field->is_preallocated());
  column.length_mask = fixed_bytes == 0 ? ~std::size_t{0} : 0;
  column.extra = fixed_bytes == 0
                     ? 0
                     : std::min<std::size_t>(static_cast<std::size_t>(fixed_bytes) - prefix_, design::longest_value);
  const bool is_plain_text = field == nullptr || (fixed_bytes == 0 && field->is_visible() && !field->is_group);
  column.may_be_numbers = is_plain_text && names_.looks_for_savings();
  column.is_for_savings = field != nullptr && column.may_be_numbers && !is_counted(*field);
  column.is_sketched = field == nullptr || column.is_for_savings;
  if (column.is_sketched) column.sketch.start();
  if (field == nullptr) return;

  column.is_counted = is_counted(*field);
  detail.most_run = most_occurrences(*field);
  detail.group = field->group();
  detail.minlobe = static_cast<std::size_t>(field->attributes.number(A::minlobe));
  detail.is_binary = field->has(A::binary);
  detail.is_followed_by_count = field->has_count;
  detail.is_coded = field->has(A::coded);
  detail.is_range = field->is_range() || field->has_chunks;
  detail.is_preallocated = field->is_preallocated();
  detail.is_unicode = field->is_unicode();
  detail.is_large_object = field->is_large_object();
  detail.is_kept_in_order = is_kept_in_order(names_.file(), *field);
  detail.is_ordered_numeric = field->is_ordered_numeric();
  if (field->has(A::length) && !field->has(A::floating) && !detail.is_coded) {
    detail.longest_allowed =
        std::min(detail.longest_allowed, static_cast<std::size_t>(field->attributes.number(A::length)));
  }
  if (field->is_placement_key() && organization_.key_required()) required_key_ = number;
  column.is_plain = detail.most_run == 0 && !detail.group && !detail.is_binary && !detail.is_range &&
                    !field->uses_table_e() && !field->is_group && !detail.is_kept_in_order && !field->has_count;
}

void Batch::start_chunk(bool has_multibyte_text) {
  has_multibyte_text_ = has_multibyte_text;
  earlier_records_ += record_;
  record_ = 0;
  records_.clear();
  sizes_.clear();
  needs_slow_path_ = has_multibyte_text_ || is_watched();
  for (std::size_t number = 0; number < columns_.size(); ++number) {
    Detail& detail = details_[number];
    Column& column = columns_[number];
    if (column.is_for_savings && column.is_sketched && column.occurrences >= column.next_look) {
      // With a margin, so that the merged sketch is past the limit too, whichever threads stopped.
      column.is_sketched = column.sketch.estimate(column.occurrences) <= most_sketched_codes * 11 / 10;
      column.next_look = column.occurrences * 3 / 2;
    }
    column.values.clear();
    detail.trends = {};
    detail.occurrences_in_trend = column.occurrences;
    detail.bytes_in_trend = column.bytes;

    detail.ordered_values.clear();
    detail.last_watched.clear();
  }
  may_have_repeats_ = false;
  faults = {};
  objects.clear();
  new_columns.clear();
}

std::size_t Batch::column_named(std::string_view name) {
  const std::size_t number = names_.number_of(name);
  while (columns_.size() <= number) add_column();
  if (!details_[number].measure.is_present) new_columns.push_back({number, static_cast<Count>(records().count)});
  details_[number].measure.is_present = true;
  return number;
}

bool Batch::reads_digits(std::size_t column) const {
  const Detail& detail = details_[column];
  return detail.is_binary || detail.is_range || detail.is_unicode || detail.is_kept_in_order;
}

bool Batch::check_edges(std::string_view value) {
  // EBCDIC's X'FF' comes to X'9F' in translation.
  const char fill = value.front();
  if ((fill == '\0' || fill == '\xFF' || fill == '\x9F') && value.find_first_not_of(fill) == std::string_view::npos) {
    ++faults.absent.at(static_cast<std::size_t>(fill == '\0' ? Absence::low_values : Absence::high_values));
    return false;
  }
  faults.padded_values += fill == ' ' || value.back() == ' ' ? 1 : 0;
  return true;
}

// In EBCDIC, a byte to a character; only a UTF field keeps its own encoding.
std::size_t Batch::length_of(std::size_t number, std::string_view text) {
  const bool is_multibyte = has_multibyte_text_ && !codepage::is_ascii(text);
  std::size_t characters = text.size();
  if (is_multibyte) {
    constexpr char32_t euro = 0x20AC;
    bool is_storable = true;
    characters = 0;
    for (std::size_t offset = 0; offset < text.size(); ++characters) {
      const char32_t character = codepage::next_character(text, offset);
      is_storable = is_storable && (character < 0x100 || character == euro);
    }
    if (!is_storable && !details_[number].is_unicode && !details_[number].is_large_object)
      fault(FaultKind::no_ebcdic_form, number);
  }
  if (!details_[number].is_unicode) return characters;
  if (names_.field(number)->has(A::utf16)) return 2 * characters;
  const auto is_high = [](char byte) { return static_cast<unsigned char>(byte) >= 0x80; };
  return text.size() + (is_multibyte ? 0 : static_cast<std::size_t>(std::count_if(text.begin(), text.end(), is_high)));
}

// Past the string prefix.
std::size_t Batch::stored_bytes(std::size_t number, std::string_view text, std::size_t length) {
  const Column& column = columns_[number];
  Detail& detail = details_[number];
  const std::size_t as_string = std::min<std::size_t>(length, design::longest_value);
  if (detail.is_large_object || detail.is_unicode) {
    const Count pages = design::object_pages(*names_.field(number), organization_, static_cast<Count>(length));
    detail.measure.object_pages += pages;
    detail.measure.object_page_squares += pages * pages;
    if (pages > 0) objects.push_back({record_, pages});
    if (!detail.is_large_object) return std::max<std::size_t>(as_string, design::Field::descriptor_bytes);
    return length <= detail.minlobe && detail.minlobe > 0 ? length : column.extra;
  }
  if (detail.is_binary && !is_binary_number(text)) {
    ++detail.measure.nonnumeric;
    if (detail.is_preallocated && !detail.is_coded) fault(FaultKind::not_a_number, number);
    if (!detail.is_coded) return as_string;
  }
  return column.extra + (as_string & column.length_mask);
}

Count Batch::next_in_run(Detail& detail) const {
  const Count record = earlier_records_ + record_;
  detail.run = detail.record == record ? detail.run + 1 : 1;
  detail.record = record;
  return detail.run;
}

void Batch::store_group_header(std::size_t number) {
  store(static_cast<std::size_t>(names_.group_header()) - prefix_);
  details_[number].measure.stored_bytes += names_.group_header();
  details_[number].block_bytes = names_.group_header();
}

void Batch::open_group(std::size_t number) {
  Detail& detail = details_[number];
  const Count occurrence = next_in_run(detail);
  // In a dump, the outer group has been opened by a line of its own, however many of this one it holds.
  if (detail.group) join_group(*detail.group, std::min<Count>(occurrence, 1), 0);
  ++columns_[number].occurrences;
  detail.measure.is_present = true;
  store_group_header(number);
}

// Where the data has no lines that open groups, a member's nth occurrence belongs to the group's nth.
void Batch::join_group(std::size_t group, Count occurrence, std::size_t bytes) {
  Detail& detail = details_[group];
  const bool is_open = detail.record == earlier_records_ + record_;
  if (!is_open || (detail.run < occurrence && !groups_are_explicit)) open_group(group);
  if (detail.block_bytes + static_cast<Count>(bytes) > design::group_block_bytes) store_group_header(group);
  detail.block_bytes += static_cast<Count>(bytes);
}

void Batch::add_slow_path(std::size_t number, const char* text, std::size_t size) {
  const design::Field* field = names_.field(number);
  if (field != nullptr && field->is_group) {
    open_group(number);
    return;
  }
  const std::size_t past_prefix = measure_slow_path(number, {text, size});
  if (!columns_[number].is_stored) return;
  const Detail& detail = details_[number];
  if (detail.group) join_group(*detail.group, detail.run, prefix_ + past_prefix);
  store(past_prefix);
}

std::size_t Batch::measure_slow_path(std::size_t number, std::string_view value) {
  Column& column = columns_[number];
  Detail& detail = details_[number];
  const std::size_t length = length_of(number, value);
  if (length > detail.longest_allowed && !detail.is_large_object) {
    const bool fits_no_field = length > design::longest_value;
    fault(fits_no_field ? FaultKind::too_long : FaultKind::over_length, number, static_cast<Count>(length),
          fits_no_field ? design::longest_value : static_cast<Count>(detail.longest_allowed));
  }
  const Count occurrence = next_in_run(detail);
  detail.measure.most_in_a_record = std::max(detail.measure.most_in_a_record, occurrence);
  if (occurrence == detail.most_run + 1 && detail.most_run > 0)
    fault(FaultKind::too_many, number, occurrence, detail.most_run);
  if (detail.is_range) {
    const auto [whole, fraction] = significant_digits(value);
    detail.measure.whole_digits = std::max(detail.measure.whole_digits, whole);
    detail.measure.fraction_digits = std::max(detail.measure.fraction_digits, fraction);
  }
  count(column, value.data(), value.size(), length);
  if (occurrence == 1 && is_watched()) watch_order(detail, value);
  if (detail.is_kept_in_order)
    detail.ordered_values.push({order_key_of(value, length, detail.is_ordered_numeric), record_});
  const std::size_t past_prefix = stored_bytes(number, value, length);
  if (column.is_stored) detail.measure.stored_bytes += static_cast<Count>(prefix_ + past_prefix);
  return past_prefix;
}

void Batch::add_points() {
  // A column with no definition is first met at a different record by each thread.
  for (std::size_t number = 0; number < names_.file().fields.size(); ++number) {
    const Column& column = columns_[number];
    Detail& detail = details_[number];
    detail.trends.bytes.add(record_,
                            static_cast<double>(column.bytes - std::exchange(detail.bytes_in_trend, column.bytes)));
    detail.trends.occurrences.add(
        record_,
        static_cast<double>(column.occurrences - std::exchange(detail.occurrences_in_trend, column.occurrences)));
  }
}

void Batch::add_trends_to(std::vector<FieldTrends>& trends, Count first_record) const {
  for (std::size_t number = 0; number < trends.size(); ++number) {
    trends[number].bytes.append(details_[number].trends.bytes, static_cast<double>(first_record));
    trends[number].occurrences.append(details_[number].trends.occurrences, static_cast<double>(first_record));
  }
}

void Batch::watch_order(Detail& detail, std::string_view value) {
  value = value.substr(0, design::longest_value);
  if (!detail.last_watched.empty() && value != detail.last_watched)
    ++(value > detail.last_watched ? detail.measure.rises : detail.measure.falls);
  detail.last_watched = value;
}

void Batch::check_key() {
  if (details_[*required_key_].record != earlier_records_ + record_) fault(FaultKind::key_absent, *required_key_);
}

void Batch::add_totals_to(std::vector<FieldMeasure>& measures) const {
  measures.resize(std::max(measures.size(), columns_.size()));
  for (std::size_t number = 0; number < columns_.size(); ++number) {
    FieldMeasure& total = measures[number];
    const FieldMeasure& own = details_[number].measure;
    total.is_present |= own.is_present;
    total.occurrences += columns_[number].occurrences;
    total.bytes += columns_[number].bytes;
    total.longest = std::max(total.longest, static_cast<Count>(columns_[number].longest));
    total.stored_bytes += own.stored_bytes;
    total.whole_digits = std::max(total.whole_digits, own.whole_digits);
    total.fraction_digits = std::max(total.fraction_digits, own.fraction_digits);
    total.most_in_a_record = std::max(total.most_in_a_record, own.most_in_a_record);
    total.nonnumeric += own.nonnumeric;
    total.object_pages += own.object_pages;
    total.object_page_squares += own.object_page_squares;
    total.has_only_numbers &= columns_[number].may_be_numbers;
    total.repeats |= columns_[number].repeats;
    total.sketch.merge(columns_[number].sketch);
    total.rises += own.rises;
    total.falls += own.falls;
  }
}

}  // namespace m204::data
