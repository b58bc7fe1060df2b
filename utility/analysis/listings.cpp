#include "utility/analysis/listings.hpp"

#include <filesystem>

#include "cards/base/calendar.hpp"
#include "cards/base/prose.hpp"
#include "cards/images/records.hpp"
#include "cards/messages/catalogue/status.hpp"
#include "utility/base/attempt.hpp"
#include "utility/base/workers.hpp"
#include "utility/io/containers/containers.hpp"
#include "utility/status/listing/dates.hpp"

namespace m204 {
namespace {

using design::Count;
using status::DateSource;
using status::WrittenDate;

constexpr std::size_t most_named = 10;

status::Listing listing_at(const std::string& path, const design::FileReference& reference,
                           io::Environment& environment, cards::Messages& messages) {
  const io::Content content = io::content_of(path, {path, reference.place()}, cards::most_input_bytes, environment);
  const cards::RecordOptions options{reference.encoding, std::nullopt,      {133, 121, 132, 80, 137},
                                     "CODEPAGE",         reference.place(), content.framing};
  return status::read_listing(cards::read_records(path, content.bytes, options).lines, path, reference.place(),
                              messages);
}

std::vector<WrittenDate> dates_in_name(const std::string& path, Count today) {
  return status::dates_in(codepage::upper(std::filesystem::path(path).filename().string()), today);
}

// A run may pass midnight, so the first header that has a date counts.
std::vector<WrittenDate> dates_in_headers(const status::Listing& listing, Count today) {
  for (const std::string& header : listing.headers) {
    if (std::vector<WrittenDate> dates = status::dates_in(header, today); !dates.empty()) return dates;
  }
  return {};
}

// The days that a listing's name allows, and those that its headers do.
struct Candidates {
  std::set<Count> by_name;
  std::set<Count> by_header;

  [[nodiscard]] std::pair<std::set<Count>, DateSource> best() const {
    if (by_name.size() == 1 || by_header.empty()) return {by_name, DateSource::file_name};
    std::set<Count> both;
    std::set_intersection(by_name.begin(), by_name.end(), by_header.begin(), by_header.end(),
                          std::inserter(both, both.end()));
    return {both.empty() ? by_header : both, DateSource::page_header};
  }
};

std::vector<Candidates> candidates_of(const std::vector<ListingFile>& files, Count today) {
  std::vector<Candidates> all(files.size());
  const auto fill = [&](std::set<Count> Candidates::*days, const auto& dates_of) {
    status::DateHabits habits;
    std::vector<std::vector<WrittenDate>> dates;
    for (const ListingFile& file : files) {
      for (const WrittenDate& date : dates.emplace_back(dates_of(file))) habits.learn(date);
    }
    for (std::size_t index = 0; index < files.size(); ++index) {
      for (const WrittenDate& date : dates[index]) (all[index].*days).merge(habits.days_of(date));
    }
  };
  fill(&Candidates::by_name, [&](const ListingFile& file) { return dates_in_name(file.path, today); });
  fill(&Candidates::by_header, [&](const ListingFile& file) { return dates_in_headers(file.listing, today); });
  return all;
}

std::string dates_text(const std::set<Count>& days) {
  std::vector<std::string> dates;
  dates.reserve(days.size());
  for (const Count day : days) dates.push_back(design::date_text(day));
  return cards::listed({dates.begin(), dates.end()});
}

std::string and_more(std::size_t more) {
  return more == 0 ? "" : cards::prose(" The same holds for {} more listings.", more);
}

// Gives the listings of one card their dates, and says at the end where those came from.
class Dater {
 public:
  Dater(const design::StatusCard& card, bool needs_dates, Count today)
      : card_(card), needs_dates_(needs_dates), today_(today) {}

  // A listing that stands alone may do without a date.
  status::Snapshot blank_for(const std::string& path, const Candidates& candidates) {
    const cards::Place place = card_.file.place;
    if (card_.day) return {card_.day->value, DateSource::card, place, path};
    const auto [days, source] = candidates.best();
    if (days.size() != 1 && !needs_dates_) return {std::nullopt, DateSource::none, place, path};
    if (days.size() != 1)
      throw cards::Refusal(days.empty() ? msg::no_date(place, path)
                                        : msg::ambiguous_date(place, path, dates_text(days)));
    const Count day = *days.begin();
    days_.insert(day);
    // The mainframe's day may have begun before ours.
    if (day > today_ + 1) in_the_future_.emplace_back(day, path);
    ++(source == DateSource::file_name ? by_name_ : by_header_);
    const auto is_near = [&](Count other) { return std::abs(other - day) <= 1; };
    if (!candidates.by_header.empty() &&
        std::none_of(candidates.by_header.begin(), candidates.by_header.end(), is_near))
      disputed_.push_back({path, day, candidates.by_header});
    return {day, source, place, path};
  }

  void tell(const std::string& path, cards::Messages& messages) const {
    if (days_.empty()) return;
    const Count listings = by_name_ + by_header_;
    messages.add(msg::listings_dated(
        card_.file.place, path, cards::prose("{:listing}", listings),
        design::date_text(*days_.begin()) + (days_.size() > 1 ? " to " + design::date_text(*days_.rbegin()) : ""),
        by_header_ == 0 ? "the file names"
        : by_name_ == 0 ? "the page headers"
                        : cards::prose("the file names of {}, and the page headers of {}", by_name_, by_header_)));
    if (!in_the_future_.empty())
      messages.add(msg::dated_after_today(card_.file.place, in_the_future_.back().second,
                                          design::date_text(in_the_future_.back().first),
                                          and_more(in_the_future_.size() - 1)));
    if (disputed_.empty()) return;
    const Disputed& last = disputed_.back();
    messages.add(msg::dates_differ(card_.file.place, last.path, design::date_text(last.by_name),
                                   dates_text(last.by_header), and_more(disputed_.size() - 1)));
  }

 private:
  struct Disputed {
    std::string path;
    Count by_name;
    std::set<Count> by_header;
  };

  const design::StatusCard& card_;
  bool needs_dates_;
  Count today_;
  std::vector<std::pair<Count, std::string>> in_the_future_;
  std::set<Count> days_;
  Count by_name_ = 0;
  Count by_header_ = 0;
  std::vector<Disputed> disputed_;
};

// Advice about the lines of a listing is given for the last that has any, as the others are much the same.
void add_without_repeats(const std::vector<cards::Messages>& all, cards::Messages& messages) {
  std::vector<const cards::Message*> advice;
  for (const cards::Messages& own : all) {
    for (const cards::Message& message : own.as_added()) {
      if (message.id == msg::lines_passed_over.id()) {
        advice.push_back(&message);
      } else {
        messages.add(message);
      }
    }
  }
  if (advice.empty()) return;
  cards::Message last = *advice.back();
  last.text += and_more(advice.size() - 1);
  messages.add(std::move(last));
}

}  // namespace

ListingFiles read_listings(const design::FileReference& reference, const std::string& path, const ListingSource& source,
                           cards::Messages& messages) {
  io::Environment& environment = source.environment;
  const std::optional<std::vector<std::string>> entries = environment.entries_of(path);
  if (!entries) return {{{path, listing_at(path, reference, environment, messages), true}}};

  std::vector<ListingFile> files(entries->size());
  std::vector<cards::Messages> heard(files.size());
  for_each_index(files.size(), source.threads, [&](std::size_t index) {
    ListingFile& file = files[index] = {(*entries)[index]};
    if (environment.is_file(file.path))
      file.is_read = attempt(heard[index], reference.place(), file.path,
                             [&] { file.listing = listing_at(file.path, reference, environment, heard[index]); });
  });
  ListingFiles found{{}, true};
  std::vector<std::string> others;
  for (std::size_t index = 0; index < files.size(); ++index) {
    ListingFile& file = files[index];
    if (!file.listing.blocks.empty()) {
      found.files.push_back(std::move(file));
    } else if (file.is_read || !environment.is_file(file.path)) {
      heard[index] = {};
      if (file.is_read && !dates_in_name(file.path, source.today).empty()) {
        messages.add(msg::empty_listing(reference.place(), file.path));
      } else {
        others.push_back(file.path);
      }
    }
  }
  add_without_repeats(heard, messages);
  if (others.size() > most_named) {
    others[most_named] = cards::prose("and {} more", others.size() - most_named);
    others.resize(most_named + 1);
  }
  if (!others.empty()) messages.add(msg::not_listings(reference.place(), cards::joined(others, ", ")));
  if (found.files.empty()) throw cards::Refusal(msg::no_listings(reference.place(), path));
  return found;
}

void add_listings(const design::StatusCard& card, const std::string& path, const ListingFiles& found, Count today,
                  status::Histories& histories, cards::Messages& messages) {
  const std::vector<Candidates> candidates = candidates_of(found.files, today);
  Dater dater(card, found.is_folder, today);
  const std::size_t errors_before = messages.errors();
  bool has_any = false;
  for (std::size_t index = 0; index < found.files.size(); ++index) {
    const ListingFile& file = found.files[index];
    messages.attempt([&] {
      has_any |= histories.add(card, dater.blank_for(file.path, candidates[index]), file.listing.blocks, messages);
    });
  }
  dater.tell(path, messages);
  if (!has_any && messages.errors() == errors_before)
    messages.add(status::file_not_listed(card, path, found.files.back().listing.blocks));
}

}  // namespace m204
