// Every verb that a deck may hold. One that bears on size also has a row in cards/statements/readers.hpp.
#pragma once

#include <array>

#include "cards/syntax/verbs.hpp"

namespace m204::cards {

// Of two verbs that a slip is equally near, the earlier is suggested.
constexpr auto verb_table() {
  using V = Verb;
  using K = VerbKind;
  // clang-format off
  return std::array{
      V{"CREATE",               V::bears_on_size | V::of_a_file | V::takes_hyphens, K::create},
      V{"PARAMETER PARAMETERS", V::bears_on_size | V::of_a_file | V::in_create},
      V{"END",                  V::bears_on_size | V::of_a_file | V::in_create, K::end},
      V{"OPEN OPENC",           V::bears_on_size | V::of_a_file, K::open},
      V{"INITIALIZE",           V::bears_on_size | V::of_a_file},
      V{"SORT",                 V::bears_on_size | V::of_a_file},
      V{"HASH",                 V::bears_on_size | V::of_a_file},
      V{"RECSCTY",              V::bears_on_size | V::of_a_file},
      V{"DEFINE",               V::bears_on_size | V::of_a_file | V::takes_hyphens, K::define},
      V{"REDEFINE",             V::bears_on_size | V::of_a_file | V::takes_hyphens},
      V{"RENAME",               V::bears_on_size | V::of_a_file},
      V{"DELETE",               V::bears_on_size | V::of_a_file},
      V{"RESET R",              V::bears_on_size | V::of_a_file | V::relative_values, K::reset},
      V{"INCREASE",             V::bears_on_size | V::of_a_file},
      V{"DECREASE",             V::bears_on_size | V::of_a_file},
      V{"ALLOCATE",             V::bears_on_size | V::takes_hyphens, K::allocate},
      V{"UTABLE",               V::bears_on_size | V::of_a_file | V::relative_values},
      V{"EOJ",                  V::bears_on_size | V::of_a_file, K::end_of_job},
      V{"OPTION OPTIONS",       V::bears_on_size | V::ours, K::option},
      V{"ESTIMATE",             V::bears_on_size | V::ours | V::of_a_file},
      V{"PROFILE",              V::bears_on_size | V::ours | V::of_a_file},
      V{"LAYOUT",               V::bears_on_size | V::ours | V::of_a_file},
      V{"MAP",                  V::bears_on_size | V::ours | V::of_a_file},
      V{"STATUS",               V::bears_on_size | V::ours},
      V{"VOLUME",               V::bears_on_size | V::ours},
      V{"PLACE",                V::bears_on_size | V::ours},
      V{"LOGON LOGIN",          0, K::logon},
      V{"BEGIN B MORE",         0, K::request},
      V{"PROCEDURE PROC",       0, K::procedure},
      V{"FILELOAD FLOD FILELOADX FLODX",
                                0, K::file_load},
      V{"INCLUDE I",            V::changes_file | V::may_load, K::include},
      V{"REGEN REGENERATE RESTORE RESTOREG",
                                V::changes_file | V::may_load},
      V{"ASSIGN BLDREUSE COMPACTB COMPACTE COPY DEASSIGN DESECURE REORG REORGANIZE SECURE SIRFIELD TRANSFORM Z",
                                V::changes_file},
      V{"ANALYZE AUTHCTL BROADCAST BUMP CHECKPOINT CHKABORT CHKMSG CLEARG CLEARGO CLOSE CREATEG D DEBUG DEFAULT "
        "DELIMIT DISABLE DISCONNECT DISPLAY DUMP DUMPG E EDIT ENABLE ENQCTL EOD FREE HALT IF IFAMCLOSE IFAMDRAIN "
        "IFAMFORCE IFAMHALT IFAMOPEN IFAMSTART IFAMSTAT JANUS LOGCTL LOGFILE LOGGRP LOGINCP LOGKEY LOGLST LOGOFF "
        "LOGONCP LOGOUT LOGWHO M MODIFY MONITOR MSG MSGCTL N NEW NP OFFLOAD PRIORITY REACTIVATE REP RESTART SET "
        "SETGRC SIRFACT SIRIUS START STOP SWITCH T TABLEB TABLEBX TABLEC TABLEE TABLEX TEST TIME TMASKUPDATE U "
        "UNICODE USE V VIEW WARN ZBLDTAB"},
  };
  // clang-format on
}

}  // namespace m204::cards
