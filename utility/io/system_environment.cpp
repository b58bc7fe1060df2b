#include <glob.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <ctime>
#include <filesystem>

#include "cards/messages/catalogue/reading.hpp"

#include "utility/io/abrupt_end.hpp"
#include "utility/io/environment.hpp"
#include "utility/io/output_files.hpp"
#include "utility/io/zos.hpp"

namespace m204::io {
namespace {

namespace fs = std::filesystem;
using cards::Refusal;
using File = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

class FileSource final : public ByteSource {
 public:
  explicit FileSource(const std::string& path)
      : path_(path),
        file_(path == standard_stream ? File(stdin, [](std::FILE*) { return 0; })
                                      : File(std::fopen(path.c_str(), read_mode(names_data_set(path))), std::fclose)) {
    if (!file_) throw Refusal(msg::cannot_read({}, path, last_error()));
  }

  std::size_t read(char* buffer, std::size_t size) override {
    const std::size_t got =
        names_data_set(path_) ? read_records(buffer, size) : std::fread(buffer, 1, size, file_.get());
    if (std::ferror(file_.get()) != 0) throw Refusal(msg::cannot_read({}, path_, last_error()));
    return got;
  }

  [[nodiscard]] std::optional<std::uint64_t> size() const override {
    std::error_code error;
    const std::uintmax_t bytes = fs::file_size(path_, error);
    return error || path_ == standard_stream ? std::nullopt : std::optional<std::uint64_t>(bytes);
  }

  [[nodiscard]] std::optional<codepage::Framing> framing() const override {
    return names_data_set(path_) ? std::optional(codepage::Framing()) : std::nullopt;
  }

 private:
  std::size_t read_records(char* buffer, std::size_t size) {
    std::string record(codepage::longest_frame, '\0');
    while (pending_.size() < size) {
      const std::size_t length = std::fread(record.data(), 1, record.size(), file_.get());
      if (length == 0 && (std::feof(file_.get()) != 0 || std::ferror(file_.get()) != 0)) break;
      codepage::append_record(pending_, {record.data(), length});
    }
    const std::size_t got = pending_.copy(buffer, size);
    pending_.erase(0, got);
    return got;
  }

  std::string path_;
  File file_;
  std::string pending_;
};

class UnlinkedFile final : public ScratchFile {
 public:
  explicit UnlinkedFile(const std::string& folder) : name_("a temporary file in " + folder) {
    std::string path = folder + "/m204size.XXXXXX";
    const SignalsHeld held;
    descriptor_ = mkstemp(path.data());  // Its mode is 0600.
    if (descriptor_ < 0) refuse_write(name_);
    unlink(path.c_str());
  }
  UnlinkedFile(const UnlinkedFile&) = delete;
  UnlinkedFile& operator=(const UnlinkedFile&) = delete;
  ~UnlinkedFile() override { close(descriptor_); }

  void write_at(std::uint64_t offset, std::string_view bytes) override {
    for (std::size_t done = 0; done < bytes.size();) {
      const ssize_t count =
          pwrite(descriptor_, bytes.data() + done, bytes.size() - done, static_cast<off_t>(offset + done));
      if (count <= 0) refuse_write(name_);
      done += static_cast<std::size_t>(count);
    }
  }

  void read_at(std::uint64_t offset, char* buffer, std::size_t size) override {
    for (std::size_t done = 0; done < size;) {
      const ssize_t count = pread(descriptor_, buffer + done, size - done, static_cast<off_t>(offset + done));
      if (count <= 0) throw Refusal(msg::cannot_read({}, name_, last_error()));
      done += static_cast<std::size_t>(count);
    }
  }

 private:
  std::string name_;
  int descriptor_;
};

std::vector<std::string> entries_of_folder(const std::string& path) {
  std::vector<std::string> entries;
  std::error_code error;
  for (fs::directory_iterator entry(path, error); !error && entry != fs::directory_iterator(); entry.increment(error)) {
    if (entry->path().filename().string().front() != '.') entries.push_back(entry->path().string());
  }
  if (error) throw Refusal(msg::cannot_read({}, path, error.message()));
  std::sort(entries.begin(), entries.end());
  return entries;
}

std::vector<std::string> matches_of(const std::string& pattern) {
  glob_t found{};
  // NOLINTNEXTLINE(concurrency-mt-unsafe): only the main thread looks for files.
  const int outcome = glob(pattern.c_str(), GLOB_NOSORT, nullptr, &found);
  std::vector<std::string> matches;
  if (outcome == 0) matches.assign(found.gl_pathv, found.gl_pathv + found.gl_pathc);
  globfree(&found);
  std::sort(matches.begin(), matches.end());
  return matches;
}

class SystemEnvironment final : public Environment {
 public:
  std::unique_ptr<ByteSource> open(const std::string& path) override { return std::make_unique<FileSource>(path); }

  [[nodiscard]] bool is_file(const std::string& path) const override { return is_plain_file(path); }
  [[nodiscard]] std::optional<std::vector<std::string>> entries_of(const std::string& path) const override {
    if (path == standard_stream || names_data_set(path)) return std::nullopt;
    std::error_code error;
    if (fs::is_directory(path, error)) return entries_of_folder(path);
    if (fs::exists(path, error) || path.find_first_of("*?[") == std::string::npos) return std::nullopt;
    return matches_of(path);
  }
  [[nodiscard]] bool is_overwritten(const std::string& path) const override { return holds_old_output(path); }
  void check_writable(const std::string& path) override { check_output_path(path); }
  std::unique_ptr<StagedFile> stage(const std::string& path, std::string_view bytes) override {
    return stage_output(path, bytes);
  }
  void write(const std::string& path, std::string_view bytes) override { write_in_place(path, bytes); }
  [[nodiscard]] bool would_replace(const std::string& output, const std::string& other) const override {
    return is_written_over(output, other);
  }

  std::unique_ptr<ScratchFile> make_scratch(const std::string& folder) override {
    const char* from_environment = std::getenv("TMPDIR");  // NOLINT(concurrency-mt-unsafe): nothing sets it.
    const bool has_tmpdir = from_environment != nullptr && *from_environment != '\0';
    return std::make_unique<UnlinkedFile>(!folder.empty() ? folder : has_tmpdir ? from_environment : "/tmp");
  }

  void print_error(std::string_view line) override {
    write_to(STDERR_FILENO, in_system_codepage(std::string(line) + '\n'));
  }

  void show_progress(std::string_view text) override {
    if (isatty(STDERR_FILENO) != 0) write_to(STDERR_FILENO, in_system_codepage('\r' + std::string(text) + "\x1B[K"));
  }

  [[nodiscard]] bool input_is_terminal() const override { return isatty(STDIN_FILENO) != 0; }

  [[nodiscard]] std::optional<Window> window_of(Stream stream) const override {
    const int descriptor = stream == Stream::output ? STDOUT_FILENO : STDERR_FILENO;
    if (isatty(descriptor) == 0) return std::nullopt;
    const auto variable = [](const char* name) {
      const char* value = std::getenv(name);  // NOLINT(concurrency-mt-unsafe): nothing sets it.
      return std::string_view(value == nullptr ? "" : value);
    };
    Window window;
    winsize size{};
    if (ioctl(descriptor, TIOCGWINSZ, &size) == 0 && size.ws_col > 0) window.columns = size.ws_col;
    window.has_colour = variable("NO_COLOR").empty() && !variable("TERM").empty() && variable("TERM") != "dumb";
    return window;
  }

  [[nodiscard]] std::string today() const override {
    const std::time_t now = std::time(nullptr);
    std::tm local{};
    localtime_r(&now, &local);
    return fmt::format("{}-{:02}-{:02}", local.tm_year + 1900, local.tm_mon + 1, local.tm_mday);
  }
};

}  // namespace

std::unique_ptr<Environment> system_environment() {
  for (const int descriptor : {STDOUT_FILENO, STDERR_FILENO}) stop_conversion(descriptor);
  return std::make_unique<SystemEnvironment>();
}

}  // namespace m204::io
