#include "utility/data/copybook/copybook.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "cards/base/prose.hpp"
#include "codepage/text.hpp"

namespace m204::data {
namespace {

using design::Count;
using design::ItemType;
using design::LayoutItem;

constexpr Count rounded_up(Count offset, Count boundary) { return (offset + boundary - 1) / boundary * boundary; }

bool is_record(const CopybookEntry& entry) { return entry.level == 1 || entry.level == 77; }

class Compiler {
 public:
  Compiler(const Entries& entries, design::Dialect dialect)
      : entries_(entries.entries), is_gnu_(dialect == design::Dialect::gnucobol), result_{{}, entries.faults} {}

  Copybook compile() {
    if (entries_.empty() && result_.faults.empty())
      result_.faults.push_back({1, "it describes no items. Give a COBOL record description"});
    if (!result_.faults.empty()) return std::move(result_);
    // What stands before any 01 level is a record too.
    if (!is_record(entries_.front())) add_record(std::nullopt);
    const bool has_record =
        std::any_of(entries_.begin(), entries_.end(), [](const CopybookEntry& entry) { return entry.level != 77; });
    while (next_ < entries_.size()) {
      const CopybookEntry& entry = entries_[next_++];
      // Beside a record, a level 77 item is the program's own.
      if (entry.level != 77 || !has_record) add_record(entry);
    }
    if (result_.faults.empty()) link_counts();
    return std::move(result_);
  }

 private:
  design::LayoutItems& items() { return result_.items; }
  void fault(const CopybookEntry& entry, const std::string& text) {
    result_.faults.push_back({entry.line, entry.origin + text});
  }

  void add_record(const std::optional<CopybookEntry>& entry) {
    const std::size_t index = items().size();
    add(entry.value_or(CopybookEntry{entries_.front().line, 1}), CopybookEntry(), std::nullopt, 0);
    if (index > 0) items()[index].redefines = 0;
  }

  // Returns the widest boundary that the item, or any below it, is aligned on.
  Count add(CopybookEntry entry, const CopybookEntry& above, std::optional<std::size_t> parent, Count offset) {
    if (!entry.usage) entry.usage = above.usage;
    if (!entry.sign) std::tie(entry.sign, entry.is_sign_separate) = std::tie(above.sign, above.is_sign_separate);
    entry.is_synchronized |= above.is_synchronized && !is_gnu_;
    const std::size_t index = items().size();
    LayoutItem item{{entry.name, {}}, offset, 0, entry.occurs.value_or(1)};
    item.line = entry.line;
    item.parent = parent;
    item.other_name = entry.tagged_name;
    items().push_back(std::move(item));
    if (!entry.depending_on.empty()) counts_.emplace_back(index, entry);
    if (entry.occurs == 0 || (!entry.occurs && !entry.depending_on.empty()))
      fault(entry, "the table has no size. Give OCCURS with its most occurrences");
    const bool is_group = has_next_below(entry);
    if (is_group && entry.picture) fault(entry, "an item with a PICTURE has items below it. Correct the level numbers");
    const Count boundary = is_group ? add_members(entry, index) : describe(entry, items()[index]);
    if (items()[index].end() > design::longest_record) {
      fault(entry, cards::prose("the record passes {} bytes here. Check OCCURS and PICTURE", design::longest_record));
      items()[index].length = 0;
    }
    return boundary;
  }

  [[nodiscard]] bool has_next_below(const CopybookEntry& entry) const {
    return next_ < entries_.size() && !is_record(entries_[next_]) && entries_[next_].level > entry.level;
  }

  Count add_members(const CopybookEntry& group, std::size_t index) {
    const std::size_t first_entry = next_;
    const Count start = items()[index].start;
    Count end = start;
    Count boundary = 1;
    std::vector<std::size_t> at_this_place;  // The last item that took new room, and those that redefine it.
    while (has_next_below(group)) {
      const CopybookEntry& entry = entries_[next_++];
      const std::size_t member = items().size();
      const auto is_named = [&](std::size_t earlier) {
        return items()[earlier].name.value == (entry.redefines == "FILLER" ? "" : entry.redefines);
      };
      const bool redefines =
          !entry.redefines.empty() && std::any_of(at_this_place.begin(), at_this_place.end(), is_named);
      // A copybook may start by redefining what its program has before it.
      if (!entry.redefines.empty() && !redefines && member > 1)
        fault(entry,
              cards::prose("{} is not the item before this one at its level. Correct REDEFINES", entry.redefines));
      if (!redefines) at_this_place.clear();
      const Count own_boundary = add(entry, group, index, redefines ? items()[at_this_place.front()].start : end);
      // At each group, GnuCOBOL forgets the items before it.
      boundary = is_gnu_ && items()[member].is_group() ? own_boundary : std::max(boundary, own_boundary);
      if (redefines) items()[member].redefines = at_this_place.front();
      at_this_place.push_back(member);
      end = std::max(end, items()[member].end());
    }
    LayoutItem& item = items()[index];
    item.form.type = ItemType::group;
    item.length = end - start;
    if (item.occurs > 1) add_slack(item, at_this_place.back(), rounded_up(item.length, boundary) - item.length);
    if (next_ == first_entry + 2 && items().size() == index + 3) join_varchar(index, entries_[first_entry]);
    return boundary;
  }

  // So that every occurrence is aligned as the first is. GnuCOBOL puts it before the last item, and IBM after.
  void add_slack(LayoutItem& table, std::size_t last_member, Count slack) {
    table.length += slack;
    if (is_gnu_) items()[last_member].start += slack;
  }

  // Db2 describes a VARCHAR as a group of its length and its text.
  void join_varchar(std::size_t index, const CopybookEntry& first) {
    const LayoutItem length = items()[index + 1];
    const LayoutItem text = items()[index + 2];
    const std::string length_name = design::alike(length.name.value);
    const bool is_named_so = codepage::ends_with(length_name, ".LEN") || codepage::ends_with(length_name, ".LENGTH");
    const std::string stem = length_name.substr(0, length_name.rfind('.'));
    const bool has_form = length.form.is_binary() && length.end() - length.start == design::varchar_prefix &&
                          text.form.type == ItemType::character && text.occurs == 1 && text.start == length.end() &&
                          length.start == items()[index].start;
    if (!has_form || (first.level != 49 && !(is_named_so && stem == design::alike(items()[index].name.value)))) return;
    items().resize(index + 1);
    items()[index].form.type = ItemType::varchar;
    items()[index].other_name = text.name.value;
    if (items()[index].name.value.empty()) items()[index].name = text.name;
  }

  [[nodiscard]] Count binary_bytes(const CopybookEntry& entry) const {
    const Count digits = entry.picture->digits;
    if (is_gnu_ && digits <= 2 && entry.usage == ItemUsage::native_binary) return 1;
    return digits <= 4 ? 2 : digits <= 9 ? 4 : 8;
  }

  void describe_by_picture(const CopybookEntry& entry, LayoutItem& item) {
    const Picture& picture = *entry.picture;
    const ItemUsage usage = entry.usage.value_or(ItemUsage::display);
    design::ItemForm& form = item.form;
    form.scale = picture.scale;
    item.length = picture.positions;
    if (picture.kind == Picture::Kind::national || usage == ItemUsage::national) {
      form = {ItemType::national};
      item.length = 2 * (picture.positions + (picture.is_signed && entry.is_sign_separate ? 1 : 0));
    } else if (picture.kind != Picture::Kind::number) {
      if (usage != ItemUsage::display)
        fault(entry, "this USAGE needs a PICTURE of 9, S, V and P alone. Correct one of them");
      form.type = picture.kind == Picture::Kind::text ? ItemType::character : ItemType::edited;
      form.has_decimal_comma = picture.has_decimal_comma;
      form.is_justified = entry.is_justified;
    } else if (usage == ItemUsage::display) {
      form.type = ItemType::zoned;
      if (picture.is_signed) form.sign = entry.sign.value_or(design::SignPlace::trailing);
      form.is_sign_separate = picture.is_signed && entry.is_sign_separate;
      item.length += form.is_sign_separate ? 1 : 0;
    } else if (usage == ItemUsage::unsigned_packed && !picture.is_signed) {
      form.type = ItemType::packed;
      form.has_no_sign = true;
      item.length = (picture.digits + 1) / 2;
    } else if (usage == ItemUsage::packed || usage == ItemUsage::unsigned_packed) {
      form.type = ItemType::packed;
      item.length = picture.digits / 2 + 1;
    } else {
      if (picture.digits > 18) fault(entry, "a binary item has 18 digits at most. Correct the PICTURE");
      form.type = picture.is_signed ? ItemType::binary : ItemType::unsigned_binary;
      form.keeps_to_picture = usage == ItemUsage::binary;
      item.length = binary_bytes(entry);
    }
  }

  Count describe(const CopybookEntry& entry, LayoutItem& item) {
    const bool is_float = entry.usage == ItemUsage::short_float || entry.usage == ItemUsage::long_float;
    if (is_float || entry.usage == ItemUsage::address) {
      item.form.type = is_float ? ItemType::floating : ItemType::unsigned_binary;
      item.length = entry.usage == ItemUsage::long_float ? 8 : 4;
    } else if (entry.picture) {
      describe_by_picture(entry, item);
    } else {
      fault(entry, "the item has no PICTURE, and no items below it. Add one");
    }
    if (!entry.is_synchronized || !(is_float || item.form.is_binary())) return 1;
    // IBM aligns an eight-byte binary item on a fullword.
    const Count boundary = is_float || is_gnu_ ? item.length : std::min<Count>(item.length, 4);
    if (entry.redefines.empty()) item.start = rounded_up(item.start, boundary);
    return boundary;
  }

  // Of several items with the name, the nearest before the table.
  void link_counts() {
    for (const auto& [table, entry] : counts_) {
      for (const std::size_t named : design::items_named(items(), entry.depending_on)) {
        if (named < table && !items()[named].is_group()) items()[table].depending_on = named;
      }
      if (!items()[table].depending_on)
        fault(entry,
              cards::prose(
                  "{} is not an item before this table. The count must be in the record, so correct DEPENDING ON",
                  entry.depending_on.front()));
    }
  }

  const std::vector<CopybookEntry>& entries_;
  bool is_gnu_;
  Copybook result_;
  std::size_t next_ = 0;
  std::vector<std::pair<std::size_t, CopybookEntry>> counts_;
};

}  // namespace

Copybook lay_out(const Entries& entries, design::Dialect dialect) { return Compiler(entries, dialect).compile(); }

}  // namespace m204::data
