#include "utility/status/usage/fullness.hpp"

#include <algorithm>

#include "cards/design/tables.hpp"

namespace m204::status {

std::optional<Count> ListingMetrics::operator()(Figure figure) {
  const std::optional<Count> value = reading_[figure];
  if (!value && !cards::contains(missing, figure.name())) missing.push_back(figure.name());
  return value;
}

std::optional<Count> ListingMetrics::net(Counter added, Counter deleted) {
  const std::optional<Count> plus = (*this)(added);
  const std::optional<Count> minus = (*this)(deleted);
  return plus && minus ? std::optional(std::max<Count>(0, *plus - *minus)) : std::nullopt;
}

design::Organization ListingMetrics::organization() const {
  return {reading_[Parameter::fileorg].value_or(reading_[Counter::bqlen].value_or(0) > 0 ? 0x24 : 0)};
}

// No source says whether MSTRADD counts the records that went to an overflow area, so they are added.
Count ListingMetrics::overflow_records(bool are_live) const {
  Count records = 0;
  for (const auto& [added, deleted] :
       {std::pair(Counter::ovfladd, Counter::ovfldel), std::pair(Counter::eovfladd, Counter::eovfldel)})
    records += std::max<Count>(0, reading_[added].value_or(0) - (are_live ? reading_[deleted].value_or(0) : 0));
  return records;
}

std::optional<Count> ListingMetrics::live_records() {
  const std::optional<Count> records = net(Counter::mstradd, Counter::mstrdel);
  return records ? std::optional(*records + overflow_records(true)) : std::nullopt;
}

std::optional<Count> ListingMetrics::records_added() {
  const std::optional<Count> records = (*this)(Counter::mstradd);
  return records ? std::optional(*records + overflow_records(false)) : std::nullopt;
}

std::optional<Count> ListingMetrics::pages_opened(design::Table table) {
  if (table == design::Table::b && organization().hashed()) return (*this)(Parameter::bsize);
  const std::optional<Count> highest = (*this)(table == design::Table::b ? Counter::bhighpg : Counter::xhighpg);
  return highest ? std::optional(*highest + 1) : std::nullopt;
}

Averages ListingMetrics::averages(design::Table table) {
  Averages found;
  for (const Scan& scan : reading_.scans) {
    if (scan.table != table) continue;
    const std::optional<Count> opened = pages_opened(table);
    if (!opened || !scan.covers(*opened)) continue;
    const Averages more = scan.whole();
    const std::optional<Count> length = more.record_length ? more.record_length : found.record_length;
    if (more.free_space) found = more;
    found.record_length = length;
    found.pages = std::max(*opened, found.pages.value_or(0));
  }
  return found;
}

std::optional<Count> ListingMetrics::slots_taken() {
  const bool reuses = organization().reuses_numbers();
  const auto taken = [&](Counter added, Counter deleted) { return reuses ? net(added, deleted) : (*this)(added); };
  const std::optional<Count> slots = reuses ? live_records() : records_added();
  const std::optional<Count> extensions = has_table_x() ? 0 : taken(Counter::extnadd, Counter::extndel);
  if (!slots || !extensions) return std::nullopt;
  return *slots + *extensions;
}

Count ListingMetrics::overflow_taken(bool in_extra_areas) const {
  const Count added = reading_[in_extra_areas ? Counter::eovfladd : Counter::ovfladd].value_or(0);
  const Count deleted = reading_[in_extra_areas ? Counter::eovfldel : Counter::ovfldel].value_or(0);
  return std::max<Count>(0, added - (organization().reuses_numbers() ? deleted : 0));
}

Count ListingMetrics::reserve() const {
  const bool has_fixed_slots = (reading_[Parameter::recrdopt].value_or(0) & 1) != 0;
  return has_fixed_slots ? 0 : reading_[Parameter::breserve].value_or(design::rule_of(Parameter::breserve).preset);
}

Count ListingMetrics::scanned_length() const {
  ListingMetrics quiet(reading_);
  const Averages scan = quiet.averages(design::Table::b);
  const Count pieces = quiet.live_records().value_or(0) +
                       (has_table_x() ? 0 : quiet.net(Counter::extnadd, Counter::extndel).value_or(0));
  if (!scan.free_space || pieces == 0) return 0;
  const Count page = organization().record_page_bytes();
  return std::clamp<Count>(scan.pages.value_or(0) * (page - *scan.free_space) / pieces, 0, page);
}

// Empty with no scan, or if the high page is the table's measure.
std::optional<Ratio> ListingMetrics::pages_by_scan(design::Table table) {
  if (table == design::Table::c) return pages_by_cells();
  const Averages scan = averages(table);
  if (!scan.free_space) return std::nullopt;
  if (table == design::Table::x)
    return pages_opened(table).value_or(0) * (1 - Ratio(*scan.free_space, design::usable_page_bytes));
  const design::Organization file = organization();
  if (!file.hashed() && !file.unordered() && !file.reuses_numbers()) return std::nullopt;
  // No record starts in BRESERVE, and the last to start on a page ends about half its length into it.
  const Count page = file.record_page_bytes();
  const Count length = scanned_length();
  const Count full_page = std::clamp(page - reserve() + length / 2, std::clamp<Count>(length, 1, page), page);
  const Count read = scan.pages.value_or(0);
  return std::min(Ratio(read * (page - *scan.free_space), full_page).in_thousandths(), Ratio(read));
}

std::optional<Ratio> ListingMetrics::pages_by_cells() {
  const std::optional<Count> slots = reading_[Counter::slots];
  const std::optional<Count> used = reading_[Counter::slots_used];
  const std::optional<Count> percent = reading_[Counter::percent_used];
  const bool is_counted = slots && used && *slots > 0;
  const std::optional<Count> size = is_counted || percent ? size_of(design::Table::c) : std::nullopt;
  if (!size) return std::nullopt;
  return (is_counted ? Ratio(*used, *slots) : Ratio(std::min<Count>(100, percent.value_or(0)), 100)) * *size;
}

std::optional<Count> ListingMetrics::size_of(design::Table table) {
  const Count slots = reading_[Counter::slots].value_or(0);
  if (table == design::Table::c && slots > 0 && !reading_[Parameter::csize])
    return Ratio(slots, design::cells_per_page).ceil();
  return (*this)(design::rule_of(table).size);
}

std::vector<Gauge> ListingMetrics::counted_gauges(design::Table table) {
  if (table == design::Table::c) return {};
  // Table X's slots are always used again, so they matter only once pages are.
  if (table == design::Table::x && reading_[Counter::xqlen] > 0 && reading_[Parameter::xrecppg] > 0)
    return {Gauge::pages, Gauge::slots};
  const design::Organization file = organization();
  if (table != design::Table::b || (!file.hashed() && !file.unordered() && !file.reuses_numbers()))
    return {Gauge::pages};
  // The high page misleads here: records scatter, or fill pages below it again.
  const Averages scan = averages(table);
  const bool shows_room = scan.free_space >= std::max(scanned_length(), reserve()) && scan.free_slots != 0;
  return file.unordered() && !shows_room ? std::vector{Gauge::slots, Gauge::pages} : std::vector{Gauge::slots};
}

std::optional<Ratio> ListingMetrics::pages_by(design::Table table, Gauge gauge) {
  using design::Table;
  if (gauge == Gauge::scan) return pages_by_scan(table);
  if (table == Table::d || table == Table::e) return (*this)(table == Table::d ? Counter::dpgsused : Counter::epgsused);
  const std::optional<Count> opened = pages_opened(table);
  if (!opened) return std::nullopt;
  if (gauge == Gauge::pages && table == Table::x) return *opened - reading_[Counter::xqlen].value_or(0);
  if (gauge == Gauge::pages) return *opened - (organization().unordered() ? (*this)(Counter::bqlen).value_or(0) : 0);
  const std::optional<Count> slots = table == Table::b ? slots_taken() : net(Counter::extnadd, Counter::extndel);
  const std::optional<Count> per_page = (*this)(table == Table::b ? Parameter::brecppg : Parameter::xrecppg);
  if (!slots || !per_page) return std::nullopt;
  return Ratio(*slots, std::max<Count>(1, *per_page));
}

std::string_view ListingMetrics::basis_of(design::Table table, Gauge gauge) const {
  using design::Table;
  if (table == Table::c) return "TABLEC's slots used";
  if (table == Table::d || table == Table::e) return table == Table::d ? "DPGSUSED / DSIZE" : "EPGSUSED / ESIZE";
  if (gauge == Gauge::scan) return table == Table::b ? "TABLEB's free space" : "TABLEX's free space";
  if (gauge == Gauge::slots)
    return table == Table::b ? "records / (BRECPPG x BSIZE)" : "extensions / (XRECPPG x XSIZE)";
  if (table == Table::x)
    return reading_[Counter::xqlen] > 0 ? "(XHIGHPG + 1 - XQLEN) / XSIZE" : "(XHIGHPG + 1) / XSIZE";
  return organization().unordered() && reading_[Counter::bqlen] ? "(BHIGHPG + 1 - BQLEN) / BSIZE"
                                                                : "(BHIGHPG + 1) / BSIZE";
}

std::optional<Fullness> ListingMetrics::fullness(design::Table table) {
  using design::Table;
  // An older release prints nothing of Tables E and X.
  const Count in_use = reading_[table == Table::e ? Counter::epgsused : Counter::xhighpg].value_or(0);
  if ((table == Table::e || table == Table::x) && reading_[design::rule_of(table).size].value_or(in_use) <= 0)
    return std::nullopt;
  if (table == Table::c && !pages_by_cells()) return std::nullopt;
  Fullness fullness{-1, size_of(table).value_or(0), 0, ""};
  bool is_known = fullness.size > 0;
  std::vector<Gauge> gauges = counted_gauges(table);
  if (table != Table::d && table != Table::e) gauges.push_back(Gauge::scan);
  for (const Gauge gauge : gauges) {
    const std::optional<Ratio> pages = pages_by(table, gauge);
    is_known &= pages || gauge != gauges.front();
    if (!pages || *pages <= fullness.used) continue;
    fullness.used = std::min(*pages, Ratio(fullness.size));
    fullness.basis = basis_of(table, gauge);
  }
  using Reserve = design::DefaultReserve;
  if (table == Table::d)
    fullness.reserve =
        (*this)(Parameter::dpgsres).value_or(std::min(fullness.size / Reserve::one_in + Reserve::more, Reserve::most));
  return is_known ? std::optional(fullness) : std::nullopt;
}

}  // namespace m204::status
