// Seeded, made-up customer records: eight columns, six of them indexed.
#pragma once

#include <cstdint>
#include <string>

namespace m204::bench {

enum class Form { csv, pai, fixed };

void write_customers(const std::string& path, std::int64_t records, Form form);
// A deck that profiles the file bound to DD=DATA.
std::string customer_deck(Form form);

}  // namespace m204::bench
