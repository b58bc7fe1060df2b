#include "utility/analysis/analysis.hpp"

#include <filesystem>
#include <utility>

#include "cards/base/calendar.hpp"
#include "cards/messages/catalogue/design.hpp"
#include "cards/messages/catalogue/reading.hpp"
#include "cards/messages/catalogue/sizing.hpp"
#include "utility/analysis/copy_library.hpp"
#include "utility/analysis/file_analysis.hpp"
#include "utility/analysis/listings.hpp"
#include "utility/analysis/live_analysis.hpp"
#include "utility/base/attempt.hpp"
#include "utility/io/containers/containers.hpp"
#include "utility/paths.hpp"
#include "utility/profile/profile.hpp"
#include "utility/status/remedy/remedy.hpp"

namespace m204 {
namespace {

using cards::Refusal;
using design::Count;
using jobs::Demand;

constexpr std::size_t most_files_with_savings = 200;  // Unless the deck asks.

class Analysis {
 public:
  Analysis(const CommandLine& options, const design::Options& deck_options, io::Environment& environment,
           Results& results)
      : options_(options),
        environment_(environment),
        results_(results),
        messages_(results.messages),
        live_(results, deck_options) {}

  // Each stage takes a design and returns another. The last of them is kept, and nothing changes it.
  void run(design::Design as_read) {
    live_.assess(histories_of(as_read.status_cards), options_.resources.threads);
    results_.has_savings = as_read.options.sizing.savings.value_or(as_read.files.size() <= most_files_with_savings);
    ProfiledDesign split = with_members(described(std::move(as_read)), results_.deck.jobs.is_vse, messages_);
    split.design.files = live_.with_live_groups(std::move(split.design.files));
    results_.design = std::make_unique<const design::Design>(std::move(split.design));
    const design::Design& design = *results_.design;

    size_files(results_, std::move(split.profiles), options_.resources.threads);
    advise_free_space();
    for (const design::Thread& thread : design.threads) {
      if (!thread.is_faulty)
        attempt(messages_, thread.name.place, thread.name.value,
                [&] { results_.work_areas.push_back(workarea::size_thread(thread, design, messages_)); });
    }
    results_.servers = workarea::server_file(results_.work_areas, design.server);
    live_.prescribe(options_.resources.threads);
    attempt(messages_, {}, "the allocation", [&] { allocate(); });
    live_.give_verdicts();
    const bool has_work = !design.files.empty() || !design.threads.empty() || !design.status_cards.empty() ||
                          (results_.plan && results_.plan->checked_vse_job);
    if (!has_work && !results_.has_errors()) messages_.add(msg::empty_deck({}));
  }

 private:
  // Standard input can be read only once.
  std::string path_for(const design::FileReference& reference) {
    std::string path = path_of(reference, results_.deck, options_);
    if (path == io::standard_stream && std::exchange(has_read_standard_input_, true))
      throw Refusal(
          msg::cannot_read(reference.place(), "standard input", "it has been read already. Give this input as a file"));
    return path;
  }

  data::CopybookText copybook_at(const std::string& path, const design::FileReference& reference) {
    const io::Content content = io::content_of(path, {path, reference.place()}, cards::most_input_bytes, environment_);
    return {path, cards::read_records(path, content.bytes,
                                      {reference.encoding,
                                       std::nullopt,
                                       {cards::card_columns, 72},
                                       "a byte-order mark",
                                       reference.place(),
                                       content.framing})
                      .lines};
  }

  profile::DataFiles data_files_of(const design::ProfileCard& card) {
    std::optional<data::CopybookText> copybook;
    if (card.copybook) {
      const std::string path = path_for(*card.copybook);
      const std::string own_folder = std::filesystem::path(path).parent_path().string();
      std::vector<std::string> folders{own_folder.empty() ? "." : own_folder};
      if (card.copylib) folders.push_back(resolved(*card.copylib, results_.deck, options_));
      folders.insert(folders.end(), options_.copylibs.begin(), options_.copylibs.end());
      copybook = copybook_at(path, *card.copybook);
      for (const std::string& member : members_named_in(copybook->lines)) {
        if (const auto found = path_of_member(member, folders, path, environment_))
          results_.included_members.insert(*found);
      }
      copybook->find_member = [this, folders, path, reference = *card.copybook](const std::string& member) {
        const std::optional<std::string> found = path_of_member(member, folders, path, environment_);
        if (found) results_.included_members.insert(*found);
        return found ? std::optional(copybook_at(*found, reference)) : std::nullopt;
      };
    }
    return {path_for(card.source), std::move(copybook)};
  }

  profile::ProfiledFile profiled(design::File file, const design::SizingOptions& sizing) {
    profile::DataFiles files;
    if (file.profile && !file.is_faulty)
      file.is_faulty = !attempt_for_file(messages_, file.profile->source.place(), file.name,
                                         [&] { files = data_files_of(*file.profile); });
    if (!file.profile || file.is_faulty) return {std::move(file), std::nullopt};
    return profile::profile_file(std::move(file), sizing, files, options_.resources, environment_, messages_);
  }

  // With what the listings and the data show of each file.
  ProfiledDesign described(design::Design design) {
    std::vector<std::optional<profile::Profile>> profiles;
    for (design::File& file : design.files) {
      if (!design.status_cards.empty()) file = live_.with_listing(std::move(file));
      profile::ProfiledFile measured = profiled(std::move(file), design.options.sizing);
      file = std::move(measured.file);
      profiles.push_back(std::move(measured.profile));
    }
    return {std::move(design), std::move(profiles)};
  }

  void advise_free_space() {
    const auto lacks_it = [](const FileResult& result) {
      return result.sizes && result.sizes->free_pages == 0 && !result.file->estimate.is_static;
    };
    const auto first = std::find_if(results_.files.begin(), results_.files.end(), lacks_it);
    if (first != results_.files.end()) messages_.add(msg::no_free_space(first->file->place));
  }

  // Many cards may name one listing or folder, which is read, and complained of, once.
  std::vector<status::History> histories_of(const std::vector<design::StatusCard>& cards) {
    std::map<std::string, ListingFiles> known;
    status::Histories histories;
    for (const design::StatusCard& card : cards) {
      attempt_for_file(messages_, card.source.place(), card.file.value, [&] {
        const std::string path = path_of(card.source, results_.deck, options_);
        if (known.count(path) == 0)
          known.emplace(path, read_listings(card.source, path_for(card.source),
                                            {environment_, options_.resources.threads, results_.today}, messages_));
        add_listings(card, path, known[path], results_.today, histories, messages_);
      });
    }
    known.clear();
    return histories.finish(messages_);
  }

  void allocate() {
    std::vector<Demand> demands;
    std::vector<const jobs::FileOrder**> outcomes;
    const auto add = [&](Demand demand, const jobs::FileOrder** outcome) {
      demands.push_back(std::move(demand));
      outcomes.push_back(outcome);
    };
    auto sized = results_.files.begin();
    for (const design::File& file : results_.design->files) {
      Demand demand{
          file.has_tables() ? Demand::Kind::database : Demand::Kind::plain, file.name, file.place, 0, 0, &file};
      FileResult* result = sized != results_.files.end() && sized->file == &file ? &*sized++ : nullptr;
      if (result != nullptr) {
        demand.items = result->pages;
        demand.least_items = result->pages - (result->sizes ? result->sizes->free_pages : 0);
        if (result->sizes) demand.parameters = &result->sizes->final;
      }
      if (const status::LiveFile* live = live_.find(file.name)) demand.earlier_data_sets = live->latest().era;
      add(demand, result != nullptr ? &result->order : nullptr);
    }
    if (const auto& servers = results_.servers) {
      add({Demand::Kind::servers, "CCASERVR", servers->place, servers->users, servers->server_size.count, nullptr,
           nullptr, [file = *servers](const devices::Device& device) { return file.grain(device); }},
          &results_.server_order);
    }
    for (LiveResult& live : results_.live_files) {
      if (live.file.new_pages == 0) continue;
      Demand demand{Demand::Kind::addition, live.file.name, live.file.latest().card, live.file.new_pages};
      demand.earlier_data_sets = static_cast<std::size_t>(status::data_sets_added(live.file));
      add(demand, &live.order);
    }

    const jobs::Plan& plan = results_.plan.emplace(
        jobs::plan_allocation(results_.deck, *results_.design, demands, options_.form.encoding, messages_));
    for (std::size_t index = 0; index < outcomes.size(); ++index) {
      if (outcomes[index] != nullptr) *outcomes[index] = plan.order_for(index);
    }

    if (!results_.has_errors() && !options_.compares) results_.jobs = jobs::write_jobs(plan.order);
  }

  const CommandLine& options_;
  io::Environment& environment_;
  Results& results_;
  cards::Messages& messages_;
  LiveAnalysis live_;
  bool has_read_standard_input_ = std::count(options_.decks.begin(), options_.decks.end(), io::standard_stream) > 0;
};

}  // namespace

void analyze(const CommandLine& options, design::Design design, io::Environment& environment, Results& results) {
  if (results.is_abandoned) {
    results.design = std::make_unique<const design::Design>(std::move(design));
    return;
  }
  results.today = design.options.thresholds.today.value_or(design::day_of(environment.today()).value_or(0));
  Analysis analysis(options, design.options, environment, results);
  analysis.run(std::move(design));
}

}  // namespace m204
