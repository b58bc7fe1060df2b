// What users stored with a release, or scripted against it, still works.
#include <filesystem>
#include <set>

#include "tests/source_folder.hpp"
#include "tests/support/harness.hpp"

namespace m204::test {
namespace {

namespace fs = std::filesystem;

// By their paths within `folder`.
Files files_in(const std::string& folder) {
  const fs::path root = fs::path(source_folder()) / folder;
  Files files;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(root)) {
    const fs::path name = entry.path().lexically_relative(root);
    if (entry.is_regular_file()) files[name] = source_file(folder / name);
  }
  return files;
}

// Each as its path and the type of its value. Which parameters have a reason, or a remedy, depends on the results.
void add_keys(const Json& json, const std::string& path, std::set<std::string>& keys) {
  if (!json.is_null()) keys.insert(path + ": " + json.type_name());
  const bool has_varying_keys = path == "/files/reasons" || path == "/designs/files/reasons" ||
                                path == "/files/status/reorganize/parameters" ||
                                path == "/files/status/reorganization/parameters";
  if (!json.is_structured() || has_varying_keys) return;
  for (const auto& item : json.items()) add_keys(item.value(), json.is_array() ? path : path + "/" + item.key(), keys);
}

struct Format {
  std::string folder;
  std::size_t decks;
  std::size_t completed_decks;
  std::size_t message_ids;
  // The completed decks in which the release missed a fault, and all that each now draws.
  std::map<std::string, Strings> new_warnings;
};

std::ostream& operator<<(std::ostream& stream, const Format& format) { return stream << format.folder; }

class Release : public ::testing::TestWithParam<Format> {
 protected:
  [[nodiscard]] const std::string& stored(const std::string& name) const { return files_.at(name); }
  [[nodiscard]] Outcome run_stored(const std::string& name) const { return run_deck(stored(name), {}, files_); }
  [[nodiscard]] Json stored_json(const fs::path& name) const {
    return Json::parse(stored(fs::path(name).replace_extension(".json")));
  }
  [[nodiscard]] Strings names_ending_in(const std::string& extension) const {
    Strings names;
    for (const auto& [name, content] : files_) {
      if (fs::path(name).extension() == extension) names.push_back(name);
    }
    return names;
  }

 private:
  Files files_ = files_in("tests/released/" + GetParam().folder);
};

TEST_P(Release, DecksOpenAndKeepEveryJsonKey) {
  std::set<std::string> then;
  std::set<std::string> now;
  ASSERT_EQ(names_ending_in(".deck").size(), GetParam().decks);
  for (const std::string& name : names_ending_in(".deck")) {
    const Outcome outcome = run_stored(name);
    EXPECT_LE(outcome.code, 4) << name << outcome.errors;
    EXPECT_EQ(outcome.json.at("format"), 1);
    EXPECT_EQ(outcome.json.at("files").size(), stored_json(name).at("files").size()) << name;
    add_keys(stored_json(name), "", then);
    add_keys(outcome.json, "", now);
  }
  EXPECT_THAT(now, ::testing::IsSupersetOf(then));
}

TEST_P(Release, CompletedDecksOpenWithTheirSizes) {
  ASSERT_EQ(names_ending_in(".cards").size(), GetParam().completed_decks);
  for (const std::string& name : names_ending_in(".cards")) {
    const Outcome outcome = run_stored(name);
    const Json then = stored_json(name);
    if (GetParam().new_warnings.count(name) != 0) {
      EXPECT_EQ(outcome.faults(), GetParam().new_warnings.at(name)) << name;
    } else {
      ASSERT_LE(outcome.code, then.at("return_code").get<int>()) << name << outcome.errors;
    }
    for (std::size_t index = 0; index < then.at("files").size(); ++index) {
      Json file = then.at("files").at(index);
      if (name == "procedures.cards") file.at("parameters").at("PDSIZE") = 255;
      for (const char* key : {"name", "parameters", "pages"}) {
        // A file that was only checked has no sizes until its drafted reorganization is read.
        if (!file.contains(key)) continue;
        EXPECT_EQ(outcome.file(index).at(key), file.at(key)) << name;
      }
    }
  }
}

TEST_P(Release, NoOptionHasGone) {
  for (const std::string& option : lines_of(stored("options")))
    EXPECT_THAT(run_program({option}, {}).errors, Not(HasSubstr("is not an option")));
  EXPECT_THAT(run_program({"--gone"}, {}).errors, HasSubstr("is not an option"));
}

TEST_P(Release, NoMessageIdHasGone) {
  std::string catalogue;
  for (const auto& [name, content] : files_in("cards/messages/catalogue")) catalogue += content;
  const Strings ids = lines_of(stored("messages"));
  EXPECT_EQ(ids.size(), GetParam().message_ids);
  for (const std::string& id : ids) EXPECT_NE(catalogue.find('"' + id + '"'), std::string::npos) << id;
}

// Format 1 left out the pointer of each Ordered Index entry, and the DSIZE of documents.cards has no room for them. It
// also said that a file of more.cards needed a reorganization, and yet ended with return code 0.
// Both formats sized the growth of orders.cards as if it were loaded, but keys that come later split the leaves.
const Strings orders_warnings{"MSZ404W@8", "MSZ422W@19"};
const Format format_1{
    "format-1",
    8,
    9,
    187,
    {{"orders.cards", orders_warnings}, {"documents.cards", {"MSZ404W@7"}}, {"more.cards", {"MSZ825W@4"}}}};
// Format 2 gave procedures.cards a PDSIZE that Model 204 refuses, and created the file of protected.cards locked.
const Format format_2{"format-2",
                      12,
                      12,
                      242,
                      {{"orders.cards", orders_warnings},
                       {"procedures.cards", {"MSZ228W@3"}},
                       {"protected.cards", {"MSZ229W@2", "MSZ229W@2", "MSZ820W@7", "MSZ820W@7", "MSZ825W@7"}}}};

INSTANTIATE_TEST_SUITE_P(Formats, Release, ::testing::Values(format_1, format_2));

TEST(ReleasedComparison, KeepsEveryJsonKey) {
  const Files files = files_in("tests/released/format-2");
  std::set<std::string> then;
  std::set<std::string> now;
  add_keys(Json::parse(files.at("compared.json")), "", then);
  add_keys(run_program({"--compare", "people.deck", "orders.deck", "--json", "json"}, files).json, "", now);
  EXPECT_THAT(now, ::testing::IsSupersetOf(then));
}

}  // namespace
}  // namespace m204::test
