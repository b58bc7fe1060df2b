// The sections of the report, each made from the results by a file of this folder.
#pragma once

#include "reports/document.hpp"
#include "utility/analysis/results.hpp"

namespace m204::output {

using reports::Bar;
using reports::figures;
using reports::Gap;
using reports::Section;
using reports::Share;
using reports::Table;

// A terminal shows each message once, so there the full report has it only under its card or its live file.
enum class Detail { brief, full, full_without_repeats };

Section overview_section(const Results& results, const std::vector<cards::Message>& messages, Detail detail);
Section comparison_section(const Designs& designs);
// `messages` are in deck order, and must outlive the section. An abandoned deck is listed only as far as the last.
Section deck_section(const Results& results, const std::vector<cards::Message>& messages);
Section work_area_section(const workarea::WorkArea& area);
Section server_section(const Results& results);
Section live_file_section(const LiveResult& result, const Results& results, Detail detail);
Section allocation_section(const jobs::Plan& plan);

// Parts of sections.
// In full, only the first few of those that need attention, as the deck's listing has them all.
void add_messages(Section& section, const Results& results, const std::vector<cards::Message>& messages, Detail detail);
void add_estate(Section& section, const Results& results);
// Whether the table of live files says all that this message does.
bool is_shown_in_estate(const cards::Message& message);
void add_summary(Section& section, const FileResult& result);
void add_lifetime(Section& section, const design::File& file, const sizing::Outlook& outlook);
void add_outlook(Section& section, const design::Parameters& values, const design::File& file,
                 const sizing::Outlook& outlook);
void add_profile(Section& section, const FileResult& result, const profile::Profile& profile);
void add_remedies(Section& section, const status::LiveFile& file, const design::Thresholds& thresholds);
void add_steps(Section& section, const std::vector<sizing::FormulaStep>& steps);
void add_space(Section& section, const std::string& what, Count items,
               const std::function<devices::Grain(const devices::Device&)>& grain_of);
void add_description_sheet(Section& section, const design::File& file, const design::Parameters& values);

// The date of a day that is counted from the file's newest listing; or why there is none.
std::string full_on(const status::LiveFile& file, std::optional<Count> day);
Share share_of(const status::TableStatus& table);
Bar bar_of(const status::TableStatus& table, std::size_t length);
// Its section would say only that nothing is needed, among so many that the printed report leaves it out.
bool is_left_out_of_print(const LiveResult& result, const Results& results);
// In hexadecimal if the parameter is a set of bits, and otherwise as any figure.
std::string parameter_text(design::Parameter parameter, Count value);
// In megabytes or gigabytes, of powers of 1000.
std::string size_text(Count pages);
// Its tracks or blocks.
Count units_of(const FileResult& result, const devices::Device& device);
std::string anchor_of(const Results& results, std::string_view kind, std::size_t index);

}  // namespace m204::output
