#include "utility/output/json/json.hpp"

#include <nlohmann/json.hpp>
#include <unordered_map>

#include "cards/design/tables.hpp"
#include "utility/base/big_memory.hpp"
#include "utility/base/workers.hpp"
#include "utility/output/json/status_json.hpp"

namespace m204::output {
namespace {

using P = design::Parameter;

constexpr int format_version = 1;

// An ordered object copies all that it holds each time it grows.
Json roomy_object() {
  Json json = Json::object();
  json.get_ref<Json::object_t&>().reserve(design::parameter_count + 2);
  return json;
}

std::string text_of(const Json& json) { return json.dump(2, ' ', false, Json::error_handler_t::replace); }

// Adds a last key to the text of an object. Long arrays are made as text an item at a time, since a tree of them would
// take ten times the memory.
std::string with_array(std::string object, std::string_view key, std::vector<std::string> items) {
  object.replace(object.size() - 2, 2, fmt::format(",\n  \"{}\": [", key));
  std::size_t size = object.size() + 16;
  for (const std::string& item : items)
    size += item.size() + 6 + 4 * static_cast<std::size_t>(std::count(item.begin(), item.end(), '\n'));
  object.reserve(size);
  for (std::string& item : items) {
    for (std::size_t start = 0, end = 0; start < item.size(); start = end + 1) {
      end = std::min(item.find('\n', start), item.size());
      object.append("\n    ").append(item, start, end - start);
    }
    if (&item != &items.back()) object += ',';
    std::string().swap(item);
  }
  object.append(items.empty() ? "]\n}" : "\n  ]\n}");
  return object;
}

Json message_json(const cards::Message& message, const cards::Deck& deck) {
  const cards::Place place = message.place;
  return {{"id", message.id},
          {"severity", cards::name_of(message.severity())},
          {"line", place ? deck.card_at(place).line : 0},
          {"column", place ? place.column : 0},
          {"text", message.text},
          {"file", message.file.empty() ? Json() : Json(message.file)},
          {"deck", place ? Json(deck.source_at(place).name) : Json()}};
}

Json parameters_json(const design::Parameters& values) {
  Json json = roomy_object();
  for (const design::ParameterRule& rule : design::parameter_rules()) {
    json[std::string(rule.name)] = values[rule.parameter];
    if (rule.parameter == P::mvfpg) json["ASIZE"] = sizing::table_a_pages(values);
  }
  return json;
}

template <typename GrainOf>
Json devices_json(Count items, GrainOf grain_of) {
  Json json = roomy_object();
  for (const devices::Device& device : devices::all_devices()) {
    const devices::Grain grain = grain_of(device);
    Json& space = json[std::string(device.name)];
    if (grain.items == 0) continue;
    const devices::Units units = grain.space_for(items);
    space[std::string(device.unit_name())] = units.count;
    if (!device.is_fba()) space["cylinders"] = devices::cylinders_for(units, device);
  }
  return json;
}

Json need_json(const sizing::Need& need) {
  return {{"table_b_pages", need.b_pages},
          {"table_x_pages", need.usage.x_pages},
          {"extension_records", need.usage.extensions},
          {"table_c_cells", need.cells},
          {"table_d_pages", need.d_pages()},
          {"table_e_pages", need.e_pages},
          {"record_numbers", need.record_numbers},
          {"segments", need.segments},
          {"tree_bytes", need.tree_bytes},
          {"tree_pages", need.tree_pages},
          {"list_pages", need.list_pages},
          {"bitmap_pages", need.bitmap_pages}};
}

std::vector<std::string> field_texts(const FileResult& result) {
  std::vector<std::string> texts;
  const design::Statistics& statistics = result.statistics;
  for (std::size_t index = 0; index < statistics.fields.size(); ++index) {
    const design::Field& field = result.file->fields[index];
    const design::FieldStatistics& figures = statistics.fields[index];
    const bool is_known = result.file->has_estimates() && !statistics.totals;
    const bool is_counted = !figures.classes.empty() ||
                            (field.estimate.is_measured && (field.is_indexed() || field.has_values_in_table_a()));
    Json entry{{"name", field.name},
               {"occurrences", is_known ? Json((figures.per_record * statistics.records).ceil()) : Json()},
               {"average_length", is_known ? rounded(figures.length, 6) : Json()},
               {"distinct_values", is_counted ? Json(figures.distinct_values()) : Json()},
               {"estimated", !field.estimate.is_measured || statistics.is_extrapolated}};
    const bool is_sketched = field.is_drafted && result.profile && result.profile->fields[index].about_distinct;
    if (is_sketched) entry["distinct_values"] = or_null(result.profile->fields[index].about_distinct);
    entry["distinct_estimated"] = is_sketched || entry["estimated"].get<bool>();
    if (result.profile && field.estimate.is_measured) {
      entry["longest"] = result.profile->fields[index].longest;
      Json& classes = entry["classes"] = Json::array();
      for (const design::ValueClass& values : figures.classes)
        classes.push_back({{"count", values.count}, {"records", rounded(values.records, 2)}});
    }
    texts.push_back(text_of(entry));
  }
  return texts;
}

Json outlook_json(const sizing::Outlook& outlook) {
  Json years = Json::array();
  for (const sizing::DayNeed& year : outlook.years) {
    Json entry{{"year", year.day / design::days_in_year}, {"records", year.records}};
    for (const design::TableRule& rule : design::table_rules)
      entry[std::string(design::name_of(rule.size))] = year.need[rule.size];
    for (const design::Parameter size : {design::Parameter::fvfpg, design::Parameter::mvfpg})
      entry[std::string(design::name_of(size))] = year.need[size];
    years.push_back(std::move(entry));
  }
  return {{"years", years}, {"full_year", or_null(outlook.full_year())}, {"limit_year", or_null(outlook.limit_year)}};
}

Json life_json(const design::File& file, const sizing::Outlook& outlook) {
  Json life{{"years", design::value_or(file.estimate.years, 0)},
            {"lasts_days", or_null(outlook.lasts_days())},
            {"first_full", outlook.filling && outlook.lasts_days() ? Json(outlook.filling->tables.front()) : Json()}};
  if (outlook.replacements) life["replacements"] = or_null(outlook.replacements->records);
  return life;
}

void add_advice(Json& json, const FileResult& result) {
  const sizing::Advice& advice = result.advice;
  json["variation_borne"] = or_null(advice.variation_borne);
  Json& open = json["open"] = Json::array();
  for (const sizing::OpenMatter& matter : advice.open_matters)
    open.push_back({{"field", result.file->fields[matter.field].name},
                    {"card", matter.card},
                    {"if", matter.condition},
                    {"pages_saved", matter.pages}});
  for (const sizing::Capacity& capacity : advice.capacities)
    json["capacity"][std::string(design::letter_of(capacity.table))] = {
        {"records", capacity.records}, {"if", capacity.condition}, {"with_two_values", or_null(capacity.at_best)}};
}

Json file_json(const FileResult& result, const Results& results) {
  Json json = roomy_object();
  json["name"] = result.file->name;
  if (const auto& sizes = result.sizes) {
    json["records"] = result.statistics.records;
    json["record_length"] = sizes->record.length;
    json["segments"] = sizes->segments;
    json["worksheet"] = parameters_json(sizes->worksheet);
    json["worksheet"]["pages"] = sizing::total_pages(sizes->worksheet);
    json["parameters"] = parameters_json(sizes->final);
    Json& reasons = json["reasons"] = Json::object();
    for (const design::ParameterRule& rule : design::parameter_rules()) {
      if (!sizes->reasons[rule.parameter].empty()) reasons[std::string(rule.name)] = sizes->reasons[rule.parameter];
    }
    if (result.file->has_estimates()) json["need"] = need_json(sizes->need);
  }
  json["pages"] = result.pages;
  json["bytes"] = result.pages * devices::page_size.count;
  json["group"] = result.file->group_name.empty() ? Json() : Json(result.file->group_name);
  json["savings"] = results.has_savings ? Json::array() : Json();
  for (const sizing::Saving& saving : result.savings)
    json["savings"].push_back({{"field", saving.field ? Json(result.file->fields[*saving.field].name) : Json()},
                               {"card", saving.card},
                               {"pages", saving.pages},
                               {"catch", saving.drawback}});
  json["devices"] =
      devices_json(result.pages, [](const devices::Device& device) { return devices::page_grain(device, false); });
  json["datasets"] = data_sets_json(result.order, results);
  if (result.profile && result.sizes) {
    json["load"] = need_json(result.sizes->need);
    for (const data::LayoutRow& row : result.profile->layout) {
      const design::LayoutItem& item = row.item;
      json["layout"].push_back(
          {{"item", row.name},
           {"offset", item.start},
           {"length", item.length},
           {"occurs", item.occurs},
           {"type", item.is_group() ? "GROUP" : cards::keyword_for(design::item_types(), item.form.type)},
           {"field", row.field.empty() ? Json() : Json(row.field)}});
    }
    if (const std::optional<data::ByteAccount>& bytes = result.profile->bytes)
      json["load"]["bytes"] = {{"fields", bytes->fields}, {"filler", bytes->filler}, {"unread", bytes->unread}};
    json["load"]["records_read"] = result.file->estimate.records_read;
    json["load"]["estimated"] = result.statistics.is_extrapolated;
  }
  if (result.sizes) add_advice(json, result);
  if (result.outlook) json["life"] = life_json(*result.file, *result.outlook);
  if (result.outlook && !result.outlook->years.empty()) json["outlook"] = outlook_json(*result.outlook);
  return json;
}

std::vector<std::string> file_texts(const Results& results, unsigned threads) {
  std::unordered_map<std::string_view, const LiveResult*> live;
  for (const LiveResult& result : results.live_files) live.emplace(result.file.name, &result);
  std::vector<std::string> files(results.files.size());
  for_each_index(files.size(), threads, [&](std::size_t index) {
    const FileResult& result = results.files[index];
    Json json = file_json(result, results);
    if (const auto found = live.find(result.file->name); found != live.end())
      json["status"] = status_json(*found->second, results);
    files[index] = with_array(text_of(json), "fields", field_texts(result));
  });
  give_back_freed_memory();
  for (const FileResult& result : results.files) live.erase(result.file->name);
  for (const LiveResult& result : results.live_files) {
    if (live.count(result.file.name) == 0) continue;
    files.push_back(text_of({{"name", result.file.name},
                             {"records", or_null(result.file.health.records)},
                             {"datasets", data_sets_json(result.order, results)},
                             {"status", status_json(result, results)}}));
  }
  return files;
}

Json thread_json(const workarea::WorkArea& area) {
  Json json{{"name", area.thread->name.value},
            {"bytes", Json::object()},
            {"parameters", Json::object()},
            {"unconfirmed", Json::array()}};
  for (const design::WorkTableRule& rule : design::work_table_rules()) {
    const workarea::TableSize& size = area.tables[rule.table];
    json["bytes"][std::string(rule.name)] = size.bytes();
    json["parameters"][std::string(rule.parameter)] = size.parameter;
    if (size.assumed) json["unconfirmed"].push_back(rule.name);
  }
  json["parameters"]["SERVSIZE"] = area.server_size;
  json["unconfirmed"].push_back("SERVSIZE");
  return json;
}

Json totals_json(const Results& results) {
  return {{"pages", results.pages()}, {"bytes", results.pages() * devices::page_size.count}};
}

std::string with_results(Json json, const Results& results, unsigned threads) {
  if (!results.live_files.empty()) json["estate"] = estate_json(results);
  json["threads"] = Json::array();
  for (const workarea::WorkArea& area : results.work_areas) json["threads"].push_back(thread_json(area));
  if (const auto& servers = results.servers) {
    json["servers"] = {{"users", servers->users},
                       {"SERVSIZE", servers->server_size.count},
                       {"devices", devices_json(servers->users,
                                                [&](const devices::Device& device) { return servers->grain(device); })},
                       {"datasets", data_sets_json(results.server_order, results, "servers")}};
  }
  return with_array(text_of(json), "files", file_texts(results, threads));
}

}  // namespace

std::string write_json(const Designs& designs, unsigned threads) {
  Json json = roomy_object();
  json["format"] = format_version;
  json["return_code"] = static_cast<int>(return_code_of(designs));
  json["messages"] = Json::array();
  for (const Results& results : designs) {
    for (const cards::Message& message : results.messages.in_deck_order())
      json["messages"].push_back(message_json(message, results.deck));
  }
  if (designs.size() == 1) {
    json["totals"] = totals_json(designs.front());
    return with_results(std::move(json), designs.front(), threads) + '\n';
  }
  json["files"] = json["threads"] = Json::array();
  std::vector<std::string> texts;
  for (const Results& results : designs) {
    Json design = totals_json(results);
    // What is left of a faulty design must not pass for a small one.
    if (results.has_errors()) design["pages"] = design["bytes"] = nullptr;
    design["deck"] = results.name;
    design["return_code"] = static_cast<int>(results.messages.return_code());
    texts.push_back(with_results(std::move(design), results, threads));
  }
  return with_array(text_of(json), "designs", std::move(texts)) + '\n';
}

}  // namespace m204::output
