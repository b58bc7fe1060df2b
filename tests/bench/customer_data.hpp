// Seeded, made-up customer records: eight columns, six of them indexed; or 120 columns, 40 of them indexed.
#pragma once

#include <cstdint>
#include <string>

namespace m204::bench {

// In the packed form, the three columns that are codes are numbers.
enum class Form { csv, pai, fixed, packed, wide };

void write_customers(const std::string& path, std::int64_t records, Form form);
// A deck that profiles the file bound to DD=DATA, by the copybook bound to DD=COPY if the form is packed.
std::string customer_deck(Form form);
std::string customer_copybook();

}  // namespace m204::bench
