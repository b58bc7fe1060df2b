#include "utility/data/records/plan.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "cards/base/prose.hpp"
#include "cards/messages/catalogue/profile.hpp"
#include "codepage/text.hpp"

namespace m204::data {
namespace {

using design::ItemType;
using design::LayoutItem;

std::size_t as_size(design::Count count) { return static_cast<std::size_t>(count); }

std::string written(const design::ItemName& name) { return cards::excerpt(cards::joined(name, " OF ")); }

class RecordPlanner {
 public:
  RecordPlanner(const design::LayoutItems& items, const ColumnMap& columns, const codepage::Encoding& encoding)
      : items_(items),
        columns_(columns),
        encoding_(encoding),
        is_copybook_(columns.file().layout.empty()),
        has_case_(items.size()) {}

  RecordPlan plan() {
    for (const LayoutItem& item : items_) add_step(item);
    name_fields();
    for (const design::LayoutCase& card : columns_.file().layout_cases) add_case(card);
    if (is_copybook_) {
      choose_among_redefinitions();
    } else {
      choose_among_overlaps();
    }
    plan_.choose_routes();
    return std::move(plan_);
  }

 private:
  void add_step(const LayoutItem& item) {
    PlanStep& step = plan_.steps.emplace_back();
    step.start = as_size(item.start);
    step.length = as_size(item.length);
    step.occurs = as_size(item.occurs);
    step.form = item.form;
    step.name = item.name.value;
    step.count_from = item.depending_on;
    step.end = plan_.steps.size();
    step.blanks_are_a_number = item.length == 1;
    for (auto above = item.parent; above; above = items_[*above].parent) plan_.steps[*above].end = step.end;
    if (item.depending_on) plan_.steps[*item.depending_on].is_count = true;
    if (item.depending_on || item.form.type == ItemType::varchar) {
      plan_.has_varying_items = true;
      first_varying_ = std::min(first_varying_, step.start);
    }
    plan_.length = std::max(plan_.length, as_size(item.end()));
  }

  // A name that repeats takes those of the groups above it, until it differs or they run out.
  void qualify_names() {
    std::vector<std::optional<std::size_t>> above;
    for (const LayoutItem& item : items_) above.push_back(item.parent);
    for (bool has_changed = true; std::exchange(has_changed, false);) {
      std::unordered_map<std::string, int> uses;
      for (const PlanStep& step : plan_.steps)
        uses[design::alike(step.name)] += step.form.type == ItemType::group ? 0 : 1;
      for (std::size_t index = 0; index < items_.size(); ++index) {
        std::string& name = plan_.steps[index].name;
        const std::optional<std::size_t> group = above[index];
        if (name.empty() || !group || items_[index].is_group() || uses[design::alike(name)] < 2) continue;
        if (!items_[*group].name.value.empty()) name.insert(0, items_[*group].name.value + ".");
        above[index] = items_[*group].parent;
        has_changed = true;
      }
    }
  }

  // The names by which a MAP card or a field may mean the item. The first is for a field of its own.
  [[nodiscard]] std::vector<std::string> names_of(std::size_t index,
                                                  const std::unordered_map<std::string, std::string>& defined) const {
    const LayoutItem& item = items_[index];
    // Model 204 takes a hyphen in a name for a minus sign.
    std::vector<std::string> names{is_copybook_ ? design::alike(plan_.steps[index].name) : plan_.steps[index].name};
    for (const std::string& name : {plan_.steps[index].name, item.name.value, item.other_name}) {
      const auto found = defined.find(design::alike(name));
      if (!name.empty()) names.push_back(columns_.defined(name) || found == defined.end() ? name : found->second);
    }
    for (auto above = item.parent; above; above = items_[*above].parent) {
      const std::string& group = items_[*above].name.value;
      if (!group.empty())
        names.insert(names.end(), {item.name.value + " OF " + group, item.name.value + " IN " + group,
                                   group + "." + item.name.value});
    }
    return names;
  }

  // Its items' text is joined, so each must have one fixed place.
  void check_group(std::size_t index) {
    for (std::size_t below = index + 1; below < plan_.steps[index].end; ++below) {
      plan_.steps[below].is_in_mapped_group = true;
      if (items_[below].occurs > 1 || items_[below].depending_on || items_[below].form.type == ItemType::varchar)
        throw cards::Refusal(msg::unusable_data(
            columns_.file().profile->place, plan_.steps[index].name,
            "this group has a table or a VARCHAR in it, so it cannot feed one field. Map its items"));
    }
  }

  void name_fields() {
    if (is_copybook_) qualify_names();
    std::unordered_map<std::string, std::string> defined;
    for (const design::Field& field : columns_.file().fields) defined.emplace(design::alike(field.name), field.name);
    std::vector<bool> is_ignored(items_.size());
    std::size_t position = 0;
    for (std::size_t index = 0; index < items_.size(); ++index) {
      PlanStep& step = plan_.steps[index];
      const LayoutItem& item = items_[index];
      is_ignored[index] = (item.parent && is_ignored[*item.parent]) || columns_.is_ignored(item.name.value);
      if (step.name.empty()) continue;
      std::vector<std::string> fields =
          columns_.fields_fed_by(names_of(index, defined), item.is_group() ? std::nullopt : std::optional(position++));
      // A group feeds only what a MAP card says. Its items get no fields of their own if it is mapped or ignored.
      const auto is_unwanted = [&](const std::string& field) {
        return item.is_group() || is_ignored[index] ? !columns_.is_mapped(field)
                                                    : step.is_in_mapped_group && !columns_.defined(field);
      };
      fields.erase(std::remove_if(fields.begin(), fields.end(), is_unwanted), fields.end());
      if (fields.empty()) continue;
      step.field = fields.front();
      step.further_fields.assign(fields.begin() + 1, fields.end());
      if (item.is_group()) check_group(index);
    }
  }

  [[nodiscard]] std::vector<std::size_t> named(const design::Located<design::ItemName>& name) const {
    std::vector<std::size_t> found = design::items_named(items_, name.value);
    if (!found.empty()) return found;
    cards::Words names;
    for (const LayoutItem& item : items_) names.push_back(item.name.value);
    throw cards::Refusal(msg::bad_case(
        name.place, written(name.value),
        "is not an item of the layout. Correct the name." + cards::suggestion(name.value.front(), names)));
  }

  // Of several LAYOUT FIELD cards for one field, it is the last before the CASE.
  [[nodiscard]] std::size_t subject_of(const design::LayoutCase& card) const {
    const std::vector<std::size_t> found = named(card.name);
    if (found.size() > 1 && is_copybook_)
      throw cards::Refusal(msg::bad_case(card.name.place, written(card.name.value),
                                         "names several items. Qualify it, as in NAME OF GROUP."));
    const auto last = std::find_if(found.rbegin(), found.rend(), [&](std::size_t index) {
      return items_[index].name.place.card <= card.name.place.card;
    });
    return last == found.rend() ? found.front() : *last;
  }

  // Each kind of record may have its own item of the name.
  [[nodiscard]] std::size_t tested_item(const design::Located<design::ItemName>& name, std::size_t subject) const {
    const std::vector<std::size_t> found = named(name);
    const auto nearest =
        std::find_if(found.rbegin(), found.rend(), [&](std::size_t index) { return index < plan_.steps[subject].end; });
    return nearest == found.rend() ? found.front() : *nearest;
  }

  void add_value(Test& test, const design::Literal& value, cards::Place place) const {
    const design::ItemForm& form = items_[test.step].form;
    const bool is_text = form.is_text() || form.type == ItemType::group;
    const std::string_view text = codepage::trim_right(value.text);
    const std::optional<std::string> encoded = encoding_.encode(text);
    if (value.kind == design::Literal::Kind::bytes) {
      test.bytes.push_back(value.text);
    } else if (!encoded || (!is_text && text.find_first_not_of("0123456789.-") != std::string_view::npos)) {
      throw cards::Refusal(
          msg::bad_case(place, plan_.steps[test.step].name,
                        cards::prose("cannot hold {}. Correct IS.", cards::quoted(cards::excerpt(text)))));
    } else if ((value.kind == design::Literal::Kind::number || !is_text) && !text.empty()) {
      test.numbers.emplace_back(plain_number(text));
    } else {
      test.texts.push_back(*encoded);
    }
  }

  void add_case(const design::LayoutCase& card) {
    const std::size_t subject = subject_of(card);
    has_case_[subject] = true;
    if (!card.when) return;
    Test test{&card, tested_item(*card.when, subject)};
    for (const design::Literal& value : card.values) add_value(test, value, card.when->place);
    test.is_at_fixed_place = plan_.steps[test.step].start <= first_varying_;
    for (std::optional<std::size_t> index = test.step; index; index = items_[*index].parent)
      test.is_at_fixed_place &= items_[*index].occurs == 1;
    if (!test.is_at_fixed_place && test.step >= subject)
      throw cards::Refusal(
          msg::bad_case(card.when->place, written(card.when->value),
                        "has no fixed place, so it must come before what it chooses. Name another item."));
    if (!test.is_at_fixed_place) plan_.steps[test.step].settles.push_back(plan_.tests.size());
    plan_.steps[subject].only_if.push_back(plan_.tests.size());
    plan_.tests.push_back(std::move(test));
  }

  // A card that names an item inside a redefinition chooses the whole of it.
  void inherit_cases(std::size_t index) {
    PlanStep& step = plan_.steps[index];
    const bool has_own = has_case_[index];
    for (std::size_t below = index + 1; below < step.end && !has_own; ++below) {
      if (!has_case_[below] || items_[below].redefines) continue;
      has_case_[index] = true;
      step.only_if.insert(step.only_if.end(), plan_.steps[below].only_if.begin(), plan_.steps[below].only_if.end());
    }
  }

  void give_way(std::size_t index, std::size_t other) {
    PlanStep& step = plan_.steps[index];
    const std::vector<std::size_t>& tests = plan_.steps[other].only_if;
    step.is_passed_over |= tests.empty();
    step.unless.insert(step.unless.end(), tests.begin(), tests.end());
  }

  void choose_among(std::size_t first, const std::vector<std::size_t>& others) {
    std::vector<std::size_t> tests = plan_.steps[first].only_if;
    bool has_default = tests.empty();
    for (const std::size_t other : others) {
      inherit_cases(other);
      PlanStep& step = plan_.steps[other];
      step.is_passed_over = !has_case_[other];
      if (has_case_[other] && (!step.only_if.empty() || !has_case_[first])) give_way(first, other);
      tests.insert(tests.end(), step.only_if.begin(), step.only_if.end());
      has_default |= has_case_[other] && step.only_if.empty();
    }
    // One that is always present gives way to those that are chosen by a value.
    for (const std::size_t other : others) {
      if (plan_.steps[other].only_if.empty()) plan_.steps[other].unless = tests;
    }
    const auto is_open = [&](std::size_t other) { return !has_case_[other] && !items_[other].name.value.empty(); };
    const auto open = std::find_if(others.begin(), others.end(), is_open);
    if (open != others.end() && !has_case_[first]) plan_.open_choices.push_back({first, *open});
    if (!has_default && is_always_reached(first)) plan_.needed_tests.push_back(std::move(tests));
  }

  template <typename Predicate>
  [[nodiscard]] bool any_above(std::size_t index, Predicate holds) const {
    for (auto above = items_[index].parent; above; above = items_[*above].parent) {
      if (holds(plan_.steps[*above])) return true;
    }
    return false;
  }

  [[nodiscard]] bool is_always_reached(std::size_t index) const {
    return !any_above(
        index, [](const PlanStep& step) { return step.occurs > 1 || !step.only_if.empty() || !step.unless.empty(); });
  }

  void choose_among_redefinitions() {
    std::map<std::size_t, std::vector<std::size_t>> sets;
    for (std::size_t index = 0; index < items_.size(); ++index) {
      if (const auto& first = items_[index].redefines) sets[*first].push_back(index);
    }
    const auto is_passed_over = [](const PlanStep& step) { return step.is_passed_over; };
    for (const auto& [first, others] : sets) {
      if (!any_above(first, is_passed_over)) choose_among(first, others);
    }
    for (std::size_t index = 0; index < items_.size(); ++index) {
      PlanStep& step = plan_.steps[index];
      step.is_passed_over |= any_above(index, is_passed_over);
      if (step.is_passed_over) step.field.clear();
    }
  }

  // A part of another item, or a second index on it, is read beside it. Other items that share bytes should have cases.
  [[nodiscard]] bool may_be_read_together(std::size_t first, std::size_t second) const {
    const LayoutItem& a = items_[first];
    const LayoutItem& b = items_[second];
    const auto is_invisible = [&](std::size_t index) {
      const std::optional<std::size_t> column = columns_.defined(plan_.steps[index].field);
      return column && !columns_.field(*column)->is_visible();
    };
    if (a.start == b.start && a.end() == b.end()) return is_invisible(first) || is_invisible(second);
    return a.form.is_printable() && b.form.is_printable() && (a.start - b.start) * (a.end() - b.end()) <= 0;
  }

  void choose_among_overlaps() {
    std::vector<std::size_t> by_start;
    for (std::size_t index = 0; index < items_.size(); ++index) {
      if (!items_[index].name.value.empty()) by_start.push_back(index);
    }
    std::stable_sort(by_start.begin(), by_start.end(),
                     [&](std::size_t a, std::size_t b) { return items_[a].start < items_[b].start; });
    for (auto first = by_start.begin(); first != by_start.end(); ++first) {
      for (auto second = first + 1; second != by_start.end() && items_[*second].start < items_[*first].end();
           ++second) {
        const auto [plain, chosen] = has_case_[*first] ? std::pair(*second, *first) : std::pair(*first, *second);
        if (has_case_[plain]) continue;
        if (!plan_.steps[chosen].only_if.empty()) give_way(plain, chosen);
        if (!has_case_[chosen] && plan_.open_choices.empty() && !may_be_read_together(plain, chosen))
          plan_.open_choices.push_back({plain, chosen});
      }
    }
  }

  const design::LayoutItems& items_;
  const ColumnMap& columns_;
  const codepage::Encoding& encoding_;
  bool is_copybook_;
  std::vector<bool> has_case_;
  std::size_t first_varying_ = ~std::size_t{0};
  RecordPlan plan_;
};

}  // namespace

bool RecordPlan::is_printable() const {
  return std::all_of(steps.begin(), steps.end(), [](const PlanStep& step) {
    return step.is_passed_over || step.form.type == ItemType::group || step.form.is_printable();
  });
}

void RecordPlan::choose_routes() {
  for (PlanStep& step : steps) {
    const bool is_group = step.form.type == ItemType::group;
    const bool is_simple = !step.count_from && !step.is_count && !step.is_passed_over && step.only_if.empty() &&
                           step.unless.empty() && step.settles.empty() && step.null_before.size == 0 &&
                           step.null_after.size == 0 && step.form.type != ItemType::varchar &&
                           (!is_group || step.field.empty());
    step.route = !is_simple || (step.occurs > 1 && (is_group || !step.field.empty())) ? PlanStep::Route::with_care
                 : step.field.empty()                                                 ? PlanStep::Route::pass
                                                                                      : PlanStep::Route::direct;
  }
}

RecordPlan plan_for(const design::LayoutItems& items, const ColumnMap& columns, const codepage::Encoding& encoding) {
  return RecordPlanner(items, columns, encoding).plan();
}

std::string_view plain_number(std::string_view text) {
  if (text.find('.') != std::string_view::npos) text = text.substr(0, text.find_last_not_of('0') + 1);
  if (codepage::ends_with(text, ".")) text.remove_suffix(1);
  while (text.size() > 1 && text.front() == '0' && text[1] != '.') text.remove_prefix(1);
  return text;
}

}  // namespace m204::data
