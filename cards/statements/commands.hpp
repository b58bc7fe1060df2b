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
// From CREATE to the last DEFINE FIELD.
cards::Lines creation_commands(const File& file, const Parameters& values, const std::vector<std::string>& ddnames);

// For the last of the files that MEMBERS made.
cards::Lines group_commands(const File& last_member);

std::vector<std::string> attribute_texts(const File& file, const Field& field);

}  // namespace m204::design
