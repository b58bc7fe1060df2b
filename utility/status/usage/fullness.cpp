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
    if (!reads_scans || scan.table != table) continue;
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

std::optional<Ratio> ListingMetrics::pages_by_scan(design::Table table) {
  if (table == design::Table::c) {
    const std::optional<Fullness> cells = table_c();
    return cells ? std::optional(cells->used) : std::nullopt;
  }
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

std::optional<Fullness> ListingMetrics::table_b() {
  const design::Organization file = organization();
  const std::optional<Count> size = (*this)(Parameter::bsize);
  const std::optional<Count> pages = pages_opened(design::Table::b);
  if (!size || !pages) return std::nullopt;
  const Count opened = *pages;
  if (!file.hashed() && !file.unordered() && !file.reuses_numbers())
    return Fullness{opened, *size, 0, "(BHIGHPG + 1) / BSIZE"};

  // The high page misleads here: records scatter, or fill pages below it again.
  const std::optional<Count> slots = slots_taken();
  const std::optional<Count> per_page = (*this)(Parameter::brecppg);
  if (!slots || !per_page) return std::nullopt;
  Fullness fullness{Ratio(*slots, std::max<Count>(1, *per_page)), *size, 0, "records / (BRECPPG x BSIZE)"};
  const auto raise = [&](const Ratio& used, const char* basis) {
    if (used > fullness.used) fullness = {used, *size, 0, basis};
  };
  const Averages scan = averages(design::Table::b);
  raise(pages_by_scan(design::Table::b).value_or(0), "TABLEB's free space on the pages in use");
  const bool shows_room = scan.free_space >= std::max(scanned_length(), reserve()) && scan.free_slots != 0;
  if (file.unordered() && !shows_room) {
    const std::optional<Count> queued = (*this)(Counter::bqlen);
    raise(opened - queued.value_or(0),
          queued ? "(BHIGHPG + 1 - BQLEN) / BSIZE" : "(BHIGHPG + 1) / BSIZE, for want of BQLEN");
  }
  fullness.used = std::min(fullness.used, Ratio(*size));
  return fullness;
}

std::optional<Fullness> ListingMetrics::table_c() {
  const std::optional<Count> slots = reading_[Counter::slots];
  const std::optional<Count> used = reading_[Counter::slots_used];
  const std::optional<Count> percent = reading_[Counter::percent_used];
  const bool is_counted = slots && used && *slots > 0;
  if (!is_counted && !percent) return std::nullopt;
  const std::optional<Count> size = is_counted && !reading_[Parameter::csize]
                                        ? Ratio(*slots, design::cells_per_page).ceil()
                                        : (*this)(Parameter::csize);
  if (!size) return std::nullopt;
  return Fullness{(is_counted ? Ratio(*used, *slots) : Ratio(*percent, 100)) * *size, *size, 0, "TABLEC's slots used"};
}

// Its slots are always used again.
std::optional<Fullness> ListingMetrics::table_x() {
  const std::optional<Count> size = (*this)(Parameter::xsize);
  const std::optional<Count> opened = pages_opened(design::Table::x);
  if (!size || !opened) return std::nullopt;
  const Count queued = std::min(reading_[Counter::xqlen].value_or(0), *opened);
  Fullness fullness{*opened - queued, *size, 0, queued > 0 ? "(XHIGHPG + 1 - XQLEN) / XSIZE" : "(XHIGHPG + 1) / XSIZE"};
  if (*opened > *size) fullness.used = *opened;
  const auto raise = [&](const Ratio& used, const char* basis) {
    if (std::min(used, Ratio(*opened)) > fullness.used) fullness = {std::min(used, Ratio(*opened)), *size, 0, basis};
  };
  if (const Count slots = reading_[Parameter::xrecppg].value_or(0); slots > 0 && queued > 0)
    raise(Ratio(net(Counter::extnadd, Counter::extndel).value_or(0), slots), "extensions / (XRECPPG x XSIZE)");
  raise(pages_by_scan(design::Table::x).value_or(0), "TABLEX's free space on the pages in use");
  return fullness;
}

std::optional<Fullness> ListingMetrics::fullness(design::Table table) {
  if (table == design::Table::b) return table_b();
  if (table == design::Table::c) return table_c();
  const Figure size_name = design::rule_of(table).size;
  const Figure counter = table == design::Table::d   ? Counter::dpgsused
                         : table == design::Table::e ? Counter::epgsused
                                                     : Counter::xhighpg;
  // An older release prints nothing of Tables E and X.
  if (table != design::Table::d && reading_[size_name].value_or(std::max<Count>(0, reading_[counter].value_or(0))) == 0)
    return std::nullopt;
  if (table == design::Table::x) return table_x();
  const std::optional<Count> size = (*this)(size_name);
  const std::optional<Count> used = (*this)(counter);
  using Reserve = design::DefaultReserve;
  const Count default_reserve = std::min(size.value_or(0) / Reserve::one_in + Reserve::more, Reserve::most);
  const Count reserve = table == design::Table::d ? (*this)(Parameter::dpgsres).value_or(default_reserve) : 0;
  if (!size || !used) return std::nullopt;
  return Fullness{*used, *size, reserve, fmt::format("{} / {}", counter.name(), size_name.name())};
}

}  // namespace m204::status
