// random_copybook SEED book|program: a seeded copybook, or a COBOL program that prints where its compiler put each
// item.
#include <fmt/core.h>

#include <vector>

#include "tests/support/random.hpp"

namespace {

class Maker {
 public:
  // With an odd seed, it leaves out what IBM and GnuCOBOL lay out differently.
  explicit Maker(std::uint64_t seed) : random_(seed), suits_both_(seed % 2 == 1) { add_members(1, 0, ""); }

  std::string book = "       01  R.\n";
  std::string displays;

 private:
  std::string number(std::int64_t most) {
    const std::int64_t whole = random_.between(suits_both_ ? 3 : 1, most - 4);
    return fmt::format("{}9({}){}", random_.pick({"", "S"}), whole, random_.pick({"", "", "V99", "V9(4)", "PP"}));
  }

  std::string description(const std::string& usage, int tables) {
    const bool may_align = !suits_both_ || tables == 0;
    const std::string sync = may_align && random_.one_in(3) ? " SYNC" : "";
    if (!usage.empty()) return "PIC " + number(18);
    switch (random_.between(1, 7)) {
      case 1:
        return "PIC " + random_.pick({"X", "X(7)", "A(3)", "XXBXX", "99/99/99", "X(2)9(3)"});
      case 2:
        return "PIC " + random_.pick({"ZZ,ZZ9.99-", "$$$9CR", "+9(4)", "**9V9", "-(5)9"});
      case 3:
        return "PIC " + number(38);
      case 4:
        return fmt::format("PIC S9({}) SIGN {}{}", random_.between(1, 9), random_.pick({"LEADING", "TRAILING"}),
                           random_.pick({"", " SEPARATE"}));
      case 5:
        return "PIC " + number(38) + random_.pick({" COMP-3", " PACKED-DECIMAL"});
      case 6:
        return "PIC " + number(suits_both_ && !sync.empty() ? 9 : 18) +
               random_.pick({" COMP", " BINARY", " COMP-4", " COMP-5"}) + sync;
      default:
        return random_.pick({"COMP-1", "COMP-2"}) + sync;
    }
  }

  void add_entry(int depth, const std::string& name, const std::string& clauses, int tables) {
    book += fmt::format("           {:02}  {} {}.\n", 5 * depth, name, clauses);
    const std::string item = name + (tables == 0 ? "" : tables == 1 ? " (1)" : " (1 1)");
    displays += fmt::format(
        "SET P TO ADDRESS OF {0}.\nCOMPUTE AT-BYTE = N - BASE.\nMOVE LENGTH OF {0} TO BYTES.\nDISPLAY '{1} ' AT-BYTE ' "
        "' BYTES.\n",
        item, name);
  }

  void add_members(int depth, int tables, const std::string& usage) {
    for (std::int64_t left = random_.between(depth == 1 ? 6 : 1, depth == 1 ? 14 : 4); left > 0; --left) {
      const std::string name = fmt::format("I{}", ++items_);
      const bool is_table = tables < 2 && random_.one_in(4);
      const std::string occurs = is_table ? fmt::format(" OCCURS {}", random_.between(2, 5)) : "";
      const int own_tables = tables + (is_table ? 1 : 0);
      if (depth < 4 && random_.one_in(4)) {
        const std::string own_usage = usage.empty() && random_.one_in(5) ? random_.pick({"COMP-3", "COMP"}) : "";
        add_entry(depth, name, own_usage + occurs, own_tables);
        add_members(depth + 1, own_tables, usage + own_usage);
      } else if (usage.empty() && !is_table && left > 1 && random_.one_in(5)) {
        add_entry(depth, name, "PIC X(45)", tables);
        add_entry(depth, name + "-R", fmt::format("REDEFINES {} PIC {}", name, number(38)), tables);
      } else {
        add_entry(depth, name, description(usage, tables) + occurs, own_tables);
      }
    }
  }

  m204::test::Random random_;
  bool suits_both_;
  int items_ = 0;
};

}  // namespace

int main(int argc, char** argv) try {
  const std::vector<std::string> arguments(argv + 1, argv + argc);
  const Maker maker(std::stoull(arguments.at(0)));
  if (arguments.at(1) == "book") {
    fmt::print("{}", maker.book);
  } else {
    fmt::print(
        "IDENTIFICATION DIVISION. PROGRAM-ID. OFFSETS.\nDATA DIVISION. WORKING-STORAGE SECTION.\n{}"
        "01 P USAGE POINTER.\n01 N REDEFINES P PIC 9(18) COMP-5.\n01 BASE PIC 9(18).\n01 AT-BYTE PIC Z(8)9.\n01 BYTES "
        "PIC Z(8)9.\n"
        "PROCEDURE DIVISION.\nSET P TO ADDRESS OF R.\nMOVE N TO BASE.\n{}STOP RUN.\n",
        maker.book, maker.displays);
  }
  return 0;
} catch (const std::exception& failure) {
  fmt::print(stderr, "random_copybook: {}\n", failure.what());
  return 2;
}
