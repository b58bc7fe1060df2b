// All that a deck says, as plain values. Nothing here refers to cards but by their places.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "cards/design/file.hpp"
#include "cards/design/system.hpp"
#include "cards/design/thread.hpp"
#include "devices/device.hpp"

namespace m204::design {

enum class Method { fit, worksheet };

struct SizingOptions {
  Method method = Method::fit;
  Ratio headroom = 10;
  Ratio free = 0;
  std::optional<bool> savings;  // Whether to look for them; by default, unless the deck is large.
  Count hash_spill = 16;        // HASHSPIL: the further pages that a record of a hash file may try.
  Count group_header = 8;       // No source gives it: a code, a length and an identifier.
};

// The operands of OPTION that end up in job control.
enum class SiteOption {
  prefix,
  unit,
  data_class,
  storage_class,
  management_class,
  job_name,
  account,
  programmer,
  job_class,
  message_class,
  notify,
  load_library,
  library_volume
};

inline const cards::Choices<SiteOption>& site_options() {
  using S = SiteOption;
  static const cards::Choices<SiteOption> table{{"PREFIX", S::prefix},
                                                {"UNIT", S::unit},
                                                {"DATACLAS", S::data_class},
                                                {"STORCLAS", S::storage_class},
                                                {"MGMTCLAS", S::management_class},
                                                {"JOBNAME", S::job_name},
                                                {"ACCOUNT", S::account},
                                                {"PROGRAMMER", S::programmer},
                                                {"CLASS", S::job_class},
                                                {"MSGCLASS", S::message_class},
                                                {"NOTIFY", S::notify},
                                                {"LOADLIB", S::load_library},
                                                {"LIBVOL", S::library_volume}};
  return table;
}

// The OPTION cards, which hold for the whole deck.
struct Options {
  SizingOptions sizing;
  Thresholds thresholds;
  Given<System> system;
  Given<devices::Model> device;
  bool cylinders = false;
  bool contiguous = false;
  Place large;
  std::map<SiteOption, Located<std::string>> site;
};

struct VolumeCard {
  Located<std::string> serial;
  Given<devices::Model> device;
  Given<Count> start;
  Given<Count> size;
  Given<std::string> address;
  Given<std::string> mode;
};

// The PLACE FILE card.
struct Placing {
  Located<std::string> file;
  Names dsnames;
  Names ddnames;
  Names volumes;
  Given<Count> data_sets;
};

struct Group {
  Located<std::string> name;
  Names files;
};

// A data set that DEFINE DATASET or ALLOCATE names.
struct DefinedDataSet {
  Given<std::string> dsname;
  Given<std::string> unit;
  Given<std::string> volume;
  Given<Count> primary;
  bool cylinders = false;
  bool tracks = false;
  bool is_in_memory = false;
  Given<Count> pages;  // Of one in memory.
};

// All that a deck says.
struct Design {
  Options options;
  std::vector<File> files;
  bool has_unread_statements = false;  // So a name that nothing defines may be a knock-on error.
  std::map<std::string, Group> groups;
  std::vector<VolumeCard> volumes;
  std::map<std::string, Placing> placings;
  std::optional<Names> to_allocate;
  std::map<std::string, DefinedDataSet> data_sets;
  std::vector<Thread> threads;
  ServerEstimate server;
  std::vector<StatusCard> status_cards;
  Names paths;  // Every PATH, even on a card with an error, since no output may replace one.
};

}  // namespace m204::design
