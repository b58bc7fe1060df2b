#include "utility/run.hpp"

#include "cards/messages/catalogue/reading.hpp"
#include "codepage/text.hpp"
#include "reports/print_document.hpp"
#include "reports/printer.hpp"
#include "utility/analysis.hpp"
#include "utility/completion.hpp"
#include "utility/io/workers.hpp"
#include "utility/output/json.hpp"
#include "utility/output/report.hpp"
#include "utility/paths.hpp"

namespace m204 {
namespace {

using cards::Refusal;
using cards::ReturnCode;

void print_message(io::Environment& environment, const cards::Message& message, const std::string& place) {
  environment.print_error(codepage::printable(fmt::format("{}: {} {}", place, message.id, message.text)));
}

void check_outputs_differ(const Options& options, const io::Environment& environment) {
  const std::vector<std::string> outputs = options.outputs();
  std::vector<std::string> inputs = options.decks;
  for (const auto& [name, path] : options.dd_paths) inputs.push_back(path);
  for (auto output = outputs.begin(); output != outputs.end(); ++output) {
    const auto is_replaced = [&](const std::string& other) { return environment.would_replace(*output, other); };
    const auto is_same_output = [&](const std::string& other) {
      return other != io::standard_stream && is_replaced(other);
    };
    if (std::any_of(inputs.begin(), inputs.end(), is_replaced))
      throw Refusal(msg::bad_command_line({}, *output + " is an input, so it cannot also be an output"));
    if (std::any_of(outputs.begin(), output, is_same_output))
      throw Refusal(msg::bad_command_line({}, *output + " is named for two outputs"));
  }
}

class Run {
 public:
  Run(Options options, io::Environment& environment) : options_(std::move(options)), environment_(environment) {}

  ReturnCode execute() {
    read_decks(options_, environment_, results_);
    drop_unwritable_outputs();
    analyze(options_, environment_, results_);
    write_outputs();
    for (const cards::Message& message : results_.messages.in_deck_order()) {
      if (message.severity() == cards::Severity::info) continue;
      const cards::Place place = message.place;
      print_message(environment_, message,
                    place ? fmt::format("{}:{}:{}", results_.deck.source_at(place).name,
                                        results_.deck.card_at(place).line, place.column)
                          : "m204size");
    }
    return results_.messages.return_code();
  }

 private:
  // Before the work, so that a long profile is not wasted, and the other outputs can say what went wrong.
  void drop_unwritable_outputs() {
    const std::vector<std::string> inputs = data_paths(results_.design, results_.deck, options_);
    for (std::optional<std::string>* output : {&options_.report, &options_.punch, &options_.json, &options_.cards}) {
      if (!*output) continue;
      const std::string path = **output;
      const bool is_writable = results_.messages.attempt([&] {
        if (std::any_of(inputs.begin(), inputs.end(),
                        [&](const std::string& input) { return environment_.would_replace(path, input); }))
          throw Refusal(msg::output_is_input({}, path));
        environment_.check_writable(path);
      });
      if (!is_writable) output->reset();
    }
  }

  // The report repeats the deck, so whatever the code page lacks is found there, and pointed at on its card.
  bool report_lacking_characters(std::string_view report) {
    const codepage::Encoding& encoding = options_.form.encoding;
    const std::optional<char32_t> first = output::first_lacking(report, encoding);
    if (!first) return false;
    const std::size_t errors_before = results_.messages.errors();
    for (const cards::Card& card : results_.deck.cards) {
      const std::optional<char32_t> lacking = output::first_lacking(card.image, encoding);
      if (!lacking) continue;
      const std::size_t column =
          codepage::width(std::string_view(card.image).substr(0, card.image.find(codepage::to_text(*lacking)))) + 1;
      results_.messages.add(msg::lacking_character({card.number, column}, encoding.name(),
                                                   static_cast<std::uint32_t>(*lacking), "this one"));
    }
    if (results_.messages.errors() == errors_before)
      results_.messages.add(msg::lacking_character({}, encoding.name(), static_cast<std::uint32_t>(*first),
                                                   "the name or path that has it"));
    return true;
  }

  [[nodiscard]] std::string printed_report() const {
    const auto for_each = [&](std::size_t count, const std::function<void(std::size_t)>& job) {
      // Starting a thread costs more than one file's pages do.
      io::for_each_index(count, results_.files.size() > 1 ? options_.resources.threads : 1, job);
    };
    return reports::print_document(output::report_of(results_, program_name()), for_each);
  }

  // Both are made before either is written, so that a fault in one leaves neither.
  void write_decks() {
    std::vector<std::pair<std::string, std::string>> files;
    if (options_.cards)
      files.emplace_back(*options_.cards, output::encode_cards(complete_deck(results_, options_, *options_.cards),
                                                               options_.form, "the completed deck"));
    if (options_.punch)
      files.emplace_back(*options_.punch, output::encode_cards(results_.jobs, options_.form, "the jobs"));
    for (const auto& [path, bytes] : files) environment_.write(path, bytes);
  }

  void write_outputs() {
    cards::Messages& messages = results_.messages;
    const bool needs_report = options_.report || options_.form.encoding.is_single_byte();
    std::string report = needs_report ? printed_report() : "";
    bool is_outdated = report_lacking_characters(report);
    if (!results_.has_errors()) is_outdated = !messages.attempt([&] { write_decks(); });
    if (const auto& path = options_.report) {
      if (is_outdated) report = printed_report();
      const bool is_on_terminal =
          *path == io::standard_stream && !options_.form.is_fixed && environment_.output_is_terminal();
      if (is_on_terminal) report = reports::with_spacing(report);
      messages.attempt([&] { environment_.write(*path, output::encode_report(std::move(report), options_.form)); });
    }
    if (const auto& path = options_.json)
      messages.attempt([&] { environment_.write(*path, output::write_json(results_, options_.resources.threads)); });
  }

  Options options_;
  io::Environment& environment_;
  output::Results results_;
};

}  // namespace

ReturnCode run(const std::vector<std::string>& arguments, io::Environment& environment) {
  try {
    Options options = parse_options(arguments);
    if (!options.answer.empty()) {
      environment.write(std::string(io::standard_stream), options.answer);
      return ReturnCode::done;
    }
    check_outputs_differ(options, environment);
    return Run(std::move(options), environment).execute();
  } catch (const Refusal& refusal) {
    print_message(environment, refusal.message(), "m204size");
    return refusal.message().return_code;
  } catch (const std::exception& failure) {
    const bool is_memory = dynamic_cast<const std::bad_alloc*>(&failure) != nullptr;
    print_message(environment,
                  msg::run_failed(
                      {}, is_memory ? "there is not enough memory; lower --memory, or split the deck" : failure.what()),
                  "m204size");
    return ReturnCode::failed;
  }
}

}  // namespace m204
