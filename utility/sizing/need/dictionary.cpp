#include "utility/sizing/need/dictionary.hpp"

namespace m204::sizing {

Dictionary dictionary_need(const Inputs& inputs) {
  constexpr Count assumed_attribute_bytes = 4;
  Sheet scratch(inputs.file.given);
  scratch.most_with_subjects = 0;
  Dictionary dictionary = dictionary_of(inputs, &FieldStatistics::most_codes, scratch);
  // If lengths vary, the common values that set the average may well be the short ones.
  const Ratio longer = std::min(inputs.variation(), Ratio(1));
  inputs.for_each_field([&](const Field& field, const FieldStatistics& statistics, std::size_t /*index*/) {
    if (!field.estimate.values || field.estimate.found.value_length) return;
    DictionarySection& section = field.has(Attribute::few_valued) ? dictionary.few_valued : dictionary.many_valued;
    if (!field.has(Attribute::length)) section.averaged_strings += statistics.most_codes;
    section.bytes += (statistics.length * longer * statistics.most_codes).ceil();
  });
  for (const Field& field : inputs.file.fields) {
    for (const design::Written& written : field.attributes.written()) {
      if ((design::rule_of(written.attribute).traits & design::AttributeRule::enhanced) == 0) continue;
      dictionary.names.bytes +=
          assumed_attribute_bytes * static_cast<Count>(std::max<std::size_t>(1, written.fields.size())) +
          static_cast<Count>(written.text.size());
    }
  }
  return dictionary;
}

}  // namespace m204::sizing
