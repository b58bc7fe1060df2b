// The command line, checked and turned into values.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "cards/deck/deck.hpp"
#include "cards/design/system.hpp"
#include "devices/device.hpp"
#include "utility/io/output_form.hpp"
#include "utility/profile/measurements.hpp"

namespace m204 {

// The command line.
struct CommandLine {
  std::vector<std::string> decks;
  std::optional<std::string> report;
  std::optional<std::string> punch;
  std::optional<std::string> json;
  std::optional<std::string> cards;
  std::optional<std::string> html;
  std::optional<std::string> csv;
  std::optional<bool> is_brief;  // Empty if that depends on where the report goes.
  bool compares = false;
  bool names_no_deck = false;            // Standard input stands in for one.
  std::optional<std::string> made_deck;  // For --profile or --status,
  std::vector<std::string> data_files;   // and what that reads.
  std::vector<std::string> copylibs;
  std::map<std::string, std::string> dd_paths;
  cards::ReadOptions reading;
  io::OutputForm form;
  std::optional<design::System> system;
  std::optional<devices::Model> device;
  profile::Resources resources;
  std::string answer;  // To --help or --version, in place of a run.

  [[nodiscard]] std::vector<std::string> outputs() const;
};

inline constexpr std::string_view usage =
    "Usage: m204size [OPTION]... [DECK]...\n"
    "       m204size [OPTION]... --profile DATA [--copybook FILE]\n"
    "       m204size [OPTION]... --status LISTINGS\n"
    "An output option takes a file name, as in: m204size my.deck --html my.html\n"
    "m204size --help lists the options.";

std::string program_name();

// `arguments` does not include the program's name. Refuses a wrong command line.
CommandLine parse_options(const std::vector<std::string>& arguments);

}  // namespace m204
