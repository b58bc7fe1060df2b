// The program as a function, which the tests call with an environment of their own.
#pragma once

#include <string>
#include <vector>

#include "cards/messages/message.hpp"
#include "utility/io/environment.hpp"

namespace m204 {

// The whole program. `arguments` does not include its name.
cards::ReturnCode run(const std::vector<std::string>& arguments, io::Environment& environment);

// What standard error is told when memory runs out.
std::string out_of_memory_line();

}  // namespace m204
