#include "cards/design/storage.hpp"

#include <algorithm>

#include "devices/quantity.hpp"

namespace m204::design {

Count fixed_occurrence_bytes(const Field& field, Organization organization) {
  if (field.is_large_object()) return organization.string_prefix() + Field::descriptor_bytes;
  if (field.has(Attribute::floating))
    return organization.number_prefix() + std::max(field.attributes.number(Attribute::length), Field::binary_bytes);
  return field.has(Attribute::binary) || field.has(Attribute::coded)
             ? organization.number_prefix() + Field::binary_bytes
             : 0;
}

Count object_pages(const Field& field, Organization organization, Count length) {
  if (length <= field.attributes.number(Attribute::minlobe)) return 0;
  if (organization.enhanced()) return devices::divide_up(length, chained_page_bytes);
  const Count reserve = value_or(field.estimate.reserve, 0);
  return devices::divide_up(std::max(length, reserve) + object_header_bytes, usable_page_bytes);
}

}  // namespace m204::design
