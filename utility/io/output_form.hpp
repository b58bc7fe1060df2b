// The encoding and the record form that the user asks of the report and the cards.
#pragma once

#include "codepage/encoding.hpp"

namespace m204::io {

struct OutputForm {
  codepage::Encoding encoding;
  bool is_fixed = false;
};

}  // namespace m204::io
