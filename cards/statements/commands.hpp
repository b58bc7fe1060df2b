// A design written back as Model 204 commands, in full keywords.
#pragma once

#include <string>
#include <vector>

#include "cards/design/file.hpp"
#include "cards/images/punch.hpp"

namespace m204::design {

// The parameters that sizing sets for this file, whether or not the deck gives them.
std::vector<Parameter> sized_parameters(const File& file);
cards::Lines parameter_cards(const std::vector<Parameter>& parameters, const Parameters& values);

std::string create_statement(const File& file, const std::vector<std::string>& ddnames);
std::string definition_of(const File& file, const Field& field);
std::string reset_command(Parameter parameter, Count value);

struct FileCommands {
  cards::Lines before_load;  // From CREATE on.
  cards::Lines after_load;   // From a second OPEN on; empty if nothing has to wait.
  bool awaits_load = false;
  bool creates_group = false;
};

// In the deck's order, except that a RESET which locks the file waits until all else is done.
FileCommands creation_commands(const File& file, const Parameters& values, const std::vector<std::string>& ddnames);

std::vector<std::string> attribute_texts(const File& file, const Field& field);

}  // namespace m204::design
