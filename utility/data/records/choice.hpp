// Chooses how laid-out data is read: its framing, code and dialect, and whether its records shrink.
#pragma once

#include "utility/data/records/trial.hpp"
#include "utility/data/source/format.hpp"

namespace m204::data {

// What the deck or its copybook says of a record.
struct Layouts {
  design::LayoutItems ibm;
  std::optional<design::LayoutItems> gnucobol;  // If that compiler would lay it out otherwise.
  std::size_t fixed_length = 0;                 // As the FD of a program gives it.
  std::string note{};                           // How it differs from the copybook, for the description of the data.

  [[nodiscard]] const design::LayoutItems& in(design::Dialect dialect) const {
    return dialect == design::Dialect::gnucobol && gnucobol ? *gnucobol : ibm;
  }
};

struct ChosenInterpretation {
  DataInterpretation reading;
  bool is_page_assumed = false;
  bool is_ebcdic_read_as_ascii = false;
  Trial trial{};
  bool has_header_record = false;
  bool is_csv = false;
};

std::string description_of(const DataInterpretation& reading);
bool names_a_length(const std::string& item);

// Takes the interpretation that fits the start of the data best, and warns if another fits too, or none fits well.
ChosenInterpretation choose_reading(const io::PeekedSource& source, const Layouts& layouts, const OpenRequest& opening);

std::unique_ptr<Format> record_format(DataInterpretation reading, std::optional<std::size_t> stride,
                                      const OpenRequest& opening);

}  // namespace m204::data
