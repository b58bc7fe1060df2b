#include "cards/design/layout.hpp"

#include <algorithm>

#include "codepage/text.hpp"

namespace m204::design {
namespace {

// Whether `rest` is names of groups above the item, from the outermost in, each with a period after it.
bool is_qualified_by(const LayoutItems& items, std::size_t index, std::string_view rest) {
  for (auto above = items[index].parent; above && !rest.empty(); above = items[*above].parent) {
    const std::string name = alike(items[*above].name.value) + ".";
    if (rest == name || codepage::ends_with(rest, "." + name)) rest.remove_suffix(name.size());
  }
  return rest.empty();
}

}  // namespace

std::string alike(std::string_view name) {
  std::string text(name);
  std::replace_if(
      text.begin(), text.end(), [](char c) { return c == '-' || c == '_'; }, '.');
  return text;
}

std::vector<std::size_t> items_named(const LayoutItems& items, const ItemName& name) {
  std::string wanted;
  for (const std::string& part : name) wanted.insert(0, alike(part) + (wanted.empty() ? "" : "."));
  std::vector<std::size_t> exact;
  std::vector<std::size_t> qualified;
  for (std::size_t index = 0; index < items.size(); ++index) {
    const std::string own = alike(items[index].name.value);
    if (own.empty() || !codepage::ends_with(wanted, own)) continue;
    if (own.size() == wanted.size() && name.size() == 1) {
      exact.push_back(index);
    } else if (own.size() < wanted.size() &&
               is_qualified_by(items, index, std::string_view(wanted).substr(0, wanted.size() - own.size()))) {
      qualified.push_back(index);
    }
  }
  return exact.empty() ? qualified : exact;
}

}  // namespace m204::design
