// Messages 600 to 699: work areas.
#pragma once

#include "cards/messages/message.hpp"

namespace m204::msg {

using cards::Kind;

inline constexpr Kind<4> work_table_overflow{"MSZ601E",
                                             "Thread {} needs {} to be {}, and Model 204 allows at most {}. Keep fewer "
                                             "compilations, and free the others with IFFLUSH."};
inline constexpr Kind<4> work_table_disputed{"MSZ602W",
                                             "Thread {} needs {} to be {}, and one vendor page allows only {}. Check "
                                             "with UTABLE (SIZE) that your release accepts it."};
inline constexpr Kind<3> margin_trimmed{"MSZ603I",
                                        "Thread {}: {} is held to {}, the most that every release allows. That is "
                                        "enough, but leaves less than the usual margin."};
inline constexpr Kind<5> utable_too_small{"MSZ604W", "{0} is {1}, but thread {2} needs {3}. Raise it to {0}={4:=}."};
inline constexpr Kind<2> server_past_cylinder{
    "MSZ605W",
    "A server of {} bytes does not fit one cylinder of a {}, so CCASERVR is not allocated. Leave out its DD statement, "
    "to keep the servers in memory."};
inline constexpr Kind<2> multiple_cursor_call{"MSZ606W",
                                              "{} is a call for a multiple cursor thread, but {} has CURSOR=SINGLE. It "
                                              "is counted all the same. Correct CURSOR or the call."};
inline constexpr Kind<2> too_many_groups{"MSZ607I",
                                         "Thread {0} opens more groups than NGROUP allows, so it is sized with "
                                         "NGROUP={1:=}. Put that among the parameters on the first line of CCAIN."};

}  // namespace m204::msg
