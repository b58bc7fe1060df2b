// Outputs on a real file system: what a path leads to, and how it is written without harm.
#pragma once

#include "utility/io/environment.hpp"

namespace m204::io {

// As Environment describes them.
bool is_plain_file(const std::string& path);
bool holds_old_output(const std::string& path);
void check_output_path(const std::string& path);
std::unique_ptr<StagedFile> stage_output(const std::string& path, std::string_view bytes);
void write_in_place(const std::string& path, std::string_view bytes);
bool is_written_over(const std::string& output, const std::string& other);

// Returns false if that fails, and errno says why.
bool write_to(int descriptor, std::string_view bytes);

std::string last_error();
[[noreturn]] void refuse_write(const std::string& path);

}  // namespace m204::io
