#include "utility/status/fullness.hpp"

#include <algorithm>

namespace m204::status {

std::optional<Count> Gauge::operator()(std::string_view name) {
  const std::optional<Count> value = reading_[name];
  if (!value && std::find(missing.begin(), missing.end(), name) == missing.end()) missing.emplace_back(name);
  return value;
}

std::optional<Count> Gauge::net(std::string_view added, std::string_view deleted) {
  const std::optional<Count> plus = (*this)(added);
  const std::optional<Count> minus = (*this)(deleted);
  return plus && minus ? std::optional(std::max<Count>(0, *plus - *minus)) : std::nullopt;
}

design::Organization Gauge::organization() const {
  return {reading_["FILEORG"].value_or(reading_["BQLEN"].value_or(0) > 0 ? 0x24 : 0)};
}

std::optional<Count> Gauge::slots_taken() {
  const bool reuses = organization().reuses_numbers();
  const auto taken = [&](std::string_view added, std::string_view deleted) {
    return reuses ? net(added, deleted) : (*this)(added);
  };
  std::optional<Count> slots = taken("MSTRADD", "MSTRDEL");
  const std::optional<Count> extensions = has_table_x() ? 0 : taken("EXTNADD", "EXTNDEL");
  if (!slots || !extensions) return std::nullopt;
  // No source says whether MSTRADD counts the records that went elsewhere than their own page, so they are added.
  for (const std::string area : {"OVFL", "EOVFL", "SPILL"}) {
    *slots +=
        std::max<Count>(0, reading_[area + "ADD"].value_or(0) - (reuses ? reading_[area + "DEL"].value_or(0) : 0));
  }
  return *slots + *extensions;
}

std::optional<Fullness> Gauge::table_b() {
  const design::Organization file = organization();
  const std::optional<Count> size = (*this)("BSIZE");
  const std::optional<Count> high_page = file.hashed() ? size.value_or(0) - 1 : (*this)("BHIGHPG");
  if (!size || !high_page) return std::nullopt;
  const Count opened = *high_page + 1;
  if (!file.hashed() && !file.unordered() && !file.reuses_numbers())
    return Fullness{opened, *size, 0, "(BHIGHPG + 1) / BSIZE"};

  // The high page misleads here: records scatter, or fill pages below it again.
  const std::optional<Count> slots = slots_taken();
  const std::optional<Count> per_page = (*this)("BRECPPG");
  if (!slots || !per_page) return std::nullopt;
  Fullness fullness{Ratio(*slots, std::max<Count>(1, *per_page)), *size, 0, "records / (BRECPPG x BSIZE)"};
  const auto raise = [&](const Ratio& used, const char* basis) {
    if (used > fullness.used) fullness = {used, *size, 0, basis};
  };
  if (const std::optional<Count> free_space = reading_[figure::free_space]) {
    raise(opened * (1 - Ratio(*free_space, file.record_page_bytes())), "TABLEB's free space on the pages in use");
  } else if (file.unordered()) {
    const std::optional<Count> queued = (*this)("BQLEN");
    raise(opened - queued.value_or(0),
          queued ? "(BHIGHPG + 1 - BQLEN) / BSIZE" : "(BHIGHPG + 1) / BSIZE, for want of BQLEN");
  }
  fullness.used = std::min(fullness.used, Ratio(*size));
  return fullness;
}

std::optional<Fullness> Gauge::table_c() {
  const std::optional<Count> slots = reading_[figure::slots];
  const std::optional<Count> used = reading_[figure::slots_used];
  const std::optional<Count> percent = reading_[figure::percent_used];
  const bool is_counted = slots && used && *slots > 0;
  if (!is_counted && !percent) return std::nullopt;
  const std::optional<Count> size = is_counted && !reading_["CSIZE"] ? Ratio(*slots, 877).ceil() : (*this)("CSIZE");
  if (!size) return std::nullopt;
  return Fullness{(is_counted ? Ratio(*used, *slots) : Ratio(*percent, 100)) * *size, *size, 0, "TABLEC's slots used"};
}

std::optional<Fullness> Gauge::fullness(char table) {
  if (table == 'B') return table_b();
  if (table == 'C') return table_c();
  const std::string size_name = std::string(1, table) + "SIZE";
  const std::string_view counter = table == 'D' ? "DPGSUSED" : table == 'E' ? "EPGSUSED" : "XHIGHPG";
  // An older release prints nothing of Tables E and X.
  if (table != 'D' && reading_[size_name].value_or(std::max<Count>(0, reading_[counter].value_or(0))) == 0)
    return std::nullopt;
  const std::optional<Count> size = (*this)(size_name);
  const std::optional<Count> used = (*this)(counter);
  constexpr Count largest_default_reserve = 40;
  const Count reserve =
      table == 'D' ? (*this)("DPGSRES").value_or(std::min(size.value_or(0) / 50 + 2, largest_default_reserve)) : 0;
  if (!size || !used) return std::nullopt;
  if (table == 'X') return Fullness{*used + 1, *size, 0, "(XHIGHPG + 1) / XSIZE"};
  return Fullness{*used, *size, reserve, std::string(counter) + " / " + size_name};
}

}  // namespace m204::status
