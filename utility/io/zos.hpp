// All that differs under z/OS UNIX. It compiles everywhere, so that its rules can be tested without z/OS.
#pragma once

#include <string>
#include <string_view>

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

// //'A.B(MEM)' and //DD:SYSIN name data sets. They have no folder, cannot be renamed, and are opened only by fopen.
constexpr bool names_data_set(std::string_view path, bool zos = on_zos) {
  return zos && path.size() > 2 && path.substr(0, 2) == "//" && path[2] != '/';
}

// Record mode keeps record boundaries, and stops the C library from making carriage control of its own.
constexpr const char* read_mode(bool by_record) { return by_record ? "rb,type=record" : "rb"; }
constexpr const char* write_mode(bool by_record) { return by_record ? "wb,type=record" : "wb"; }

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
