#include "utility/status/listing/snapshot.hpp"

#include "cards/messages/catalogue/status.hpp"

namespace m204::status {
namespace {

// `part` is at most `whole` + `slack`. A page number counts from 0, so it is at most a size less 1.
struct Limit {
  Figure part;
  Figure whole;
  Count slack = 0;
};

const std::vector<Limit>& limits() {
  using C = Counter;
  using P = Parameter;
  static const std::vector<Limit> all{{C::bhighpg, P::bsize, -1}, {C::bqlen, P::bsize},      {C::bqlen, C::bhighpg, 1},
                                      {C::dpgsused, P::dsize},    {C::oinodes, P::dsize},    {C::epgsused, P::esize},
                                      {C::xhighpg, P::xsize, -1}, {C::xqlen, C::xhighpg, 1}, {C::slots_used, C::slots},
                                      {C::mstrdel, C::mstradd},   {C::extndel, C::extnadd}};
  return all;
}

}  // namespace

bool check_counters(const Snapshot& snapshot, const std::string& file, cards::Messages& messages) {
  for (const auto& [part, whole, slack] : limits()) {
    const std::optional<Count> value = snapshot[part];
    const std::optional<Count> most = snapshot[whole];
    // No source says whether MSTRDEL counts the records of a sorted file's overflow areas. A table that the file lacks
    // may have a high page of 0.
    const Count overflow =
        part == Counter::mstrdel ? snapshot[Counter::ovfladd].value_or(0) + snapshot[Counter::eovfladd].value_or(0) : 0;
    if (!value || !most || *value <= std::max<Count>(0, *most + slack + overflow)) continue;
    messages.add(
        msg::impossible_counters(snapshot.card, file, snapshot.listing, part.name(), *value, whole.name(), *most));
    return false;
  }
  return true;
}

}  // namespace m204::status
