// Every statement that a deck may hold. A new one is a row here, its reader, and its entry in m204size-deck(5).
#pragma once

#include <array>

#include "cards/syntax/verbs.hpp"

namespace m204::design {

StatementReader read_create, read_parameter, read_end, read_open, read_initialize, read_sort, read_hash, read_security,
    read_define, read_redefine, read_rename, read_delete, read_reset, read_increase, read_decrease, read_allocate,
    read_utable, read_end_of_job, read_option, read_estimate, read_profile, read_layout, read_status, read_volume,
    read_place;

// Of two verbs that a slip is equally near, the earlier is suggested.
constexpr auto statement_table() {
  using V = cards::Verb;
  using K = cards::VerbKind;
  // clang-format off
  return std::array{
      V{"CREATE",               read_create,     V::of_a_file | V::takes_hyphens,   K::create},
      V{"PARAMETER PARAMETERS", read_parameter,  V::of_a_file | V::in_create},
      V{"END",                  read_end,        V::of_a_file | V::in_create,       K::end},
      V{"OPEN OPENC",           read_open,       V::of_a_file,                      K::open},
      V{"INITIALIZE",           read_initialize, V::of_a_file},
      V{"SORT",                 read_sort,       V::of_a_file},
      V{"HASH",                 read_hash,       V::of_a_file},
      V{"RECSCTY",              read_security,   V::of_a_file},
      V{"DEFINE",               read_define,     V::of_a_file | V::takes_hyphens,   K::define},
      V{"REDEFINE",             read_redefine,   V::of_a_file | V::takes_hyphens},
      V{"RENAME",               read_rename,     V::of_a_file},
      V{"DELETE",               read_delete,     V::of_a_file},
      V{"RESET R",              read_reset,      V::of_a_file | V::relative_values, K::reset},
      V{"INCREASE",             read_increase,   V::of_a_file},
      V{"DECREASE",             read_decrease,   V::of_a_file},
      V{"ALLOCATE",             read_allocate,   V::takes_hyphens,                  K::allocate},
      V{"UTABLE",               read_utable,     V::of_a_file | V::relative_values},
      V{"EOJ",                  read_end_of_job, V::of_a_file,                      K::end_of_job},
      V{"OPTION OPTIONS",       read_option,     V::ours,                           K::option},
      V{"ESTIMATE",             read_estimate,   V::ours | V::of_a_file},
      V{"PROFILE",              read_profile,    V::ours | V::of_a_file},
      V{"LAYOUT",               read_layout,     V::ours | V::of_a_file},
      V{"STATUS",               read_status,     V::ours},
      V{"VOLUME",               read_volume,     V::ours},
      V{"PLACE",                read_place,      V::ours},
      V{"LOGON LOGIN",          nullptr,         0,                                 K::logon},
      V{"BEGIN B MORE",         nullptr,         0,                                 K::request},
      V{"PROCEDURE PROC",       nullptr,         0,                                 K::procedure},
      V{"FILELOAD FLOD FILELOADX FLODX", nullptr, 0,                                K::file_load},
      V{"INCLUDE I",            nullptr,         V::changes_file | V::may_load,     K::include},
      V{"REGEN REGENERATE RESTORE RESTOREG", nullptr, V::changes_file | V::may_load},
      V{"ASSIGN BLDREUSE COMPACTB COMPACTE COPY DEASSIGN DESECURE REORG REORGANIZE SECURE SIRFIELD TRANSFORM Z", nullptr, V::changes_file},
      V{"ANALYZE AUTHCTL BROADCAST BUMP CHECKPOINT CHKABORT CHKMSG CLEARG CLEARGO CLOSE CREATEG D DEBUG DEFAULT "
        "DELIMIT DISABLE DISCONNECT DISPLAY DUMP DUMPG E EDIT ENABLE ENQCTL EOD FREE HALT IF IFAMCLOSE IFAMDRAIN "
        "IFAMFORCE IFAMHALT IFAMOPEN IFAMSTART IFAMSTAT JANUS LOGCTL LOGFILE LOGGRP LOGINCP LOGKEY LOGLST LOGOFF "
        "LOGONCP LOGOUT LOGWHO M MODIFY MONITOR MSG MSGCTL N NEW NP OFFLOAD PRIORITY REACTIVATE REP RESTART SET "
        "SETGRC SIRFACT SIRIUS START STOP SWITCH T TABLEB TABLEBX TABLEC TABLEE TABLEX TEST TIME TMASKUPDATE U "
        "UNICODE USE V VIEW WARN ZBLDTAB", nullptr},
  };
  // clang-format on
}

}  // namespace m204::design
