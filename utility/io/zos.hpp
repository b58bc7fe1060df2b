// All that differs under z/OS UNIX. It compiles everywhere, so that its rules can be tested without z/OS.
#pragma once

#include <algorithm>
#include <cstdio>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "codepage/encoding.hpp"

#ifdef __MVS__
#include <fcntl.h>
#endif

namespace m204::io {

#ifdef __MVS__
inline constexpr bool on_zos = true;
#else
inline constexpr bool on_zos = false;
#endif

inline constexpr char ebcdic_new_line = 0x15;
inline constexpr char ebcdic_blank = 0x40;

// //'A.B(MEM)' and //DD:SYSIN name data sets. They have no folder, cannot be renamed, and are opened only by fopen.
constexpr bool names_data_set(std::string_view path, bool zos = on_zos) {
  return zos && path.size() > 2 && path.substr(0, 2) == "//" && path[2] != '/';
}

// Record mode keeps record boundaries, and stops the C library from making carriage control of its own.
constexpr const char* read_mode(bool by_record) { return by_record ? "rb,type=record" : "rb"; }
// Without recfm=*, the C library gives an existing data set its own default attributes. It ignores it for a new one.
inline constexpr const char* data_set_write_mode = "wb,type=record,recfm=*";

struct RecordFormat {
  bool is_fixed = false;
  std::size_t length = 32752;  // The most bytes of data in a record.
};

inline RecordFormat record_format_of([[maybe_unused]] std::FILE* data_set) {
#ifdef __MVS__
  fldata_t attributes{};
  if (fldata(data_set, nullptr, &attributes) == 0) return {attributes.__recfmF != 0, attributes.__maxreclen};
#endif
  return {};
}

// EBCDIC text gets a record for each line, and is refused if a line does not fit one. Any other output, such as JSON in
// UTF-8, runs on from record to record. Fixed records are padded with blanks, since the C library would use nulls.
inline std::optional<std::vector<std::string>> records_of(std::string_view bytes, const RecordFormat& format) {
  const bool is_ebcdic = !bytes.empty() && bytes.back() == ebcdic_new_line;
  std::vector<std::string> records;
  while (!bytes.empty()) {
    std::string& record =
        records.emplace_back(bytes.substr(0, is_ebcdic ? bytes.find(ebcdic_new_line) : format.length));
    bytes.remove_prefix(record.size() + (is_ebcdic ? 1 : 0));
    if (record.size() > format.length) return std::nullopt;
    // The C library drops a record of no bytes.
    record.resize(format.is_fixed ? format.length : std::max<std::size_t>(1, record.size()),
                  is_ebcdic ? ebcdic_blank : ' ');
  }
  return records;
}

// What a DD=name operand opens when no --dd binds it; empty if nothing.
inline std::string unbound_dd_path(const std::string& ddname, bool zos = on_zos) { return zos ? "//DD:" + ddname : ""; }

constexpr std::string_view system_codepage(bool zos = on_zos) { return zos ? "IBM-1047" : "UTF-8"; }

// For messages and help, which must be as readable as the report is. What the page lacks becomes a question mark.
inline std::string in_system_codepage(std::string_view text, bool zos = on_zos) {
  const codepage::Encoding page = codepage::Encoding::named(system_codepage(zos)).value_or(codepage::Encoding());
  return page.encode(page.held_part_of(text)).value_or("");
}

// The bytes that we write are already in their code page, so the system must not convert them again.
inline void stop_conversion([[maybe_unused]] int descriptor) {
#ifdef __MVS__
  f_cnvrt conversion{SETCVTOFF, 0, 0};
  fcntl(descriptor, F_CONTROL_CVT, &conversion);
#endif
}

}  // namespace m204::io
