// Where the items of a fixed or variable record lie, and in what form: from LAYOUT cards or from a copybook.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cards/design/given.hpp"

namespace m204::design {

inline constexpr Count longest_record = 1048576;
inline constexpr Count most_digits = 38;
inline constexpr Count varchar_prefix = 2;

enum class ItemType { character, zoned, packed, binary, unsigned_binary, floating, edited, varchar, national, group };
enum class SignPlace { trailing, leading };

inline const cards::Choices<ItemType>& item_types() {
  static const cards::Choices<ItemType> table{{"CHARACTER", ItemType::character},
                                              {"ZONED", ItemType::zoned},
                                              {"PACKED", ItemType::packed},
                                              {"BINARY", ItemType::binary},
                                              {"UNSIGNED", ItemType::unsigned_binary},
                                              {"FLOAT", ItemType::floating},
                                              {"EDITED", ItemType::edited},
                                              {"VARCHAR", ItemType::varchar},
                                              {"NATIONAL", ItemType::national},
                                              {"CHAR", ItemType::character}};
  return table;
}

struct ItemForm {
  ItemType type = ItemType::character;
  Count scale = 0;  // Implied decimals; below 0 for implied zeros.
  SignPlace sign = SignPlace::trailing;
  bool is_sign_separate = false;
  bool has_decimal_comma = false;
  bool is_justified = false;      // Blanks stand before the text, too.
  bool has_no_sign = false;       // A packed item is all digits, as COMP-6 is.
  bool keeps_to_picture = false;  // A binary item has fewer digits than its bytes could hold.

  [[nodiscard]] bool is_binary() const { return type == ItemType::binary || type == ItemType::unsigned_binary; }
  [[nodiscard]] bool is_text() const { return type == ItemType::character || type == ItemType::varchar; }
  [[nodiscard]] bool is_printable() const {
    return type == ItemType::character || type == ItemType::zoned || type == ItemType::edited;
  }
};

// An item's name, and then those of groups above it, as in CITY OF HOME.
using ItemName = std::vector<std::string>;

// In a list of them, a group's items follow it.
struct LayoutItem {
  Located<std::string> name;  // Empty for filler.
  Count start = 0;            // From 0, of its first occurrence, when all before it is at full length.
  Count length = 0;           // Of one occurrence.
  Count occurs = 1;
  ItemForm form{};
  std::size_t line = 0;  // Of the copybook.
  std::optional<std::size_t> parent{};
  std::optional<std::size_t> redefines{};
  std::optional<std::size_t> depending_on{};
  std::string other_name{};  // Of the text in a VARCHAR; or its own, with the :TAG: that it was written with.

  [[nodiscard]] Count end() const { return start + length * occurs; }
  [[nodiscard]] bool is_group() const { return form.type == ItemType::group; }
};

using LayoutItems = std::vector<LayoutItem>;

// A value as a card gives it.
struct Literal {
  enum class Kind { text, number, bytes };
  Kind kind;
  std::string text;
};

struct LayoutCase {
  Located<ItemName> name;
  Given<ItemName> when;  // Without it, the item is always present.
  std::vector<Literal> values;
};

// Hyphens, periods and underscores count as alike in the names of items.
std::string alike(std::string_view name);

// The items that the name could mean. It may also be qualified from the left, as in HOME.CITY.
std::vector<std::size_t> items_named(const LayoutItems& items, const ItemName& name);

}  // namespace m204::design
