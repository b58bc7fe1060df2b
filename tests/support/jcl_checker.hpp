// A second opinion on punched JCL, which shares no code with the writers.
#pragma once

#include <string>

namespace m204::test {

enum class Dialect { zos, mvs38 };

// The first breach of JCL's documented rules, or nothing. It shares no code with the job writers.
std::string jcl_fault(const std::string& jobs, Dialect dialect = Dialect::zos);

}  // namespace m204::test
