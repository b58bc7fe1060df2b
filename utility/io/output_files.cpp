#include "utility/io/output_files.hpp"

#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <filesystem>

#include "cards/base/words.hpp"
#include "cards/messages/catalogue/reading.hpp"
#include "codepage/text.hpp"
#include "utility/io/abrupt_end.hpp"
#include "utility/io/zos.hpp"

namespace m204::io {
namespace {

namespace fs = std::filesystem;

std::optional<int> descriptor_named(const std::string& path) {
  const cards::Choices<int> standard{{standard_stream, STDOUT_FILENO},
                                     {"/dev/stdin", STDIN_FILENO},
                                     {"/dev/stdout", STDOUT_FILENO},
                                     {"/dev/stderr", STDERR_FILENO}};
  for (const auto& [name, descriptor] : standard) {
    if (path == name) return descriptor;
  }
  const std::string folder = fs::path(path).parent_path().string();
  const std::string number = fs::path(path).filename().string();
  const bool is_listed =
      folder == "/dev/fd" || folder == "/proc/self/fd" || folder == fmt::format("/proc/{}/fd", getpid());
  return is_listed && number.size() < 8 && codepage::all_digits(number) ? std::optional(std::stoi(number))
                                                                        : std::nullopt;
}

// Through symbolic links, even to a file that is not there yet, so that a link stays one. It stops at a descriptor.
fs::path target_of(const std::string& path) {
  constexpr int most_links = 40;
  if (path == standard_stream) return "/dev/stdout";
  std::error_code error;
  fs::path target = fs::absolute(path, error);
  for (int links = 0; links < most_links; ++links) {
    const fs::path folder = fs::weakly_canonical(target.parent_path(), error);
    if (!error) target = folder / target.filename();
    if (descriptor_named(target.string()) || !fs::is_symlink(target, error)) break;
    target = target.parent_path() / fs::read_symlink(target, error);
  }
  return target;
}

// A device, a pipe, a descriptor or a data set must be written where it is; a plain file is replaced.
bool is_replaceable(const std::string& path) {
  std::error_code error;
  const fs::file_status status = fs::status(path, error);
  return !names_data_set(path) && !descriptor_named(target_of(path).string()) &&
         (!fs::exists(status) || fs::is_regular_file(status));
}

mode_t mode_for(const fs::path& target) {
  struct stat present {};
  if (stat(target.c_str(), &present) == 0) return present.st_mode & 0777U;
  const mode_t mask = umask(0);
  umask(mask);
  return 0666U & ~mask;
}

class TemporaryFile final : public StagedFile {
 public:
  explicit TemporaryFile(const std::string& path) : path_(path), target_(target_of(path)) {}
  TemporaryFile(const TemporaryFile&) = delete;
  TemporaryFile& operator=(const TemporaryFile&) = delete;
  ~TemporaryFile() override {
    if (exists_) unlink(name_.c_str());
    forget_at_abrupt_end(name_.c_str());
  }

  // The bytes reach the disk before the rename does, or a crash could leave an empty file in place of the old one.
  void write(std::string_view bytes) {
    const int descriptor = create();
    const bool is_written = fchmod(descriptor, mode_for(target_)) == 0 && write_to(descriptor, bytes) &&
                            (fsync(descriptor) == 0 || errno == EINVAL);
    if (close(descriptor) != 0 || !is_written) refuse_write(path_);
  }

  void put_in_place() override {
    if (std::rename(name_.c_str(), target_.c_str()) != 0) refuse_write(path_);
    exists_ = false;
  }

 private:
  int create() {
    const SignalsHeld held;
    const int descriptor = mkstemp(name_.data());
    if (descriptor < 0) refuse_write(path_);
    exists_ = true;
    remove_at_abrupt_end(name_.c_str());
    return descriptor;
  }

  std::string path_;
  fs::path target_;
  std::string name_ = (target_.parent_path() / ".m204size.XXXXXX").string();
  bool exists_ = false;
};

using File = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

bool write_by_name(const std::string& path, std::string_view bytes) {
  const File file(std::fopen(path.c_str(), "wb"), std::fclose);
  return file && std::fwrite(bytes.data(), 1, bytes.size(), file.get()) == bytes.size() && std::fflush(file.get()) == 0;
}

bool write_data_set(const std::string& path, std::string_view bytes) {
  const auto records_for = [&](const File& file) {
    const RecordFormat format = record_format_of(file.get());
    std::optional<std::vector<std::string>> records = records_of(bytes, format);
    if (!records)
      throw cards::Refusal(msg::cannot_write(
          {}, path, fmt::format("its records hold {} bytes, and a line is longer. Raise its LRECL", format.length)));
    return std::move(*records);
  };
  // Opening it for writing empties it, so lines that are too long must be found first.
  if (const File old(std::fopen(path.c_str(), read_mode(true)), std::fclose); old) records_for(old);
  const File file(std::fopen(path.c_str(), data_set_write_mode), std::fclose);
  if (!file) return false;
  for (const std::string& record : records_for(file)) {
    if (std::fwrite(record.data(), 1, record.size(), file.get()) != record.size()) return false;
  }
  return std::fflush(file.get()) == 0;
}

}  // namespace

std::string last_error() { return std::generic_category().message(errno); }

void refuse_write(const std::string& path) {
  throw cards::Refusal(msg::cannot_write({}, path == standard_stream ? "standard output" : path, last_error()));
}

bool write_to(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t count = ::write(descriptor, bytes.data(), bytes.size());
    if (count < 0 && errno != EINTR && errno != EAGAIN) return false;
    pollfd room{descriptor, POLLOUT, 0};
    if (count < 0) poll(&room, 1, -1);
    bytes.remove_prefix(static_cast<std::size_t>(std::max<ssize_t>(count, 0)));
  }
  return true;
}

bool is_plain_file(const std::string& path) {
  std::error_code error;
  return names_data_set(path) || fs::is_regular_file(target_of(path), error);
}

bool holds_old_output(const std::string& path) {
  return names_data_set(path) || (is_replaceable(path) && is_plain_file(path));
}

void check_output_path(const std::string& path) {
  std::error_code error;
  if (path != standard_stream && fs::is_directory(path, error))
    throw cards::Refusal(msg::cannot_write({}, path, "it is a folder. Name a file"));
  if (!is_replaceable(path)) return;
  const fs::path target = target_of(path);
  if (fs::is_symlink(target, error))
    throw cards::Refusal(msg::cannot_write({}, path, "its symbolic links form a loop. Name another file"));
  if (access(target.parent_path().c_str(), W_OK) != 0 ||
      (fs::exists(target, error) && access(target.c_str(), W_OK) != 0))
    refuse_write(path);
}

std::unique_ptr<StagedFile> stage_output(const std::string& path, std::string_view bytes) {
  if (!is_replaceable(path)) return nullptr;
  auto file = std::make_unique<TemporaryFile>(path);
  file->write(bytes);
  return file;
}

void write_in_place(const std::string& path, std::string_view bytes) {
  // Opened anew, a descriptor's file would be cut off, even if the shell had opened it to append.
  const std::optional<int> descriptor = descriptor_named(target_of(path).string());
  const bool is_written = names_data_set(path) ? write_data_set(path, bytes)
                          : descriptor         ? write_to(*descriptor, bytes)
                                               : write_by_name(path, bytes);
  if (!is_written && errno != EPIPE) refuse_write(path);
}

bool is_written_over(const std::string& output, const std::string& other) {
  if (names_data_set(output)) return output == other;
  const fs::path target = target_of(output);
  const fs::path other_target = other == standard_stream ? "/dev/stdin" : target_of(other);
  // What goes to descriptors is only added.
  if (descriptor_named(target.string()) &&
      descriptor_named(other_target.string()).value_or(STDIN_FILENO) != STDIN_FILENO)
    return false;
  std::error_code error;
  return is_plain_file(output) ? fs::equivalent(target, other_target, error)
                               : is_replaceable(output) && target == other_target;
}

}  // namespace m204::io
