#include "utility/output/deck/drafted_reorganizations.hpp"

#include "cards/statements/commands.hpp"
#include "utility/status/remedy/reorganization.hpp"

namespace m204::output {
namespace {

using cards::append;
using cards::DeckEditor;

cards::Lines cards_for(const status::LiveFile& file, const status::Reorganization& plan) {
  cards::Lines lines = cards::punch_comment(fmt::format(
      "THE REORGANIZATION OF {}. THESE COMMANDS WOULD ERASE THE LIVE FILE: GIVE THEM TO MODEL 204 ONLY WITH "
      "THE NEW DATA SET. LEAVE OUT THE PARAMETER CARDS TO HAVE IT SIZED AGAIN FROM A LATER LISTING.",
      file.name));
  lines.push_back("CREATE FILE " + file.name);
  append(lines, parameter_cards_of(plan));
  lines.insert(lines.end(), {"END", "OPEN " + file.name});
  if (status::ListingMetrics(file.latest()).organization().keyed()) {
    lines.emplace_back("* PUT INITIALIZE AND THE OLD FILE'S SORT OR HASH CARD HERE.");
  } else {
    lines.push_back("IN " + file.name + " INITIALIZE");
  }
  if ((file.latest()[design::Parameter::openctl].value_or(0) & design::openctl::record_security) != 0)
    lines.emplace_back("* PUT THE OLD FILE'S RECSCTY CARD HERE.");
  lines.emplace_back("* PUT THE OUTPUT OF DISPLAY FIELD ALL HERE.");
  append(lines, after_the_load(file.name, reset_cards_of(plan)));
  return lines;
}

// Beside a CREATE, the card would name the new file's data sets.
void set_aside_names(const design::Design& design, const std::string& file, DeckEditor& editor) {
  const auto found = design.placings.find(file);
  if (found == design.placings.end() || (found->second.dsnames.empty() && found->second.ddnames.empty())) return;
  cards::Edit& edit = editor.edit(found->second.file.place);
  edit.before = {"* THIS NAMED THE DATA SET FOR AN INCREASE, NOT THE NEW FILE:"};
  edit.text = "";
}

// The draft's job would allocate that data set a second time.
cards::Lines set_aside_increase(const design::Design& design, const std::string& file, DeckEditor& editor) {
  const auto takes_all = [](const design::StatusCard& card) {
    return card.file.value.empty() || card.file.value == "ALL";
  };
  if (std::any_of(design.status_cards.begin(), design.status_cards.end(), takes_all))
    return cards::punch_comment(
        fmt::format("THIS DECK'S JOB ALSO ALLOCATES THE DATA SET FOR THE INCREASE OF {}. IF YOU HAVE DONE THAT, ADD A "
                    "NEW LISTING OF IT.",
                    file));
  for (const design::StatusCard& card : design.status_cards) {
    if (card.file.value == file) editor.edit(card.file.place).text = "";
  }
  return cards::punch_comment(fmt::format("{} IS ONLY INCREASED, SO ITS STATUS CARDS ARE SET ASIDE.", file));
}

void pass_over_additions(const Results& results, DeckEditor& editor) {
  const std::vector<design::VolumeCard>& volumes = results.design->volumes;
  if (!results.plan || results.plan->order.disks.size() < volumes.size()) return;
  for (std::size_t index = 0; index < volumes.size(); ++index) {
    const devices::Volume& volume = results.plan->order.disks[index].volume;
    if (volume.used.count == 0) continue;
    const cards::Place place = volumes[index].serial.place;
    if (results.plan->order.system == design::System::hercules) {
      editor.edit(place).before = cards::punch_comment(
          "THE CONTROL FILE FOR AN INCREASE BUILDS THIS VOLUME. IF YOU HAVE RUN IT, GIVE ANOTHER SERIAL HERE.");
      continue;
    }
    const Count left = (volume.size - volume.used).count;
    editor.edit(place).before = {"* THE JOB FOR AN INCREASE TAKES THE FIRST PART OF THIS VOLUME."};
    if (left == 0) {
      editor.edit(place).text = "";
    } else {
      editor.replace_operands(place, {"START", "SIZE"},
                              fmt::format("START={} SIZE={}", (volume.start + volume.used).count, left));
    }
  }
}

// Whether Model 204, if it were given this deck, would go on to the cards at its end with data sets at hand.
bool reaches_the_end(const Results& results) {
  return (!results.design->data_sets.empty() || !results.deck.jobs.steps.empty()) &&
         !results.deck.ends_job_before(results.deck.cards.size() + 1);
}

}  // namespace

cards::Lines parameter_cards_of(const status::Reorganization& plan) {
  std::vector<design::Parameter> parameters;
  design::Parameters values;
  for (const auto& [parameter, value] : plan.parameters)
    values[parameters.emplace_back(parameter)] = design::value_for_load(parameter, value);
  return design::parameter_cards(parameters, values);
}

cards::Lines reset_cards_of(const status::Reorganization& plan) {
  cards::Lines lines;
  for (const design::Parameter wanted : design::parameters_reset_after_load) {
    for (const auto& [parameter, value] : plan.parameters) {
      if (parameter == wanted && design::value_for_load(parameter, value) != value)
        lines.push_back(design::reset_command(parameter, value));
    }
  }
  return lines;
}

cards::Lines after_the_load(const std::string& file, const cards::Lines& resets) {
  if (resets.empty()) return {};
  cards::Lines lines{"* GIVE THESE TO MODEL 204 ONLY AFTER THE LOAD, AS THEY LOCK THE FILE.", "OPEN " + file};
  append(lines, resets);
  return lines;
}

cards::Lines drafted_reorganizations(const Results& results, DeckEditor& editor) {
  if (!results.design->files.empty()) return {};
  const std::vector<LiveResult>& live = results.live_files;
  const bool any_has_plan = std::any_of(live.begin(), live.end(),
                                        [](const LiveResult& each) { return each.file.reorganization.has_value(); });
  cards::Lines lines;
  std::vector<std::string> only_increased;
  for (const LiveResult& each : live) {
    if (any_has_plan && !each.file.reorganization) {
      if (each.order != nullptr) only_increased.push_back(each.file.name);
      continue;
    }
    const status::Reorganization plan =
        each.file.reorganization ? *each.file.reorganization : status::plan_for(each.file, results.design->options);
    if (plan.parameters.empty()) continue;
    append(lines, cards_for(each.file, plan));
    set_aside_names(*results.design, each.file.name, editor);
  }
  if (lines.empty()) return lines;
  for (const std::string& file : only_increased) append(lines, set_aside_increase(*results.design, file, editor));
  pass_over_additions(results, editor);
  if (reaches_the_end(results)) lines.insert(lines.begin(), {"* MODEL 204 MUST STOP HERE.", "EOJ"});
  return lines;
}

}  // namespace m204::output
