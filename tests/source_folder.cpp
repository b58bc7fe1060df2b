#include "tests/source_folder.hpp"

namespace m204::test {

std::string source_folder() { return M204SIZE_SOURCE_DIR; }

}  // namespace m204::test
