#include "devices/volume_pool.hpp"
#include "tests/support/harness.hpp"

namespace m204::test {
namespace {

const devices::Device& device_named(const char* name) { return *devices::find_model(name).value().device; }

TEST(Device, FormulasGiveTheVendorsTable) {
  const std::map<std::string, std::pair<Count, Count>> table{{"3330", {2, 19}}, {"3340", {1, 12}}, {"3350", {3, 30}},
                                                             {"3375", {5, 12}}, {"3380", {7, 15}}, {"3390", {8, 15}},
                                                             {"6421", {4, 20}}};
  for (const auto& [name, figures] : table) {
    EXPECT_EQ(device_named(name.c_str()).pages_per_track(), figures.first) << name;
    EXPECT_EQ(device_named(name.c_str()).heads, figures.second) << name;
  }
  EXPECT_EQ(devices::space_for({1275}, device_named("3380")).count, 183);
  EXPECT_EQ(devices::space_for({1275}, device_named("3370")).count, 1275 * 13);
}

TEST(Device, FormulasGiveIbmsLargestBlocks) {
  const std::map<std::string, Count> table{{"2314", 7294},  {"3330", 13030}, {"3340", 8368},  {"3350", 19069},
                                           {"3375", 35616}, {"3380", 47476}, {"3390", 56664}, {"9345", 46456}};
  for (const auto& [name, bytes] : table) EXPECT_EQ(device_named(name.c_str()).largest_block().count, bytes) << name;
}

TEST(Device, WithoutAModelIsTheLargestStandardOne) {
  EXPECT_EQ(devices::find_model("3390").value().name(), "3390-54");
  EXPECT_EQ(devices::find_model("3380").value().name(), "3380-K");
  EXPECT_EQ(devices::find_model("0671").value().capacity().value().count, 624456);
  EXPECT_FALSE(devices::find_model("3390-4"));
}

TEST(VolumePool, StartsCylindersOnABoundaryAndCountsTheShortfall) {
  const devices::Model model = devices::find_model("3390").value();
  devices::VolumePool pool({{"V", model, {20}, {60}}}, {model});
  // Tracks 20 to 79 hold the whole cylinders 30-44, 45-59 and 60-74: 360 pages.
  const devices::Placement placement =
      pool.place({400, [](const devices::Device& device) { return devices::page_grain(device, true); }});
  ASSERT_EQ(placement.extents.size(), 1U);
  EXPECT_EQ(placement.extents[0].start.count, 30);
  EXPECT_EQ(placement.extents[0].size.count, 45);
  EXPECT_EQ(placement.shortfall, 40);
}

}  // namespace
}  // namespace m204::test
