#include <gtest/gtest.h>

#include "utility/base/append_buffer.hpp"
#include "utility/base/regression.hpp"

namespace m204::test {
namespace {

static_assert(!std::is_copy_constructible_v<AppendBuffer<int>> && !std::is_copy_assignable_v<AppendBuffer<int>>);

TEST(AppendBuffer, KeepsItsItemsWhenItGrowsOrIsMoved) {
  AppendBuffer<int> first;
  for (int item = 0; item < 100; ++item) first.push(item);
  AppendBuffer<int> second(std::move(first));
  second.push(100);
  ASSERT_EQ(second.size(), 101U);
  EXPECT_EQ(second.span().first[99], 99);
  EXPECT_EQ(second.span().first[100], 100);
}

TEST(LinearRegression, JoinedStretchesGiveTheLineThroughAllPoints) {
  // y = 100 + 2x for x from 0 to 39 has a mean of 139, and gains 80 over 40 places.
  LinearRegression early;
  LinearRegression late;
  for (int place = 0; place < 20; ++place) {
    early.add(place, 100 + 2 * place);
    late.add(place, 140 + 2 * place);
  }
  EXPECT_EQ(early.t_squared(), 0);
  early.append(late, 20);
  EXPECT_DOUBLE_EQ(early.rise(40), 80.0 / 139);
  EXPECT_GT(early.t_squared(), critical_t_squared(1));
}

}  // namespace
}  // namespace m204::test
