#include "utility/run.hpp"

#include "cards/messages/catalogue/reading.hpp"
#include "codepage/text.hpp"
#include "reports/print_document.hpp"
#include "reports/printer.hpp"
#include "utility/analysis.hpp"
#include "utility/completion.hpp"
#include "utility/inputs.hpp"
#include "utility/io/workers.hpp"
#include "utility/io/zos.hpp"
#include "utility/output/json.hpp"
#include "utility/output/report.hpp"

namespace m204 {
namespace {

using cards::Refusal;
using cards::ReturnCode;

void print_message(io::Environment& environment, const cards::Message& message, const std::string& place) {
  environment.print_error(codepage::printable(fmt::format("{}: {} {}", place, message.id, message.text)));
}

class Run {
 public:
  Run(Options options, io::Environment& environment) : options_(std::move(options)), environment_(environment) {}

  ReturnCode execute() {
    read_inputs();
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
  // Outputs that cannot be written are dropped before the work, so that the others can say what went wrong.
  void read_inputs() {
    Inputs inputs(options_, environment_);
    inputs.read_decks(results_);
    for (std::optional<std::string>* output : {&options_.report, &options_.punch, &options_.json, &options_.cards}) {
      if (!*output) continue;
      const std::string path = **output;
      const bool is_writable = results_.messages.attempt([&] {
        inputs.check_output(path, results_);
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

  [[nodiscard]] std::string report_bytes(std::string report) const {
    const bool is_on_terminal =
        options_.report == io::standard_stream && !options_.form.is_fixed && environment_.output_is_terminal();
    return output::encode_report(is_on_terminal ? reports::with_spacing(report) : std::move(report), options_.form);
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
        if (!*output.path || results_.messages.attempt([&] { step(output, **output.path); })) return true;
        output.path->reset();
        return false;
      });
    };
    return for_each([&](Output& output, const std::string& path) {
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
    std::string report = options_.form.encoding.is_single_byte() ? printed_report() : "";
    if (report_lacking_characters(report)) report.clear();
    const output::OutputForm& form = options_.form;
    for (bool is_done = false; !is_done; report.clear()) {
      if (results_.has_errors()) options_.cards = options_.punch = std::nullopt;
      std::vector<Output> outputs;
      outputs.push_back({&options_.cards, [&] {
                           return output::encode_cards(complete_deck(results_, options_, options_.cards.value_or("")),
                                                       form, "the completed deck");
                         }});
      outputs.push_back({&options_.punch, [&] { return output::encode_cards(results_.jobs, form, "the jobs"); }});
      outputs.push_back({&options_.json, [&] { return output::write_json(results_, options_.resources.threads); }});
      outputs.push_back(
          {&options_.report, [&] { return report_bytes(report.empty() ? printed_report() : std::move(report)); }});
      // Standard output comes last, so that what is seen there is final.
      std::stable_partition(outputs.begin(), outputs.end(),
                            [](const Output& each) { return *each.path != io::standard_stream; });
      is_done = try_to_write(outputs);
    }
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
      environment.write(std::string(io::standard_stream), io::in_system_codepage(options.answer));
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
