#include "cards/syntax/verbs.hpp"

#include <algorithm>
#include <unordered_map>

#include "codepage/text.hpp"

namespace m204::cards {
namespace {

struct Spellings {
  Verb verb;
  std::string_view words;
};

const std::vector<Spellings>& spellings() {
  static const std::vector<Spellings> table{
      {Verb::create, "CREATE"},
      {Verb::parameter, "PARAMETER PARAMETERS"},
      {Verb::end, "END"},
      {Verb::open, "OPEN OPENC"},
      {Verb::initialize, "INITIALIZE"},
      {Verb::key_field, "SORT HASH RECSCTY"},
      {Verb::define, "DEFINE"},
      {Verb::redefine, "REDEFINE"},
      {Verb::rename, "RENAME"},
      {Verb::erase, "DELETE"},
      {Verb::reset, "RESET R"},
      {Verb::increase, "INCREASE"},
      {Verb::decrease, "DECREASE"},
      {Verb::allocate, "ALLOCATE"},
      {Verb::utable, "UTABLE"},
      {Verb::end_of_job, "EOJ"},
      {Verb::option, "OPTION OPTIONS"},
      {Verb::estimate, "ESTIMATE"},
      {Verb::profile, "PROFILE"},
      {Verb::layout, "LAYOUT"},
      {Verb::status, "STATUS"},
      {Verb::volume, "VOLUME"},
      {Verb::place, "PLACE"},
      {Verb::logon, "LOGON LOGIN"},
      {Verb::request, "BEGIN B MORE"},
      {Verb::procedure, "PROCEDURE PROC"},
      {Verb::file_load, "FILELOAD FLOD"},
      {Verb::include, "INCLUDE I"},
      {Verb::other,
       "ANALYZE ASSIGN AUTHCTL BLDREUSE BROADCAST BUMP CHECKPOINT CHKABORT CHKMSG CLEARG CLEARGO CLOSE COMPACTB "
       "COMPACTE COPY CREATEG D DEASSIGN DEBUG DEFAULT DELIMIT DESECURE DISABLE DISCONNECT DISPLAY DUMP DUMPG E EDIT "
       "ENABLE ENQCTL EOD FREE HALT IF IFAMCLOSE IFAMDRAIN IFAMFORCE IFAMHALT IFAMOPEN IFAMSTART IFAMSTAT JANUS "
       "LOGCTL LOGFILE LOGGRP LOGKEY LOGLST LOGOFF LOGOUT LOGWHO M MODIFY MONITOR MSG MSGCTL N NEW NP OFFLOAD "
       "PRIORITY REACTIVATE REGEN REGENERATE REORG REORGANIZE REP RESTART RESTORE RESTOREG SECURE SET SETGRC SIRFACT "
       "SIRFIELD SIRIUS START STOP SWITCH T TABLEB TABLEBX TABLEC TABLEX TEST TIME TMASKUPDATE TRANSFORM U UNICODE "
       "USE V VIEW WARN Z ZBLDTAB"},
  };
  return table;
}

Verb verb_of(std::string_view word) {
  static const auto index = [] {
    std::unordered_map<std::string_view, Verb> verbs;
    for (const Spellings& entry : spellings()) {
      for (const std::string_view spelling : words_of(entry.words)) verbs.emplace(spelling, entry.verb);
    }
    return verbs;
  }();
  const auto found = index.find(word);
  return found == index.end() ? Verb::unknown : found->second;
}

std::string take_word(std::string_view& text) {
  text.remove_prefix(std::min(text.find_first_not_of(' '), text.size()));
  const std::string_view word = text.substr(0, text.find_first_of(" (,=;"));
  text.remove_prefix(word.size());
  return codepage::upper(word);
}

}  // namespace

Opening opening_of(std::string_view text) {
  Opening opening;
  opening.word = take_word(text);
  if (opening.word == "IN") {
    opening.has_in_prefix = true;
    while (contains({"FILE", "PERM", "TEMP", "GROUP"}, take_word(text))) continue;
    opening.word = take_word(text);
    if (opening.word == "AT") {
      take_word(text);
      opening.word = take_word(text);
    }
  }
  opening.rest = codepage::trim(text);
  if (!codepage::starts_with(opening.rest, "=")) opening.verb = verb_of(opening.word);
  return opening;
}

const Words& read_verbs() {
  static const Words verbs = [] {
    Words words;
    for (const Spellings& entry : spellings()) {
      const Words some = is_read(entry.verb) ? words_of(entry.words) : Words();
      words.insert(words.end(), some.begin(), some.end());
    }
    return words;
  }();
  return verbs;
}

}  // namespace m204::cards
