// All that differs under z/OS UNIX. It compiles everywhere, so that its rules can be tested without z/OS.
#pragma once

#include <string>
#include <string_view>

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

}  // namespace m204::io
