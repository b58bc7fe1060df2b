#include "cards/base/prose.hpp"
#include "cards/messages/catalogue/design.hpp"
#include "cards/statements/rules.hpp"

namespace m204::design {
namespace {

using A = Attribute;
using Set = std::vector<Attribute>;

struct Pairing {
  Set these;
  Set those;
};

const Set any_ordered{A::ordered, A::ordered_character, A::ordered_numeric};
const Set any_index{A::key, A::numeric_range, A::ordered, A::ordered_character, A::ordered_numeric};

// The vendor's chart of combinations. Attributes of one family are refused as they are read.
const std::vector<Pairing>& conflicts() {
  static const std::vector<Pairing> table{
      {{A::blob, A::clob}, any_index},
      {{A::blob, A::clob},
       {A::frv, A::unique, A::deferrable, A::invisible, A::string, A::floating, A::binary, A::coded, A::few_valued,
        A::length, A::pad}},
      {{A::frv}, any_ordered},
      {{A::unique}, {A::frv, A::deferrable}},
      {{A::numeric_range}, {A::ordered_numeric}},
      {{A::floating}, {A::ordered_character, A::numeric_range, A::pad}},
      {{A::invisible},
       {A::at_most_one, A::floating, A::occurs, A::length, A::pad, A::update_in_place, A::update_at_end}},
      {{A::binary}, {A::length, A::pad}},
      {{A::coded}, {A::pad}},
  };
  return table;
}

const std::vector<Pairing>& companions() {
  static const std::vector<Pairing> table{
      {{A::frv}, {A::key}},
      {{A::unique}, any_ordered},
      {{A::deferrable, A::invisible}, any_index},
      {{A::floating, A::pad}, {A::length}},
      {{A::few_valued}, {A::coded, A::frv}},
      {{A::occurs}, {A::length, A::binary, A::coded, A::blob, A::clob}},
      {{A::length}, {A::floating, A::occurs}},
  };
  return table;
}

const std::vector<Pairing>& doubtful_conflicts() {
  static const std::vector<Pairing> table{
      {{A::field_group}, {A::occurs, A::invisible}},
      {{A::exactly_one}, {A::invisible}},
      {{A::length_eq}, {A::length_ge, A::length_le}},
  };
  return table;
}

const std::vector<Pairing>& doubtful_companions() {
  static const std::vector<Pairing> table{
      {{A::lreserve, A::nreserve, A::splitpct, A::immed}, any_ordered},
      {{A::minlobe}, {A::blob, A::clob}},
      {{A::default_value}, {A::at_most_one, A::exactly_one, A::field_group}},
      {{A::separator, A::escape}, {A::concatenation}},
  };
  return table;
}

std::string names_of(const Set& attributes) {
  cards::Words names;
  for (const Attribute attribute : attributes) {
    if (attribute != A::ordered_character && attribute != A::ordered_numeric) names.push_back(name_of(attribute));
  }
  return cards::listed(names);
}

class Checker {
 public:
  Checker(const Field& field, cards::Messages& messages, Place changed)
      : field_(field), messages_(messages), changed_(changed) {}

  void check() {
    if (field_.is_group) {
      for (const Written& written : field_.attributes.written()) {
        if (written.attribute != A::field_group)
          messages_.add(msg::attribute_conflict(written.place, name_of(written.attribute), "DEFINE FIELDGROUP"));
      }
      return;
    }
    const std::size_t errors_before = messages_.errors();
    for_each_pair(conflicts(), [&](Place place, auto one, auto other) {
      messages_.add(msg::attribute_conflict(place, one, other));
    });
    check_key();
    if (messages_.errors() > errors_before) return;  // What else is missing depends on which of the two goes.
    for_each_lone(companions(),
                  [&](Place place, auto one, auto others) { messages_.add(msg::attribute_needs(place, one, others)); });
    if (changed_) return;  // The doubts were raised at DEFINE.
    for_each_pair(doubtful_conflicts(), [&](Place place, auto one, auto other) {
      doubt(place, cards::prose("{} with {}", one, other), "remove one of them");
    });
    for_each_lone(doubtful_companions(), [&](Place place, auto one, auto others) {
      doubt(place, cards::prose("{} without {}", one, others), "add the second, or remove the first");
    });
    check_numbers();
  }

 private:
  [[nodiscard]] const Written* find(Attribute attribute) const { return field_.attributes.find(attribute); }
  void doubt(Place place, std::string_view what, std::string_view remedy) {
    messages_.add(msg::doubtful_combination(place, what, remedy));
  }

  template <typename Report>
  void for_each_pair(const std::vector<Pairing>& table, Report report) const {
    for (const auto& [these, those] : table) {
      for (const Written& one : field_.attributes.written()) {
        if (std::find(these.begin(), these.end(), one.attribute) == these.end()) continue;
        for (const Attribute attribute : those) {
          const Written* other = find(attribute);
          if (other == nullptr) continue;
          const Written& first = &one < other ? one : *other;
          const Written& second = &one < other ? *other : one;
          report(later(first.place, second.place), name_of(second.attribute), name_of(first.attribute));
        }
      }
    }
  }

  template <typename Report>
  void for_each_lone(const std::vector<Pairing>& table, Report report) const {
    const auto is_present = [&](Attribute attribute) {
      return field_.has(attribute) || (attribute == A::key && field_.is_key()) ||
             (attribute == A::ordered && field_.is_ordered());
    };
    for (const auto& [these, those] : table) {
      for (const Attribute attribute : these) {
        const Written* one = find(attribute);
        if (one != nullptr && std::none_of(those.begin(), those.end(), is_present))
          report(later(one->place, changed_), name_of(attribute), names_of(those));
      }
    }
  }

  void check_key() {
    if (field_.key_role == KeyRole::none) return;
    Set refused{A::non_key};
    if (field_.is_placement_key())
      refused = {A::coded, A::invisible, A::floating,        A::binary,
                 A::blob,  A::clob,      A::update_in_place, A::update_at_end};
    if (field_.key_role == KeyRole::hash) refused.push_back(A::key);
    for (const Attribute attribute : refused) {
      if (const Written* written = find(attribute)) {
        messages_.add(msg::attribute_conflict(written->place, name_of(attribute),
                                              cards::prose("what {} implies", command_for(field_.key_role))));
      }
    }
  }

  void check_numbers() {
    const Written* occurs = find(A::occurs);
    if (occurs != nullptr && occurs->number > 1 && (field_.is_range() || field_.has(A::at_most_one))) {
      doubt(occurs->place,
            cards::prose("OCCURS above 1 with {}", name_of(field_.is_range() ? A::numeric_range : A::at_most_one)),
            "such a field cannot repeat, so give OCCURS 1");
    }
    const Written* length = find(A::length);
    if (length == nullptr) return;
    if (field_.has(A::floating) && length->number != 4 && length->number != 8 && length->number != 16) {
      doubt(length->place, "this LENGTH for FLOAT", "use 4, 8 or 16");
    }
    if (field_.has(A::coded) && !field_.has(A::floating))
      doubt(length->place, "LENGTH with CODED", "a code always takes 4 bytes, so remove LENGTH");
  }

  const Field& field_;
  cards::Messages& messages_;
  Place changed_;
};

}  // namespace

std::string_view command_for(KeyRole role) {
  if (role == KeyRole::sort) return "SORT";
  return role == KeyRole::hash ? "HASH" : "RECSCTY";
}

void check_attributes(const Field& field, cards::Messages& messages, Place changed) {
  Checker(field, messages, changed).check();
}

}  // namespace m204::design
