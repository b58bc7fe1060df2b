// Where the tests find the examples and their own cases.
#pragma once

#include <string>

namespace m204::test {

std::string source_folder();

}  // namespace m204::test
