#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <filesystem>

#include "cards/messages/catalogue/reading.hpp"

#include "utility/io/environment.hpp"
#include "utility/io/zos.hpp"

namespace m204::io {
namespace {

namespace fs = std::filesystem;
using cards::Refusal;
using File = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

std::string last_error() { return std::generic_category().message(errno); }

[[noreturn]] void refuse_write(const std::string& path) { throw Refusal(msg::cannot_write({}, path, last_error())); }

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

bool put(std::FILE* file, std::string_view bytes, bool by_record) {
  while (!bytes.empty()) {
    const std::string_view part = by_record ? bytes.substr(0, bytes.find(ebcdic_new_line)) : bytes;
    if (std::fwrite(part.data(), 1, part.size(), file) != part.size()) return false;
    bytes.remove_prefix(std::min(bytes.size(), part.size() + 1));
  }
  return std::fflush(file) == 0;
}

// A device, a pipe or a data set must be written where it is; a plain file is replaced.
bool is_replaceable(const std::string& path) {
  std::error_code error;
  const fs::file_status status = fs::status(path, error);
  const bool is_descriptor = path.rfind("/dev/std", 0) == 0 || path.rfind("/dev/fd/", 0) == 0;
  return path != standard_stream && !names_data_set(path) && !is_descriptor &&
         (!fs::exists(status) || fs::is_regular_file(status));
}

// Through any symbolic link, so that the link stays one.
fs::path target_of(const std::string& path) {
  std::error_code error;
  const fs::path target = fs::weakly_canonical(fs::absolute(path, error), error);
  return error ? fs::path(path) : target;
}

mode_t mode_for(const fs::path& target) {
  struct stat present {};
  if (stat(target.c_str(), &present) == 0) return present.st_mode & 0777U;
  const mode_t mask = umask(0);
  umask(mask);
  return 0666U & ~mask;
}

void replace(const std::string& path, std::string_view bytes) {
  const fs::path target = target_of(path);
  std::string temporary = (target.parent_path() / ".m204size.XXXXXX").string();
  const int descriptor = mkstemp(temporary.data());
  if (descriptor < 0) refuse_write(path);
  File file(fdopen(descriptor, "wb"), std::fclose);
  const bool written = file && fchmod(descriptor, mode_for(target)) == 0 && put(file.get(), bytes, false) &&
                       std::fclose(file.release()) == 0;
  if (written && std::rename(temporary.c_str(), target.c_str()) == 0) return;
  const std::string reason = last_error();
  unlink(temporary.c_str());
  throw Refusal(msg::cannot_write({}, path, reason));
}

class SystemEnvironment final : public Environment {
 public:
  std::unique_ptr<ByteSource> open(const std::string& path) override { return std::make_unique<FileSource>(path); }

  void check_writable(const std::string& path) override {
    std::error_code error;
    if (path != standard_stream && fs::is_directory(path, error))
      throw Refusal(msg::cannot_write({}, path, "it is a folder"));
    if (!is_replaceable(path)) return;
    const fs::path target = target_of(path);
    if (access(target.parent_path().c_str(), W_OK) != 0 ||
        (fs::exists(target, error) && access(target.c_str(), W_OK) != 0))
      refuse_write(path);
  }

  void write(const std::string& path, std::string_view bytes) override {
    if (is_replaceable(path)) {
      replace(path, bytes);
    } else if (path == standard_stream) {
      if (!put(stdout, bytes, false)) refuse_write("standard output");
    } else {
      const bool by_record = names_data_set(path) && !bytes.empty() && bytes.back() == ebcdic_new_line;
      const File file(std::fopen(path.c_str(), write_mode(by_record)), std::fclose);
      if (!file || !put(file.get(), bytes, by_record)) refuse_write(path);
    }
  }

  [[nodiscard]] bool would_replace(const std::string& output, const std::string& other) const override {
    if (names_data_set(output)) return output == other;
    std::error_code error;
    if (!is_replaceable(output)) return false;
    if (other == standard_stream) return fs::equivalent(output, "/dev/stdin", error);
    return fs::equivalent(output, other, error) || target_of(output) == target_of(other);
  }

  std::unique_ptr<ScratchFile> make_scratch(const std::string& folder) override {
    const char* from_environment = std::getenv("TMPDIR");  // NOLINT(concurrency-mt-unsafe): nothing sets it.
    const bool has_tmpdir = from_environment != nullptr && *from_environment != '\0';
    return std::make_unique<UnlinkedFile>(!folder.empty() ? folder : has_tmpdir ? from_environment : "/tmp");
  }

  void print_error(std::string_view line) override { put(stderr, std::string(line) + '\n', false); }

  void show_progress(std::string_view text) override {
    if (isatty(STDERR_FILENO) != 0) put(stderr, '\r' + std::string(text) + "\x1B[K", false);
  }

  [[nodiscard]] bool output_is_terminal() const override { return isatty(STDOUT_FILENO) != 0; }
};

}  // namespace

std::unique_ptr<Environment> system_environment() { return std::make_unique<SystemEnvironment>(); }

}  // namespace m204::io
