#include "utility/output/json/status_json.hpp"

#include "cards/base/calendar.hpp"
#include "utility/status/remedy/remedy.hpp"
#include "utility/status/remedy/reorganization.hpp"

namespace m204::output {
namespace {

Json percent(const std::optional<Count>& part, const std::optional<Count>& whole) {
  return part && whole && *whole > 0 ? rounded(design::Ratio(*part, *whole) * 100, 1) : Json();
}

Json rate_json(double pages_per_day) { return std::round(pages_per_day * 1000) / 1000 + 0.0; }

// A straight line from the pages now in use.
Json trend_json(double pages_per_day, const status::Fullness& fullness) {
  const auto line = [&](Count day) {
    return fullness.used.real() + std::max(0.0, pages_per_day) * static_cast<double>(day);
  };
  return {{"pages_per_day", rate_json(pages_per_day)},
          {"days_left", or_null(status::day_reaching(line, static_cast<double>(fullness.usable())))}};
}

Json table_json(const status::LiveFile& file, const status::TableStatus& table) {
  const std::optional<status::Forecast>& forecast = table.forecast;
  return {{"percent_used", rounded(table.fullness.percent(), 1)},
          {"at_risk", table.is_urgent()},
          {"full_on", or_null(file.date_of(table.days_left))},
          {"earliest_full_on", or_null(file.date_of(table.earliest_days))},
          {"days_left", or_null(table.days_left)},
          {"days_from_today", or_null(file.from_today(table.days_left))},
          {"pages_used", table.fullness.used.ceil()},
          {"pages", table.fullness.size},
          {"pages_per_day", forecast ? rate_json(table.pages_per_day) : Json()},
          {"increase_pages", table.increase},
          {"long_trend", forecast ? trend_json(forecast->long_rate, table.fullness) : Json()},
          {"recent_trend",
           forecast && forecast->recent_rate ? trend_json(*forecast->recent_rate, table.fullness) : Json()}};
}

Json source_json(status::DateSource source) {
  constexpr std::array<const char*, 4> names{"", "card", "file name", "page header"};
  return source == status::DateSource::none ? Json() : Json(names.at(static_cast<std::size_t>(source)));
}

Json plan_json(const status::LiveFile& file, const status::Reorganization& plan) {
  Json parameters = Json::object();
  for (const auto& [parameter, value] : plan.parameters) parameters[std::string(design::name_of(parameter))] = value;
  const auto if_sized = [&](Count figure) { return plan.parameters.empty() ? Json() : Json(figure); };
  return {{"needed", plan.is_needed},
          {"reasons", plan.reasons},
          {"records", if_sized(plan.records)},
          {"parameters", parameters},
          {"pages", if_sized(plan.pages)},
          {"pages_now", if_sized(plan.pages_now)},
          {"pages_saved", if_sized(plan.pages_now - plan.pages)},
          {"pages_while_both_exist", if_sized(status::all_pages_of(file.latest()) + plan.pages)},
          {"steps", status::steps_of(file, plan)},
          {"changes", plan.changes},
          {"bounds", plan.bounds}};
}

}  // namespace

Json estate_json(const Results& results) {
  const Estate& estate = results.estate;
  return {{"date", design::date_text(results.today)},
          {"files", estate.files},
          {"need_attention", estate.need_attention},
          {"bytes", estate.pages * devices::page_size.count},
          {"bytes_at_horizon", estate.pages_at_horizon * devices::page_size.count}};
}

Json status_json(const LiveResult& result, const Results& results) {
  const status::LiveFile& file = result.file;
  Json json{{"date", or_null(file.date_of(0))},
            {"date_from", source_json(file.latest().dated_by)},
            {"needs_attention", !result.warnings.empty()},
            {"days_left", or_null(file.days_left())},
            {"days_from_today", or_null(file.from_today(file.days_left()))}};
  Json automatic = Json::object();
  for (const status::TableStatus& table : file.tables) {
    const design::TableRule& rule = design::rule_of(table.table);
    json[std::string(rule.letter)] = table_json(file, table);
    if (table.auto_increase > 0 && rule.auto_increase)
      automatic[std::string(design::name_of(*rule.auto_increase))] = table.auto_increase;
  }
  const status::Health& health = file.health;
  json["record_numbers_left"] = or_null(health.numbers_left);
  json["wasted_record_numbers"] = or_null(health.numbers_wasted);
  json["extension_percent"] = percent(health.extensions, health.records);
  json["table_a_retries"] = or_null(health.table_a_retries);
  json["table_c_retries"] = or_null(health.table_c_retries);
  json["index_density"] = health.index_density ? rounded(*health.index_density, 1) : Json();
  json["commands"] = status::commands_for(file);
  json["commands_last_days"] = or_null(file.remedy_days);
  json["autoinc"] = automatic;
  json["upkeep"] = Json::array();
  for (const status::MaintenanceAction& each : file.maintenance)
    json["upkeep"].push_back(
        {{"command", each.command}, {"reason", each.reason}, {"needed", each.is_needed}, {"steps", each.steps}});
  json["reorganize"] = Json::array();
  json["reorganization"] = file.reorganization ? plan_json(file, *file.reorganization) : Json();
  if (file.reorganization)
    json["reorganize"].push_back({{"reason", cards::joined(file.reorganization->reasons, "; ")},
                                  {"parameters", json["reorganization"]["parameters"]}});
  json["check"] = nullptr;
  for (const status::Comparison& each : file.check)
    json["check"][std::string(each.key)] = {
        {"predicted", each.predicted}, {"actual", each.actual}, {"differs", each.differs}};
  json["datasets"] = data_sets_json(result.order, results);
  return json;
}

}  // namespace m204::output
