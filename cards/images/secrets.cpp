#include "cards/images/secrets.hpp"

#include <boost/spirit/home/x3.hpp>

#include "codepage/text.hpp"

namespace m204::cards {

std::vector<Secret> secrets_in(std::string_view text, bool takes_bare_word) {
  namespace x3 = boost::spirit::x3;
  using x3::char_;
  using x3::lit;
  const std::string upper = codepage::upper(text);
  std::vector<Secret> secrets;
  if (upper.find("PASS") == std::string::npos && upper.find("PW") == std::string::npos &&
      upper.find("PSWD") == std::string::npos && upper.find("SEC") == std::string::npos &&
      upper.find("SIGNON") == std::string::npos)
    return secrets;
  bool is_open = false;
  const auto runs_off = x3::eoi[([&](auto& /*context*/) { is_open = true; })];
  const auto note = [&](auto& context) {
    const auto offset = [&](const char* place) { return static_cast<std::size_t>(place - upper.data()); };
    secrets.push_back({offset(x3::_attr(context).begin()), offset(x3::_attr(context).end()), is_open});
  };
  const auto name_character = char_('A', 'Z') | char_('0', '9');
  const auto blanks = *lit(' ');
  // Within a quoted PARM, the quotes of a value are doubled.
  const auto string = ("''" >> *(char_ - "''") >> (lit("''") | runs_off)) |
                      ('\'' >> *(lit("''") | ~char_('\'')) >> (lit('\'') | runs_off));
  const auto list = '(' >> *(string | ~char_(')')) >> (lit(')') | runs_off);
  const auto value = x3::raw[x3::omit[runs_off | list | string | *~char_(" ,)'")]][note];
  const auto keyword =
      (lit("NEW") | "OLD" | "MASTER" | "") >> (lit("PASSWORD") | "PASSWD" | "PWD" | "PSWD" | "PASSPHRASE" | "PW");
  const auto introduced = keyword >> (&lit('(') | (blanks >> '=' >> blanks) | (x3::eps(takes_bare_word) >> +lit(' ')));
  // POWER's SEC=(user,password).
  const auto security = "SEC=(" >> *~char_(",)=") >> ',' >> blanks;
  // FTP's PASS, and a remote terminal's SIGNON.
  const auto whole_line = blanks >> (lit("PASS") | ("SIGNON" >> +lit(' ') >> +~char_(' '))) >> +lit(' ') >>
                          x3::raw[x3::omit[+~char_(' ') >> -(+lit(' ') >> +~char_(' '))]][note];
  const char* cursor = upper.data();
  x3::parse(cursor, upper.data() + upper.size(),
            x3::omit[-whole_line >> *(((introduced | security) >> value) | +name_character | char_)]);
  return secrets;
}

}  // namespace m204::cards
