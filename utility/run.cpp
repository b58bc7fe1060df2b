#include "utility/run.hpp"

#include "cards/messages/catalogue/reading.hpp"
#include "codepage/text.hpp"
#include "reports/html_document.hpp"
#include "reports/print_document.hpp"
#include "reports/printer.hpp"
#include "utility/analysis/analysis.hpp"
#include "utility/base/big_memory.hpp"
#include "utility/base/workers.hpp"
#include "utility/deck_guard.hpp"
#include "utility/inputs.hpp"
#include "utility/io/zos.hpp"
#include "utility/output/csv.hpp"
#include "utility/output/deck/completion.hpp"
#include "utility/output/error_stream.hpp"
#include "utility/output/json/json.hpp"
#include "utility/output/records_out.hpp"
#include "utility/output/report/report.hpp"

namespace m204 {
namespace {

using cards::Refusal;
using cards::ReturnCode;

using output::print_message;

std::string code_point_text(char32_t character) {
  return fmt::format("U+{:04X}", static_cast<std::uint32_t>(character));
}

class Run {
 public:
  Run(CommandLine options, io::Environment& environment) : options_(std::move(options)), environment_(environment) {}

  ReturnCode execute() {
    const std::vector<CommandLine> all = options_of_designs();
    std::vector<DeckReader> inputs;
    std::vector<design::Design> as_read;
    for (const CommandLine& own : all) {
      Results& results = designs_.emplace_back();
      results.number = designs_.size();
      results.name = options_.compares ? own.decks.front() : "";
      results.is_made = options_.made_deck.has_value();
      as_read.push_back(inputs.emplace_back(own, environment_).read_decks(results));
    }
    drop_unwritable_outputs(inputs);
    inputs.clear();
    for (Results& results : designs_)
      analyze(all[results.number - 1], std::move(as_read[results.number - 1]), environment_, results);
    drop_outputs_unless([&](std::string_view /*option*/, const std::string& path) { check_is_no_member(path); });
    // Where one terminal has both streams, a message that is in the report is not shown again.
    if (!report_terminal() || !environment_.window_of(io::Stream::errors)) {
      for (const Results& results : designs_) print_messages(results, results.messages.in_deck_order());
    } else {
      report_tells_messages_ = true;
    }
    const std::vector<cards::Message>& messages = first().messages.as_added();
    messages_told_ = messages.size();
    write_outputs();
    print_messages(first(), {messages.begin() + static_cast<std::ptrdiff_t>(messages_told_), messages.end()});
    return return_code_of(designs_);
  }

 private:
  // It has the messages about the run as a whole.
  Results& first() { return designs_.front(); }

  [[nodiscard]] std::vector<CommandLine> options_of_designs() const {
    std::vector<CommandLine> all(options_.compares ? options_.decks.size() : 1, options_);
    for (std::size_t index = 0; options_.compares && index < all.size(); ++index)
      all[index].decks = {options_.decks[index]};
    return all;
  }

  void print_messages(const Results& results, const std::vector<cards::Message>& messages) {
    for (const cards::Message& message : messages) {
      if (message.severity() == cards::Severity::info) continue;
      const cards::Place place = message.place;
      print_message(environment_, message,
                    place && !results.is_made ? fmt::format("{}:{}:{}", results.deck.source_at(place).name,
                                                            results.deck.card_at(place).line, place.column)
                                              : "m204size");
    }
  }

  // `check` refuses an output that must not be written.
  template <typename Check>
  void drop_outputs_unless(Check check) {
    using Option = std::pair<std::string_view, std::optional<std::string>*>;
    for (const Option& option :
         {Option("--report", &options_.report), Option("--punch", &options_.punch), Option("--json", &options_.json),
          Option("--cards", &options_.cards), Option("--html", &options_.html), Option("--csv", &options_.csv)}) {
      std::optional<std::string>& output = *option.second;
      if (output && !first().messages.attempt([&] { check(option.first, output.value_or("")); })) output.reset();
    }
  }

  // Before the work, so that the other outputs can say what went wrong.
  void drop_unwritable_outputs(const std::vector<DeckReader>& inputs) {
    drop_outputs_unless([&](std::string_view option, const std::string& path) {
      for (const Results& results : designs_) inputs[results.number - 1].check_output(path, results);
      environment_.check_writable(path);
      check_holds_no_input(option, path, environment_);
    });
  }

  // These are known only once the copybooks have been read.
  void check_is_no_member(const std::string& path) const {
    for (const Results& results : designs_) {
      for (const std::string& member : results.included_members) {
        if (environment_.would_replace(path, member)) throw Refusal(msg::output_is_input({}, path));
      }
    }
  }

  // The report repeats the deck, so whatever the code page lacks is found there, and pointed at on its card.
  bool report_lacking_characters(std::string_view report) {
    Results& results = first();
    const codepage::Encoding& encoding = options_.form.encoding;
    const std::optional<char32_t> lacking_first = output::first_lacking(report, encoding);
    if (!lacking_first) return false;
    const std::size_t errors_before = results.messages.errors();
    for (const cards::Card& card : results.deck.cards) {
      const std::optional<char32_t> lacking = output::first_lacking(card.image, encoding);
      if (!lacking) continue;
      const std::size_t column =
          codepage::width(std::string_view(card.image).substr(0, card.image.find(codepage::to_text(*lacking)))) + 1;
      results.messages.add(
          msg::lacking_character({card.number, column}, encoding.name(), code_point_text(*lacking), "this one"));
    }
    if (results.messages.errors() == errors_before)
      results.messages.add(
          msg::lacking_character({}, encoding.name(), code_point_text(*lacking_first), "the name or path that has it"));
    return true;
  }

  [[nodiscard]] reports::ForEach for_each_chapter() const {
    // Starting a thread costs more than one file's pages do.
    return [threads = designs_.front().files.size() > 1 ? options_.resources.threads : 1](
               std::size_t count, const std::function<void(std::size_t)>& job) { for_each_index(count, threads, job); };
  }

  [[nodiscard]] std::optional<reports::Terminal> report_terminal() const {
    if (options_.report != io::standard_stream || options_.form.is_fixed) return std::nullopt;
    return output::terminal_of(environment_, io::Stream::output);
  }

  [[nodiscard]] std::string printed_report(output::Detail detail, std::optional<reports::Terminal> terminal) const {
    return reports::print_document(output::report_of(designs_, program_name(), detail), for_each_chapter(), terminal);
  }

  [[nodiscard]] std::string web_page() const {
    return reports::html_document(output::report_of(designs_, program_name(), output::Detail::full),
                                  for_each_chapter());
  }

  [[nodiscard]] output::Detail report_detail() const {
    if (options_.is_brief.value_or(report_terminal().has_value())) return output::Detail::brief;
    return report_terminal() ? output::Detail::full_without_repeats : output::Detail::full;
  }

  // `report` is the full one, if it has been made already.
  [[nodiscard]] std::string report_bytes(std::string report) {
    if (report.empty()) report = printed_report(report_detail(), report_terminal());
    if (report_tells_messages_) messages_told_ = first().messages.as_added().size();
    return output::encode_report(std::move(report), form_for(options_.report));
  }

  // A data set is written a line to a record, and its own attributes decide whether those are fixed.
  [[nodiscard]] output::OutputForm form_for(const std::optional<std::string>& path) const {
    output::OutputForm form = options_.form;
    if (io::names_data_set(path.value_or("")) && form.encoding.is_ebcdic()) form.is_fixed = false;
    return form;
  }

  struct Output {
    std::optional<std::string>* path;
    std::function<std::string()> make;
    std::string bytes{};
    std::unique_ptr<io::StagedFile> staged{};
  };

  // Files are staged first, then streams are written, and only then does any file take its name. Returns false if one
  // output fails. It is then dropped, as is any that is written, and the rest must be made again to tell of it.
  bool try_to_write(std::vector<Output>& outputs) {
    const auto for_each = [&](const auto& step) {
      return std::all_of(outputs.begin(), outputs.end(), [&](Output& output) {
        if (!*output.path || first().messages.attempt([&] { step(output, **output.path); })) return true;
        output.path->reset();
        return false;
      });
    };
    return for_each([&](Output& output, const std::string& path) {
             give_back_freed_memory();
             output.bytes = output.make();
             output.staged = environment_.stage(path, output.bytes);
             if (output.staged) output.bytes = std::string();
           }) &&
           for_each([&](Output& output, const std::string& path) {
             if (output.staged) return;
             environment_.write(path, output.bytes);
             output.path->reset();
           }) &&
           for_each([&](Output& output, const std::string& /*path*/) {
             output.staged->put_in_place();
             output.path->reset();
           });
  }

  void write_outputs() {
    // It is kept only until it is used, or is outdated by a message.
    std::string report =
        options_.form.encoding.is_single_byte() ? printed_report(output::Detail::full, std::nullopt) : "";
    if (report_lacking_characters(report) || report_detail() != output::Detail::full) report.clear();
    for (bool is_done = false; !is_done; report.clear()) {
      if (first().has_errors()) options_.cards = options_.punch = std::nullopt;
      std::vector<Output> outputs;
      outputs.push_back({&options_.cards, [&] {
                           return output::encode_cards(complete_deck(first(), options_, options_.cards.value_or("")),
                                                       form_for(options_.cards), "the completed deck");
                         }});
      outputs.push_back(
          {&options_.punch, [&] { return output::encode_cards(first().jobs, form_for(options_.punch), "the jobs"); }});
      outputs.push_back({&options_.json, [&] { return output::write_json(designs_, options_.resources.threads); }});
      outputs.push_back({&options_.html, [&] { return web_page(); }});
      outputs.push_back({&options_.csv, [&] { return output::write_csv(first()); }});
      outputs.push_back({&options_.report, [&] { return report_bytes(std::move(report)); }});
      // Standard output comes last, so that what is seen there is final.
      std::stable_partition(outputs.begin(), outputs.end(),
                            [](const Output& each) { return *each.path != io::standard_stream; });
      is_done = try_to_write(outputs);
    }
  }

  CommandLine options_;
  io::Environment& environment_;
  Designs designs_;
  bool report_tells_messages_ = false;
  std::size_t messages_told_ = 0;  // Of the first design, in the order in which they were added.
};

}  // namespace

ReturnCode run(const std::vector<std::string>& arguments, io::Environment& environment) {
  try {
    CommandLine options = parse_options(arguments);
    if (!options.answer.empty()) {
      environment.write(std::string(io::standard_stream), io::in_system_codepage(options.answer));
      return ReturnCode::done;
    }
    if (options.names_no_deck && environment.input_is_terminal()) {
      environment.print_error(usage);
      throw Refusal(msg::no_deck_named({}));
    }
    check_outputs_differ(options, environment);
    return Run(std::move(options), environment).execute();
  } catch (const Refusal& refusal) {
    print_message(environment, refusal.message(), "m204size");
    return refusal.message().return_code;
  } catch (const std::bad_alloc&) {
    environment.print_error(out_of_memory_line());
  } catch (const std::exception& failure) {
    print_message(environment, msg::run_failed({}, failure.what()), "m204size");
  }
  return ReturnCode::failed;
}

std::string out_of_memory_line() {
  return output::line_of(msg::run_failed({}, "there is not enough memory. Lower --memory, or split the deck"),
                         "m204size");
}

}  // namespace m204
