// All that the program asks of the system, so that tests need no disk. A failure is a cards::Refusal.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "codepage/framing.hpp"

namespace m204::io {

inline constexpr std::string_view standard_stream = "-";

class ByteSource {
 public:
  virtual ~ByteSource() = default;
  // Fills the buffer, unless the input ends first. Returns the bytes read.
  virtual std::size_t read(char* buffer, std::size_t size) = 0;
  [[nodiscard]] virtual std::optional<std::uint64_t> size() const = 0;
  // How it is divided into records, if the system or a container says so.
  [[nodiscard]] virtual std::optional<codepage::Framing> framing() const { return std::nullopt; }
};

// Storage that only this run can read, and that is gone when the run ends, however it ends. Safe for threads.
class ScratchFile {
 public:
  virtual ~ScratchFile() = default;
  virtual void write_at(std::uint64_t offset, std::string_view bytes) = 0;
  virtual void read_at(std::uint64_t offset, char* buffer, std::size_t size) = 0;
};

// A file that is written, but not yet under its name. It is removed unless it is put there.
class StagedFile {
 public:
  virtual ~StagedFile() = default;
  virtual void put_in_place() = 0;
};

enum class Stream { output, errors };

struct Window {
  std::size_t columns = 80;
  bool has_colour = false;
};

class Environment {
 public:
  virtual ~Environment() = default;

  virtual std::unique_ptr<ByteSource> open(const std::string& path) = 0;
  // Whether the path, or standard output for a dash, is a plain file that exists.
  [[nodiscard]] virtual bool is_file(const std::string& path) const = 0;
  // The entries of a folder, but for hidden ones, or those that match a pattern of the shell; in the order of their
  // names. Empty if the path is neither.
  [[nodiscard]] virtual std::optional<std::vector<std::string>> entries_of(const std::string& path) const = 0;
  // Whether writing to the path would discard what a file or a data set holds now. A stream is only added to.
  [[nodiscard]] virtual bool is_overwritten(const std::string& path) const = 0;
  // Refuses now what is sure to be refused later.
  virtual void check_writable(const std::string& path) = 0;
  // Null for what can only be written where it is: a stream, a device or a data set.
  virtual std::unique_ptr<StagedFile> stage(const std::string& path, std::string_view bytes) = 0;
  // For those. A reader that leaves early is no failure.
  virtual void write(const std::string& path, std::string_view bytes) = 0;
  // Whether writing `output` would replace what `other` names; a dash there is standard input.
  [[nodiscard]] virtual bool would_replace(const std::string& output, const std::string& other) const = 0;
  virtual std::unique_ptr<ScratchFile> make_scratch(const std::string& folder) = 0;

  virtual void print_error(std::string_view line) = 0;
  // Shown only on a terminal, in place of the last; empty text clears it.
  virtual void show_progress(std::string_view text) = 0;
  [[nodiscard]] virtual bool input_is_terminal() const = 0;
  // Empty if that stream is a file or a pipe.
  [[nodiscard]] virtual std::optional<Window> window_of(Stream stream) const = 0;
  // As yyyy-mm-dd.
  [[nodiscard]] virtual std::string today() const = 0;
};

// Stops one byte past `limit`, so that the caller can tell.
std::string read_all(ByteSource& source, std::size_t limit);

std::unique_ptr<Environment> system_environment();

}  // namespace m204::io
