#pragma once

#include <string>

#include "reports/table.hpp"
#include "utility/output/results.hpp"

namespace m204::output {

// In UTF-8, with ASA carriage control in column 1 and a line feed after each line.
std::string write_report(const Results& results, const std::string& program, unsigned threads);

// The sections, each on pages of its own.
void print_summary(reports::Printer& printer, const FileResult& result);
void print_profile(reports::Printer& printer, const FileResult& result, const load::Profile& profile);
void print_steps(reports::Printer& printer, const std::vector<sizing::Step>& steps);
void print_space(reports::Printer& printer, const std::string& what, Count items,
                 const std::function<devices::Grain(const devices::Device&)>& grain_of);
void print_description_sheet(reports::Printer& printer, const design::File& file, const design::Parameters& values);
void print_outlook(reports::Printer& printer, const FileResult& result, const sizing::Outlook& outlook);
void print_work_area(reports::Printer& printer, const workarea::WorkArea& area);
void print_server_settings(reports::Printer& printer, const Results& results);
void print_ranking(reports::Printer& printer, const Results& results);
void print_live_file(reports::Printer& printer, const LiveResult& result, const design::Thresholds& thresholds);
void print_allocation(reports::Printer& printer, const jobs::Plan& plan);

inline reports::Column figures(std::string title) { return {std::move(title), reports::Align::right}; }
inline std::string text_of(Count number) { return std::to_string(number); }

}  // namespace m204::output
