#include <set>

#include "cards/base/prose.hpp"
#include "cards/messages/catalogue/design.hpp"
#include "cards/statements/rules.hpp"

namespace m204::design {
namespace {

using A = Attribute;
using P = Parameter;

constexpr Count most_preallocated_fields = 763;

Place place_of(const File& file, Parameter parameter) {
  return file.given[parameter] ? file.given[parameter]->place : Place();
}

// FRCVOPT X'01' and FOPT X'02' each force FRCVOPT X'08'.
bool lacks_backout(const Parameters& values) {
  return (values[P::frcvopt] & 0x09) != 0 || (values[P::fopt] & 0x02) != 0;
}

void check_organization(const File& file, cards::Messages& messages) {
  const Organization organization = file.organization();
  const Place place = place_of(file, P::fileorg);
  const auto refuse = [&](bool applies, std::string_view what, std::string_view remedy) {
    if (applies) messages.add(msg::bad_combination(place, what, remedy));
  };
  const auto doubt = [&](bool applies, std::string_view what, std::string_view remedy) {
    if (applies) messages.add(msg::doubtful_combination(place, what, remedy));
  };
  refuse(organization.sorted() && organization.hashed(), "FILEORG X'01' with X'08'",
         "make the file sorted or hashed, but not both");
  refuse(organization.large() && organization.keyed(), "FILEORG X'200' in a sorted or hash file",
         "use a group of smaller files");
  refuse(organization.key_required() && !organization.keyed(), "FILEORG X'02' without X'01' or X'08'",
         "only a sorted or hash file has a key to require, so remove X'02'");
  doubt(organization.has(Organization::unordered_bit) && organization.keyed(), "FILEORG X'20' in a sorted or hash file",
        "choose one organization");
  doubt(organization.has(0x50), "FILEORG X'10' or X'40'",
        "the first is undefined and the second obsolete, so remove them");
  if (organization.keyed() && file.has_table_x()) {
    messages.add(msg::bad_combination(later(place, file.table_x_place()), "Table X in a sorted or hash file",
                                      "give XSIZE=0. Extension records are then given room in Table B"));
  }
  if (organization.sorted() && file.language && file.language->value != "US") {
    messages.add(msg::doubtful_combination(file.language->place, "a language other than US in a sorted file",
                                           "remove LANGFILE"));
  }
}

void check_products(const File& file, const Parameters& values, cards::Messages& messages) {
  const Organization organization = file.organization();
  const auto check = [&](Parameter one, Parameter other, Count limit, std::string_view remedy) {
    // A value that is left out will be computed to fit, if there are estimates to compute it from.
    const auto value = [&](Parameter parameter) {
      return file.given[parameter] || !file.has_estimates() ? values[parameter] + value_or(file.resized[parameter], 0)
                                                            : 1;
    };
    const Ratio product = Ratio(value(one)) * value(other);
    if (product <= limit) return;
    const Place place = later(later(place_of(file, one), place_of(file, other)),
                              file.resized[one] ? file.resized[one]->place : Place());
    messages.add(msg::product_too_large(place, name_of(one), name_of(other), product.floor(), limit, remedy));
  };
  check(P::atrpg, P::astrppg, organization.dictionary_slots(),
        organization.enhanced() ? "lower one of them" : "lower one of them, or set FILEORG X'100'");
  check(
      P::bsize, P::brecppg, organization.record_numbers(),
      organization.large() || organization.keyed() ? "lower one of them" : "lower one of them, or set FILEORG X'200'");
  check(P::xsize, P::xrecppg, rule_of(P::xsize).limits.most, "lower one of them");
}

void check_resizing(const File& file, const Parameters& values, cards::Messages& messages) {
  const auto refuse = [&](Parameter size, bool applies, std::string_view reason) {
    if (file.resized[size] && applies)
      messages.add(msg::cannot_resize(file.resized[size]->place, name_of(size), reason));
  };
  const bool computes_table_e = !file.given[P::esize] && file.uses_table_e();
  refuse(P::bsize, file.organization().hashed(), "a hash file's Table B is fixed. Give the whole size at CREATE");
  refuse(P::esize, values[P::esize] == 0 && !computes_table_e, "the file has no Table E. Give ESIZE at CREATE");
  refuse(P::xsize, !file.has_table_x(), "the file has no Table X. Give XSIZE at CREATE");
}

void check_locks(const File& file, cards::Messages& messages) {
  const auto warn = [&](bool applies, Parameter parameter, std::string_view reason) {
    const std::string setting =
        fmt::format("{}={}", name_of(parameter), value_text(parameter, file.value_at_create(parameter)));
    if (applies)
      messages.add(msg::locked_at_create(
          file.first_reset(parameter) == nullptr ? place_of(file, parameter) : file.place, setting, file.name, reason));
  };
  const bool is_private = (file.value_at_create(P::openctl) & (openctl::is_public | openctl::is_semipublic)) == 0;
  warn(is_private, P::openctl, "a private file opens only with a password");
  warn(!is_private && (file.value_at_create(P::privdef) & privdef_file_manager) == 0, P::privdef,
       "it lacks the file manager's privilege, X'8000'");
  warn((file.value_at_create(P::frcvopt) & frcvopt_needs_recovery) != 0, P::frcvopt,
       "it forbids updates in a run with no journal or checkpoints");
}

void check_key(const File& file, KeyRole role, bool wanted, std::string_view setting, cards::Messages& messages) {
  const Field* key = file.field_with(role);
  if (key != nullptr && !wanted) messages.add(msg::key_not_wanted(key->place, command_for(role), setting));
  if (key == nullptr && wanted) {
    const bool comes_from_listing = file.is_from_listing(role == KeyRole::security ? P::openctl : P::fileorg);
    messages.add(file.initialize && !comes_from_listing ? msg::key_missing(file.initialize, setting, command_for(role))
                                                        : msg::key_unknown(file.place, setting, command_for(role)));
  }
  const Written* occurs = key != nullptr && key->is_placement_key() ? key->attributes.find(A::occurs) : nullptr;
  if (occurs != nullptr && (occurs->number != 1 || !file.organization().key_required())) {
    messages.add(msg::bad_combination(occurs->place, "this OCCURS on a sort or hash key",
                                      "remove it, or give OCCURS 1 and FILEORG X'02'"));
  }
}

void check_enhanced_features(const Field& field, cards::Messages& messages) {
  if (field.is_group) {
    messages.add(msg::needs_enhanced(field.place, "a field group"));
    return;
  }
  for (const Written& written : field.attributes.written()) {
    if ((rule_of(written.attribute).traits & AttributeRule::enhanced) != 0)
      messages.add(msg::needs_enhanced(written.place, name_of(written.attribute)));
    if (written.attribute == A::chunk)
      messages.add(msg::doubtful_combination(written.place, "CHUNK without FILEORG X'100'", "set that bit"));
  }
}

void check_constraints(const Field& field, cards::Messages& messages) {
  constexpr std::string_view remedy = "turn off FRCVOPT X'08' and X'01' and FOPT X'02'";
  if (const Written* one = field.attributes.find(A::at_most_one))
    messages.add(msg::bad_combination(one->place, "AT-MOST-ONE without transaction backout", remedy));
  if (const Written* unique = field.attributes.find(A::unique))
    messages.add(msg::doubtful_combination(unique->place, "UNIQUE without transaction backout", remedy));
}

void check_large_object(const File& file, const Field& field, cards::Messages& messages) {
  const Given<Count>& size = file.given[P::esize];
  if (size && size->value == 0) {
    messages.add(msg::large_object_homeless(field.place, field.name,
                                            "ESIZE is given as 0. Raise it, or leave it out to have it computed"));
  }
}

void check_preallocation(const File& file, cards::Messages& messages) {
  const Count room = file.organization().record_page_bytes() - file.organization().record_overhead(file.has_table_x());
  Count fields = 0;
  Count bytes = 0;
  for (const Field& field : file.fields) {
    if (!field.is_preallocated()) continue;
    const Place place = field.attributes.find(A::occurs)->place;
    if (++fields == most_preallocated_fields + 1)
      messages.add(msg::too_many_preallocated(place, most_preallocated_fields));
    if (bytes > room) continue;
    bytes += field.preallocated_bytes();
    if (bytes > room) messages.add(msg::preallocation_too_large(place, bytes, room));
  }
}

}  // namespace

void check_parameters(const File& file, cards::Messages& messages) {
  const Parameters values = with_defaults(file.given);
  check_organization(file, messages);
  check_products(file, values, messages);
  check_resizing(file, values, messages);
  const auto doubt = [&](bool applies, Parameter parameter, std::string_view what, std::string_view remedy) {
    if (applies) messages.add(msg::doubtful_combination(place_of(file, parameter), what, remedy));
  };
  if (values[P::esize] > 0 && values[P::esize] < least_plain_table_e && !file.organization().enhanced()) {
    messages.add(
        msg::bad_combination(place_of(file, P::esize), "an ESIZE below 20 without FILEORG X'100'", "raise it to 20"));
  }
  const Count most_reserve =
      file.organization().record_page_bytes() - file.organization().record_overhead(file.has_table_x());
  doubt(values[P::breserve] > most_reserve, P::breserve, "a BRESERVE that no page can meet",
        cards::prose("lower it to {} or less", most_reserve));
  check_locks(file, messages);
  doubt((values[P::fopt] & 0x12) == 0x12, P::fopt, "FOPT X'10' with X'02'", "remove one of them");
  doubt(values[P::filemodl] != 0 && lacks_backout(values), P::filemodl, "a file model without transaction backout",
        "turn off FRCVOPT X'08' and X'01' and FOPT X'02'");
  doubt(file.wants_fixed_slots() && !file.has_table_x(), P::recrdopt, "RECRDOPT X'01' without Table X", "give XSIZE");
  doubt(file.wants_fixed_slots() && values[P::brecppg] > most_fixed_slots, P::brecppg,
        "BRECPPG above 1022 with RECRDOPT X'01'", "lower it");
  if (file.no_format)
    messages.add(
        msg::doubtful_combination(file.place, "NOFORMAT for a new data set",
                                  "the job leaves it out. Remove it unless the data sets were formatted before"));
}

void check_fields(const File& file, cards::Messages& messages) {
  const Parameters values = with_defaults(file.given);
  const Organization organization = file.organization();
  if (!organization.sorted() || !organization.hashed()) {
    check_key(file, KeyRole::sort, organization.sorted(), "FILEORG X'01'", messages);
    check_key(file, KeyRole::hash, organization.hashed(), "FILEORG X'08'", messages);
  }
  check_key(file, KeyRole::security, (values[P::openctl] & openctl::record_security) != 0, "OPENCTL X'20'", messages);
  check_preallocation(file, messages);

  std::set<std::pair<std::optional<std::size_t>, Attribute>> stamps;
  for (const Field& field : file.fields) {
    if (!organization.enhanced()) check_enhanced_features(field, messages);
    if (lacks_backout(values)) check_constraints(field, messages);
    if (field.is_large_object()) check_large_object(file, field, messages);
    const Written* stamp = field.attributes.find_in_family(A::create_time);
    if (stamp != nullptr && !stamps.emplace(field.group(), stamp->attribute).second) {
      const std::string what = cards::prose("a second {} field", name_of(stamp->attribute));
      messages.add(field.group() ? msg::bad_combination(stamp->place, what + " in a field group", "keep only one")
                                 : msg::doubtful_combination(stamp->place, what, "keep only one"));
    }
  }
}

void check_without_estimates(const File& file, cards::Messages& messages) {
  messages.add(msg::no_estimates(file.place, file.name));
  for (const Field& field : file.fields) {
    if (!field.is_large_object() || file.given[P::esize]) continue;
    messages.add(msg::large_object_homeless(
        field.place, field.name,
        "nothing gives its size. Give ESIZE, or add ESTIMATE FILE (RECORDS=n) and ESTIMATE FIELD (LENGTH=bytes)"));
  }
}

}  // namespace m204::design
