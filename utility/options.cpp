#include "utility/options.hpp"

#include <boost/program_options.hpp>
#include <sstream>
#include <thread>
#include <utility>

#include "cards/base/number.hpp"
#include "cards/images/typing.hpp"
#include "cards/messages/catalogue/reading.hpp"
#include "codepage/text.hpp"
#include "utility/io/environment.hpp"
#include "utility/io/zos.hpp"

namespace m204 {
namespace {

namespace po = boost::program_options;
using Strings = std::vector<std::string>;

constexpr unsigned most_threads = 64;

[[noreturn]] void refuse(const std::string& reason) { throw cards::Refusal(msg::bad_command_line({}, reason)); }

po::options_description described_options() {
  const auto text = [](const char* name) { return po::value<std::string>()->value_name(name); };
  po::options_description options("Options", 80);
  // clang-format off
  options.add_options()
      ("report", text("FILE"), "the print report (default: standard output)")
      ("punch", text("FILE"), "the jobs, ready to submit")
      ("json", text("FILE"), "every result and message, for programs")
      ("cards", text("FILE"), "the deck, completed with what was computed and measured")
      ("html", text("FILE"), "the report as one web page")
      ("csv", text("FILE"), "a row for each table of each file, for a spreadsheet")
      ("brief", "print only the overview and the messages (default on a terminal)")
      ("full", "print the whole report (default elsewhere)")
      ("compare", "size each DECK by itself, and show them side by side")
      ("profile", text("FILE"), "size this data, with no deck")
      ("copybook", text("FILE"), "the COBOL description of that data's records")
      ("copylib", po::value<Strings>()->value_name("FOLDER"), "where to look for the members that a copybook includes; may be repeated")
      ("record", text("NAME"), "the FD or 01 level to take from that copybook")
      ("status", po::value<Strings>()->value_name("PATH"), "check the listings in this file, folder or pattern, with no deck; may be repeated")
      ("dd", po::value<Strings>()->value_name("NAME=PATH"), "the file for a DD=NAME operand; may be repeated")
      ("codepage", text("NAME"), "the deck's encoding, such as 037 or UTF-8 (default: detect)")
      ("record-format", text("FORM"), "auto, lines, fixed or variable")
      ("columns", text("FORM"), "auto, cards (text in columns 1-71) or free")
      ("output-codepage", text("NAME"), "the encoding of the report, jobs and cards")
      ("output-format", text("FORM"), "text, or fixed for records of 133 and 80 bytes")
      ("system", text("NAME"), "ZOS, MVS, VSE, VM or HERCULES, in place of OPTION's")
      ("device", text("NAME"), "such as 3390-9, in place of OPTION's")
      ("memory", text("SIZE"), "the most memory that PROFILE may use, such as 500M (default: 2G)")
      ("threads", text("N"), "threads to use (default: one a processor, up to 8)")
      ("temp-dir", text("FOLDER"), "where PROFILE keeps its temporary file (default: TMPDIR, or /tmp)")
      ("help,h", "print this and exit")
      ("version", "print the version and exit");
  // clang-format on
  return options;
}

std::string help_text(const po::options_description& options) {
  std::ostringstream text;
  text << "Usage: m204size [OPTION]... [DECK]...\n"
          "       m204size [OPTION]... --profile DATA [--copybook FILE]\n"
          "       m204size [OPTION]... --status LISTINGS\n"
          "Sizes Model 204 files and work areas, forecasts when live files will fill,\nand writes a report and "
          "allocation jobs.\n"
          "Several decks are read as one. A FILE or DECK of - is standard output or input.\n\n"
       << options
       << "\nReturn codes: 0 done, 4 warnings, 8 errors in the deck or its data,\n12 a file could not be read or "
          "written, 16 a wrong command line.\n"
          "Manuals: m204size(1), m204size-deck(5), m204size-messages(7).\n";
  return text.str();
}

po::variables_map parse(const Strings& arguments, const po::options_description& options, Strings& decks) {
  cards::Words names;
  for (const auto& option : options.options()) names.emplace_back(option->long_name());
  po::variables_map values;
  try {
    // An abbreviation that works today could break when an option is added.
    const int style = po::command_line_style::unix_style & ~po::command_line_style::allow_guessing;
    const po::parsed_options parsed = po::command_line_parser(arguments).options(options).style(style).run();
    decks = po::collect_unrecognized(parsed.options, po::include_positional);
    po::store(parsed, values);
  } catch (const po::unknown_option& error) {
    const std::string name = error.get_option_name();
    const auto meant = cards::nearest(
        std::string_view(name).substr(std::min(name.find_first_not_of('-'), name.size())).substr(0, name.find('=') - 2),
        names);
    refuse(fmt::format("{} is not an option{}", name, meant ? fmt::format(", but --{} is", *meant) : ""));
  } catch (const po::error& error) {
    refuse(error.what());
  }
  return values;
}

class OptionReader {
 public:
  explicit OptionReader(const po::variables_map& values) : values_(values) {}

  [[nodiscard]] std::optional<std::string> text(const char* name) const {
    if (values_.count(name) == 0) return std::nullopt;
    const auto& value = values_[name].as<std::string>();
    if (value.empty() || codepage::starts_with(value, "--")) refuse(fmt::format("--{} needs a value", name));
    return value;
  }

  // The keywords are in upper case, and the value may be in any.
  template <typename Value>
  [[nodiscard]] std::optional<Value> choice(const char* name, const cards::Choices<Value>& choices) const {
    const std::optional<std::string> value = text(name);
    if (!value) return std::nullopt;
    for (const cards::Choice<Value>& choice : choices) {
      if (choice.keyword == codepage::upper(*value)) return choice.value;
    }
    refuse(fmt::format("--{} takes {}, not {}", name, cards::listed(cards::keywords_of(choices)), *value));
  }

  // AUTO leaves the matter open, as leaving the option out does.
  template <typename Value>
  [[nodiscard]] std::optional<Value> unless_auto(const char* name, cards::Choices<std::optional<Value>> choices) const {
    choices.push_back({"AUTO", std::nullopt});
    return choice(name, choices).value_or(std::nullopt);
  }

  [[nodiscard]] std::optional<codepage::Encoding> encoding(const char* name) const {
    const std::optional<std::string> value = text(name);
    if (!value) return std::nullopt;
    if (auto named = codepage::Encoding::named(*value)) return named;
    refuse(fmt::format("--{} takes {}, not {}", name, codepage::encoding_choices, *value));
  }

 private:
  const po::variables_map& values_;
};

// K, KB and KiB are alike.
std::optional<std::int64_t> memory_unit(std::string_view suffix) {
  if (suffix.empty()) return 1;
  if (!cards::contains({"", "B", "IB"}, suffix.substr(1))) return std::nullopt;
  for (const auto& [letter, bits] :
       {std::pair('K', 10U), std::pair('M', 20U), std::pair('G', 30U), std::pair('T', 40U)}) {
    if (suffix.front() == letter) return std::int64_t{1} << bits;
  }
  return std::nullopt;
}

std::size_t memory_of(const std::string& text) {
  constexpr std::int64_t least = std::int64_t{32} << 20U;
  constexpr std::int64_t most = std::int64_t{1} << 46U;
  const std::string spelling = codepage::upper(text);
  const std::optional<cards::Number> number = cards::parse_number(spelling);
  const std::optional<std::int64_t> unit = number ? memory_unit(number->suffix) : std::nullopt;
  if (unit && !number->too_long) {
    const design::Ratio bytes = design::Ratio(*number) * *unit;
    if (bytes >= least && bytes <= most) return static_cast<std::size_t>(bytes.floor());
  }
  refuse("--memory takes a size of at least 32M, such as 500M or 4G, not " + text);
}

profile::Resources resources_of(const OptionReader& reader) {
  profile::Resources resources;
  if (const auto memory = reader.text("memory")) resources.memory = memory_of(*memory);
  resources.temporary_folder = reader.text("temp-dir").value_or("");
  resources.threads = std::clamp(std::thread::hardware_concurrency(), 1U, 8U);
  if (const auto threads = reader.text("threads")) {
    resources.threads =
        codepage::all_digits(*threads) && threads->size() < 4 ? static_cast<unsigned>(std::stoul(*threads)) : 0;
    if (resources.threads < 1 || resources.threads > most_threads)
      refuse(fmt::format("--threads takes 1 to {}, not {}", most_threads, *threads));
  }
  return resources;
}

std::map<std::string, std::string> bindings_of(const Strings& operands) {
  std::map<std::string, std::string> paths;
  for (const std::string& operand : operands) {
    const std::size_t equals = operand.find('=');
    if (equals == 0 || equals == std::string::npos || equals + 1 == operand.size())
      refuse("--dd takes NAME=PATH, not " + operand);
    if (!paths.emplace(codepage::upper(operand.substr(0, equals)), operand.substr(equals + 1)).second)
      refuse("--dd names " + operand.substr(0, equals) + " twice");
  }
  return paths;
}

// The letters and digits of the file's own name, as far as Model 204 allows them.
std::string file_name_for(const std::string& path, std::size_t longest) {
  std::string base = codepage::upper(path.substr(path.find_last_of("/:") + 1));
  base = base.substr(0, base.find('.', 1));
  base.erase(std::remove_if(base.begin(), base.end(),
                            [](char c) { return !codepage::is_letter(c) && !codepage::is_digit(c); }),
             base.end());
  if (base.empty()) return "DATA";
  return ((codepage::is_digit(base.front()) || design::is_reserved_file_name(base.substr(0, longest)) ? "F" : "") +
          base)
      .substr(0, longest);
}

// The operands that say how to read the file. --codepage is about that file, since there is no deck.
std::string source_operands(const std::string& operands, const std::optional<codepage::Encoding>& page) {
  if (codepage::printable(operands) != operands || cards::plain_typing(operands) != operands)
    refuse("That path has a character that no card can hold. Rename the file, or give it on standard input as -");
  return page ? operands + " CODEPAGE=" + page->name() : operands;
}

void use_made_deck(std::string deck, CommandLine& options) {
  options.reading.encoding = codepage::Encoding();
  options.reading.form = cards::RecordForm::lines;
  options.reading.columns = cards::Columns::free;
  options.decks = {"<command line>"};
  options.made_deck = std::move(deck);
}

// A shell expands a pattern into many arguments, so those that follow --status are listings too.
void make_deck_for_listings(Strings paths, CommandLine& options) {
  if (options.compares) refuse("--compare takes decks, and cannot go with --status");
  paths.insert(paths.end(), options.decks.begin(), options.decks.end());
  std::string deck;
  for (const std::string& path : paths) {
    if (path.empty() || codepage::starts_with(path, "--")) refuse("--status needs a value");
    deck +=
        fmt::format("STATUS FILE * ({})\n", source_operands("PATH=" + cards::quoted(path), options.reading.encoding));
  }
  options.data_files = std::move(paths);
  use_made_deck(std::move(deck), options);
}

void make_deck_for_data(const OptionReader& reader, CommandLine& options) {
  const std::optional<std::string> data = reader.text("profile");
  const std::optional<std::string> copybook = reader.text("copybook");
  if (copybook && !data) refuse("--copybook goes with --profile. In a deck, give COPYBOOK on the PROFILE card");
  const std::optional<std::string> record = reader.text("record");
  if (record && !copybook) refuse("--record goes with --copybook. In a deck, give RECORD on the PROFILE card");
  if (!data) return;
  if (options.made_deck) refuse("--profile and --status can be combined only in a deck, as PROFILE and STATUS cards");
  if (!options.decks.empty()) refuse("--profile takes the place of a deck. In a deck, give a PROFILE card");
  const std::string name = file_name_for(*data, design::longest_ddname(options.system.value_or(design::System::zos)));
  std::string operands = "PATH=" + cards::quoted(*data);
  options.data_files = {*data};
  if (copybook) operands += " COPYBOOK=" + cards::quoted(options.data_files.emplace_back(*copybook));
  if (record) operands += " RECORD=" + *record;
  use_made_deck(fmt::format("CREATE FILE {0}\nEND\nPROFILE FILE {0} ({1})\n", name,
                            source_operands(operands, options.reading.encoding)),
                options);
}

void settle_standard_streams(CommandLine& options) {
  const auto standard = [](const Strings& paths) {
    return std::count(paths.begin(), paths.end(), io::standard_stream);
  };
  options.names_no_deck = options.decks.empty();
  if (options.names_no_deck) options.decks.emplace_back(io::standard_stream);
  Strings inputs = options.decks;
  for (const auto& [name, path] : options.dd_paths) inputs.push_back(path);
  if (standard(inputs) > 1) refuse("Only one deck or --dd can be standard input");
  if (standard(options.outputs()) > 1) refuse("Only one output can go to standard output");
  if (!options.report && standard(options.outputs()) == 0) options.report = io::standard_stream;
}

}  // namespace

std::string program_name() { return "M204SIZE " M204SIZE_VERSION; }

Strings CommandLine::outputs() const {
  Strings paths;
  for (const auto* path : {&report, &punch, &json, &cards, &html, &csv}) {
    if (*path) paths.push_back(**path);
  }
  return paths;
}

CommandLine parse_options(const Strings& arguments) {
  CommandLine options;
  const po::options_description described = described_options();
  const po::variables_map values = parse(arguments, described, options.decks);
  if (values.count("help") + values.count("version") != 0) {
    options.answer = values.count("help") != 0 ? help_text(described) : "m204size " M204SIZE_VERSION "\n";
    return options;
  }
  const OptionReader reader(values);
  options.report = reader.text("report");
  options.punch = reader.text("punch");
  options.json = reader.text("json");
  options.cards = reader.text("cards");
  options.html = reader.text("html");
  options.csv = reader.text("csv");
  if (values.count("copylib") != 0) options.copylibs = values["copylib"].as<Strings>();
  if (values.count("dd") != 0) options.dd_paths = bindings_of(values["dd"].as<Strings>());
  using cards::Columns;
  using cards::RecordForm;
  options.reading.encoding = reader.encoding("codepage");
  options.reading.form = reader.unless_auto<RecordForm>(
      "record-format",
      {{"LINES", RecordForm::lines}, {"FIXED", RecordForm::fixed}, {"VARIABLE", RecordForm::variable}});
  options.reading.columns =
      reader.unless_auto<Columns>("columns", {{"CARDS", Columns::cards}, {"FREE", Columns::free}});
  options.form.encoding =
      reader.encoding("output-codepage")
          .value_or(codepage::Encoding::named(io::system_codepage()).value_or(codepage::Encoding()));
  options.form.is_fixed = reader.choice<bool>("output-format", {{"TEXT", false}, {"FIXED", true}}).value_or(false);
  if (options.form.is_fixed && options.form.encoding.is_utf16())
    refuse("--output-format fixed cannot go with UTF-16, which has two bytes to a column");
  options.system = reader.choice("system", design::systems());
  if (const auto device = reader.text("device")) {
    options.device = devices::find_model(codepage::upper(*device));
    if (!options.device)
      refuse(fmt::format("--device takes one of {}, not {}", cards::joined(devices::model_names(), " "), *device));
  }
  options.resources = resources_of(reader);
  if (values.count("brief") + values.count("full") > 1) refuse("Give --brief or --full, not both");
  if (values.count("brief") + values.count("full") == 1) options.is_brief = values.count("brief") != 0;
  options.compares = values.count("compare") != 0;
  if (options.compares && options.decks.size() < 2) refuse("--compare takes two decks or more");
  if (options.compares && (options.punch || options.cards))
    refuse("--compare writes no job or deck, so leave out --punch and --cards");
  if (options.compares && options.csv)
    refuse("--csv has no column for the deck, so run it on each deck without --compare");
  if (values.count("status") != 0) make_deck_for_listings(values["status"].as<Strings>(), options);
  make_deck_for_data(reader, options);
  settle_standard_streams(options);
  return options;
}

}  // namespace m204
