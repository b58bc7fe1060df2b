// What users stored with a release, or scripted against it, still works.
#include <filesystem>
#include <set>

#include "tests/support/harness.hpp"

namespace m204::test {
namespace {

namespace fs = std::filesystem;

// By their paths within `folder`.
Files files_in(const std::string& folder) {
  const fs::path root = fs::path(M204SIZE_SOURCE_DIR) / folder;
  Files files;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(root)) {
    const fs::path name = entry.path().lexically_relative(root);
    if (entry.is_regular_file()) files[name] = source_file(folder / name);
  }
  return files;
}

const Files& released() {
  static const Files files = files_in("tests/released/format-1");
  return files;
}

// Each as its path and the type of its value. Which parameters have a reason, or a remedy, depends on the results.
void add_keys(const Json& json, const std::string& path, std::set<std::string>& keys) {
  if (!json.is_null()) keys.insert(path + ": " + json.type_name());
  if (!json.is_structured() || path == "/files/reasons" || path == "/files/status/reorganize/parameters") return;
  for (const auto& item : json.items()) add_keys(item.value(), json.is_array() ? path : path + "/" + item.key(), keys);
}

Outcome run_released(const std::string& name) { return run_deck(released().at(name), {}, released()); }

Json stored_json(const fs::path& name) { return Json::parse(released().at(fs::path(name).replace_extension(".json"))); }

Strings released_names(const std::string& extension) {
  Strings names;
  for (const auto& [name, content] : released()) {
    if (fs::path(name).extension() == extension) names.push_back(name);
  }
  return names;
}

TEST(Release, DecksOpenAndKeepEveryJsonKey) {
  std::set<std::string> then;
  std::set<std::string> now;
  ASSERT_EQ(released_names(".deck").size(), 8U);
  for (const std::string& name : released_names(".deck")) {
    const Outcome outcome = run_released(name);
    EXPECT_LE(outcome.code, 4) << name << outcome.errors;
    EXPECT_EQ(outcome.json.at("format"), 1);
    EXPECT_EQ(outcome.json.at("files").size(), stored_json(name).at("files").size()) << name;
    add_keys(stored_json(name), "", then);
    add_keys(outcome.json, "", now);
  }
  EXPECT_THAT(now, ::testing::IsSupersetOf(then));
}

TEST(Release, CompletedDecksOpenWithTheirSizes) {
  ASSERT_EQ(released_names(".cards").size(), 9U);
  for (const std::string& name : released_names(".cards")) {
    const Outcome outcome = run_released(name);
    const Json then = stored_json(name);
    // Format 1 left out the pointer of each Ordered Index entry, and that one's DSIZE has no room for them.
    const bool is_corrected = name == "documents.cards";
    if (is_corrected) {
      EXPECT_THAT(outcome.faults(), ElementsAre("MSZ404W@7"));
    }
    // It also said that a file needed a reorganization, and yet ended with return code 0.
    const bool has_verdict = name == "more.cards";
    if (has_verdict) {
      EXPECT_THAT(outcome.faults(), ElementsAre("MSZ825W@4"));
    }
    ASSERT_LE(outcome.code, is_corrected || has_verdict ? 4 : then.at("return_code").get<int>())
        << name << outcome.errors;
    for (std::size_t index = 0; index < then.at("files").size(); ++index) {
      for (const char* key : {"name", "parameters", "pages"})
        EXPECT_EQ(outcome.file(index).value(key, Json()), then.at("files").at(index).value(key, Json())) << name;
    }
  }
}

TEST(Release, NoOptionHasGone) {
  for (const std::string& option : lines_of(released().at("options")))
    EXPECT_THAT(run_program({option}, {}).errors, Not(HasSubstr("is not an option")));
  EXPECT_THAT(run_program({"--gone"}, {}).errors, HasSubstr("is not an option"));
}

TEST(Release, NoMessageIdHasGone) {
  std::string catalogue;
  for (const auto& [name, content] : files_in("cards/messages/catalogue")) catalogue += content;
  const Strings ids = lines_of(released().at("messages"));
  EXPECT_EQ(ids.size(), 187U);
  for (const std::string& id : ids) EXPECT_NE(catalogue.find('"' + id + '"'), std::string::npos) << id;
}

}  // namespace
}  // namespace m204::test
