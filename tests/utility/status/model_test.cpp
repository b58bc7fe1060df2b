// The series and the model, called directly.
#include "utility/status/forecast/model.hpp"

#include "tests/support/histories.hpp"
#include "tests/utility/status/listings.hpp"

namespace m204::test {
namespace {

using m204::status::Observation;
using Observations = std::vector<Observation>;

// A month apart, ending on day 0.
Observations monthly(const std::vector<double>& values) {
  Observations observations;
  for (const double value : values)
    observations.push_back(
        {30 * static_cast<Count>(observations.size() + 1) - 30 * static_cast<Count>(values.size()), value});
  return observations;
}

std::vector<double> values_in(const m204::status::Series& series) {
  std::vector<double> values;
  for (const m204::status::Point& point : series) values.push_back(point.value);
  return values;
}

TEST(Series, LeavesOutAPurgeAndKeepsASmallFall) {
  const m204::status::Growth growth = m204::status::growth_of(monthly({900, 1000, 600, 700, 690}));
  EXPECT_THAT(values_in(growth.between_purges), ElementsAre(500, 600, 700, 690));
  EXPECT_EQ(growth.between_purges.front().day, -90);
  EXPECT_THAT(growth.peaks, IsEmpty());
}

TEST(Series, ScalesTheGrowthBeforeAReorganization) {
  const Observations observations{{-90, 1000, 0, 4}, {-60, 1200, 0, 4}, {-30, 700, 1, 2}, {0, 800, 1, 2}};
  EXPECT_THAT(values_in(m204::status::growth_of(observations).between_purges), ElementsAre(600, 700, 800));
}

TEST(Series, FollowsThePeaksOfARoutineUntilItLapses) {
  EXPECT_THAT(values_in(m204::status::growth_of(monthly({800, 900, 810, 910, 820})).peaks),
              ElementsAre(900, 900, 910, 910));
  EXPECT_THAT(m204::status::growth_of(monthly({800, 900, 810, 910, 820, 920, 1020, 1120, 1220})).peaks, IsEmpty());
}

TEST(Model, SteadyGrowthHasTheBoundOfItsFormula) {
  const m204::status::Forecast forecast = m204::status::forecast_of(monthly({1000, 1300, 1600, 1900})).value();
  EXPECT_DOUBLE_EQ(forecast.expected(90), 2800);
  EXPECT_DOUBLE_EQ(forecast.upper(90), 1900 + 900 * (1 + 0.05 + 0.2));
  EXPECT_EQ(m204::status::day_reaching(forecast.expected, 2805), 91);
  EXPECT_FALSE(m204::status::forecast_of(monthly({1000})));
}

TEST(Model, QuarterlyLoadsAreAveragedAndTheNextIsAllowedFor) {
  const m204::status::Forecast forecast =
      m204::status::forecast_of(monthly({0, 900, 900, 900, 1800, 1800, 1800, 2700, 2700, 2700, 3600, 3600, 3600}))
          .value();
  EXPECT_DOUBLE_EQ(forecast.expected(360), 7200);
  EXPECT_GE(forecast.upper(1), 3600 + 600);
}

// Seeded histories of every kind, in Table B or D, with so many pages free.
class Property : public ::testing::TestWithParam<int> {
 protected:
  [[nodiscard]] Outcome run(char table, Count free_pages, Count age = 0) const {
    std::map<Count, std::string> listings;
    const Count size =
        *std::max_element(history_.pages.begin(), history_.pages.begin() + days_.back() + 1) + free_pages;
    for (const Count day : days_) {
      const Count used = history_.pages[static_cast<std::size_t>(day)];
      listings[day] = view(values_of(table == 'B' ? Counts{{"FILEORG", 0x24},
                                                           {"BRECPPG", 1},
                                                           {"BSIZE", size},
                                                           {"BHIGHPG", size - 1},
                                                           {"BQLEN", size - used},
                                                           {"MSTRADD", 0},
                                                           {"MSTRDEL", 0},
                                                           {"EXTNADD", 0}}
                                                  : Counts{{"DSIZE", size}, {"DPGSRES", 0}, {"DPGSUSED", used}}));
    }
    return listed_on(listings,
                     fmt::format("OPTION FULL=100 TODAY={}\n",
                                 design::date_text(design::day_of("2027-01-01").value_or(0) + days_.back() + age)));
  }
  [[nodiscard]] Count some_room() const { return history_.pages.front() / 3; }

 private:
  Random random_{static_cast<std::uint64_t>(GetParam())};
  std::vector<Count> days_ = listing_days(GetParam() % 3 == 0 ? Schedule::irregular : Schedule::monthly, random_);
  TableHistory history_ = history_of(static_cast<Growth>(GetParam() % 10), days_.back(), random_);
};

TEST_P(Property, TheSameSeriesGivesTheSameForecastInAnyTable) {
  const Json in_b = status(run('B', some_room())).at("B");
  const Json in_d = status(run('D', some_room())).at("D");
  for (const char* key : {"full_on", "earliest_full_on", "pages_per_day", "at_risk"})
    EXPECT_EQ(in_b.at(key), in_d.at(key)) << key;
}

TEST_P(Property, AWarningNeverGoesAwayAsTheListingAges) {
  int code = 0;
  for (const Count age : {0, 20, 35, 36, 60, 90, 91, 400}) {
    const int now = run('D', some_room(), age).code;
    EXPECT_LE(std::exchange(code, now), now) << age;
  }
  EXPECT_EQ(code, 4);
}

TEST_P(Property, LessRoomNeverGivesALaterDate) {
  std::map<std::string, std::string> later{{"full_on", "9999"}, {"earliest_full_on", "9999"}};
  for (Count room = 4 * some_room(); room > 10; room /= 3) {
    const Json table = status(run('D', room)).at("D");
    for (auto& [key, date] : later) {
      const std::string now = table.at(key).is_null() ? "9999" : table.at(key).get<std::string>();
      EXPECT_GE(std::exchange(date, now), now);
    }
    EXPECT_LE(later["earliest_full_on"], later["full_on"]);
  }
}

TEST_P(Property, TheDateAgreesWithTheRateBesideIt) {
  const Json table = status(run('D', some_room())).at("D");
  const double free_pages = table.at("pages").get<double>() - table.at("pages_used").get<double>();
  if (table.at("days_left").is_null()) {
    EXPECT_LT(table.at("pages_per_day").is_null() ? 0 : table.at("pages_per_day").get<double>() * 36525, free_pages);
  } else {
    const double days = table.at("days_left");
    EXPECT_NEAR(free_pages / table.at("pages_per_day").get<double>(), days, 1 + days / 100);
  }
}

INSTANTIATE_TEST_SUITE_P(Seeds, Property, ::testing::Range(0, 20));

TEST(Model, ATableHasOnePercentageWhereverItAppears) {
  const Outcome outcome = run_deck("STATUS FILE F (PATH=a)\n", {"--csv", "csv"}, {{"a", view({{"DPGSUSED", "466"}})}});
  EXPECT_EQ(status(outcome).at("D").at("percent_used"), 93.2);
  EXPECT_THAT(outcome.text_of("MSZ820W"), HasSubstr("is 93.2% full"));
  EXPECT_THAT(outcome.files.at("csv"), HasSubstr("F,D,500,466,93.2,"));
  EXPECT_THAT(outcome.report(),
              ::testing::AllOf(::testing::ContainsRegex("Nearly full +D +93.2%"), Not(HasSubstr("97.1"))));
}

}  // namespace
}  // namespace m204::test
