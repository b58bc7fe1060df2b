// Lets a change be tried on a file without copying all of its fields.
#pragma once

#include "cards/design/file.hpp"

namespace m204::design {

// When it ends, the file's given parameters, its VARIATION and the one field are as they were.
class PassingChange {
 public:
  explicit PassingChange(File& file, std::optional<std::size_t> field = std::nullopt)
      : file_(file), given_(file.given), variation_(file.estimate.variation) {
    if (field) field_.emplace(*field, file.fields[*field]);
  }
  PassingChange(const PassingChange&) = delete;
  PassingChange& operator=(const PassingChange&) = delete;
  ~PassingChange() {
    file_.given = given_;
    file_.estimate.variation = variation_;
    if (field_) file_.fields[field_->first] = std::move(field_->second);
  }

 private:
  File& file_;
  GivenParameters given_;
  Given<Ratio> variation_;
  std::optional<std::pair<std::size_t, Field>> field_;
};

}  // namespace m204::design
