// Messages 600 to 699: work areas.
#pragma once

#include "cards/messages/message.hpp"

namespace m204::msg {

using cards::Kind;

inline constexpr Kind<4> work_table_overflow{
    "MSZ601E",
    "thread {} needs {}={}, above the maximum of {}; keep fewer compilations, and free the others with IFFLUSH"};
inline constexpr Kind<4> work_table_disputed{"MSZ602W",
                                             "thread {} takes {}={}, and one vendor page gives the maximum as {}; "
                                             "check with UTABLE (SIZE) that your release allows it"};
inline constexpr Kind<3> margin_trimmed{
    "MSZ603I", "thread {}: {} is held to {}, the most that is sure to be allowed, which leaves less than the margin"};
inline constexpr Kind<5> utable_too_small{"MSZ604W", "{} is {}, but thread {} needs {}; raise it to {}"};
inline constexpr Kind<2> server_past_cylinder{"MSZ605W",
                                              "a server of {} bytes is more than one cylinder of a {}, so CCASERVR is "
                                              "not allocated; leave out its DD to keep servers in memory"};
inline constexpr Kind<2> multiple_cursor_call{
    "MSZ606W", "{} is for a multiple cursor thread, and {} is CURSOR=SINGLE; it is counted all the same"};
inline constexpr Kind<2> too_many_groups{"MSZ607I",
                                         "thread {} opens more groups than NGROUP allows, so NGROUP is taken as {}"};

}  // namespace m204::msg
