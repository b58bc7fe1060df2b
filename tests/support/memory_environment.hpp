// Stands in for the system, so that a test touches no disk.
#pragma once

#include <fnmatch.h>

#include <functional>
#include <map>
#include <mutex>

#include "cards/messages/catalogue/reading.hpp"
#include "utility/io/environment.hpp"

namespace m204::test {

// Files in a map. A path under "locked/" cannot be opened for writing, and one under "full/" has no room.
class MemoryEnvironment : public io::Environment {
 public:
  std::map<std::string, std::string> files;
  std::string errors;
  std::size_t spilled_bytes = 0;
  std::map<io::Stream, io::Window> windows;
  bool reads_terminal = false;

  std::unique_ptr<io::ByteSource> open(const std::string& path) override {
    const auto found = files.find(path);
    if (found == files.end()) throw cards::Refusal(msg::cannot_read({}, path, "no such file"));
    return std::make_unique<Source>(found->second);
  }
  void check_writable(const std::string& path) override {
    if (path.rfind("locked/", 0) == 0) throw cards::Refusal(msg::cannot_write({}, path, "locked"));
  }
  [[nodiscard]] bool is_file(const std::string& path) const override { return path != "-" && files.count(path) != 0; }
  [[nodiscard]] std::optional<std::vector<std::string>> entries_of(const std::string& path) const override {
    const bool is_pattern = path.find('*') != std::string::npos;
    const std::string pattern = is_pattern    ? path
                                : path == "." ? "*"
                                              : path + (path.empty() || path.back() == '/' ? "*" : "/*");
    std::vector<std::string> entries;
    for (const auto& [name, content] : files) {
      if (fnmatch(pattern.c_str(), name.c_str(), FNM_PATHNAME | FNM_PERIOD) == 0) entries.push_back(name);
    }
    return entries.empty() && !is_pattern ? std::nullopt : std::optional(entries);
  }
  [[nodiscard]] bool is_overwritten(const std::string& path) const override { return is_file(path); }
  std::unique_ptr<io::StagedFile> stage(const std::string& path, std::string_view bytes) override {
    if (path.rfind("full/", 0) == 0) throw cards::Refusal(msg::cannot_write({}, path, "no room"));
    return path == "-" ? nullptr
                       : std::make_unique<Staged>([this, path, text = std::string(bytes)] { write(path, text); });
  }
  void write(const std::string& path, std::string_view bytes) override { files[path] = bytes; }
  [[nodiscard]] bool would_replace(const std::string& output, const std::string& other) const override {
    return output == other && output != "-";
  }
  std::unique_ptr<io::ScratchFile> make_scratch(const std::string& /*folder*/) override {
    return std::make_unique<Scratch>(spilled_bytes);
  }
  void print_error(std::string_view line) override { errors.append(line).push_back('\n'); }
  void show_progress(std::string_view /*text*/) override {}
  [[nodiscard]] bool input_is_terminal() const override { return reads_terminal; }
  [[nodiscard]] std::optional<io::Window> window_of(io::Stream stream) const override {
    return windows.count(stream) == 0 ? std::nullopt : std::optional(windows.at(stream));
  }
  [[nodiscard]] std::string today() const override { return "2026-12-01"; }

 private:
  class Staged final : public io::StagedFile {
   public:
    explicit Staged(std::function<void()> put) : put_(std::move(put)) {}
    void put_in_place() override { put_(); }

   private:
    std::function<void()> put_;
  };

  class Source final : public io::ByteSource {
   public:
    explicit Source(std::string_view bytes) : bytes_(bytes) {}
    std::size_t read(char* buffer, std::size_t size) override {
      const std::size_t got = bytes_.copy(buffer, size);
      bytes_.remove_prefix(got);
      return got;
    }
    [[nodiscard]] std::optional<std::uint64_t> size() const override { return std::nullopt; }

   private:
    std::string_view bytes_;
  };

  class Scratch final : public io::ScratchFile {
   public:
    explicit Scratch(std::size_t& written) : written_(written) {}
    void write_at(std::uint64_t offset, std::string_view bytes) override {
      const std::lock_guard lock(mutex_);
      bytes_.resize(std::max<std::size_t>(bytes_.size(), offset + bytes.size()));
      bytes_.replace(offset, bytes.size(), bytes);
      written_ += bytes.size();
    }
    void read_at(std::uint64_t offset, char* buffer, std::size_t size) override { bytes_.copy(buffer, size, offset); }

   private:
    std::mutex mutex_;
    std::string bytes_;
    std::size_t& written_;
  };
};

}  // namespace m204::test
