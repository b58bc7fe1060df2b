#include "jobs/plan/plan.hpp"

#include <set>

#include "cards/base/prose.hpp"
#include "cards/messages/catalogue/allocation.hpp"
#include "cards/messages/catalogue/design.hpp"
#include "cards/messages/catalogue/reading.hpp"
#include "cards/messages/catalogue/workarea.hpp"
#include "cards/statements/commands.hpp"
#include "jobs/plan/given_space.hpp"
#include "jobs/plan/live_data_sets.hpp"
#include "jobs/plan/namer.hpp"

namespace m204::jobs {
namespace {

using cards::Refusal;
using Kind = Demand::Kind;

devices::PoolRules pool_rules(const Target& target) {
  devices::PoolRules rules{target.model};
  if (target.design.options.large && target.system == System::zos)
    rules.largest_data_set = devices::large_data_set_tracks;
  if (target.system == System::hercules) rules.most_data_sets = dasdload_capacity;
  if (design::needs_volumes(target.system)) {
    rules.new_serial = [is_vse = target.system == System::vse](std::size_t index) {
      return is_vse && index < 9 ? fmt::format("SYSWK{}", index + 1)
             : index < 99        ? fmt::format("M204{:02}", index + 1)
                                 : fmt::format("M{:05}", index + 1);
    };
  }
  return rules;
}

std::vector<devices::Volume> volumes_of(const std::vector<Disk>& disks) {
  std::vector<devices::Volume> volumes;
  volumes.reserve(disks.size());
  for (const Disk& disk : disks) volumes.push_back(disk.volume);
  return volumes;
}

void check_ccatemp(const Demand& demand, std::size_t data_sets, cards::Messages& messages) {
  constexpr Count most_pages = 16777215;
  constexpr std::size_t most_data_sets = 11;
  if (demand.items > most_pages)
    throw Refusal(msg::ccatemp_too_large(demand.place, demand.items, "pages", most_pages, "Lower PAGES"));
  if (data_sets > most_data_sets)
    throw Refusal(msg::ccatemp_too_large(demand.place, data_sets, "data sets", most_data_sets,
                                         "Lower PAGES, or give OPTION DSNTYPE=LARGE or a larger device"));
  if (data_sets > 1) messages.add(msg::ccatemp_divided(demand.place, data_sets));
}

// For the systems whose jobs run the commands.
void check_commands(const design::File& file, const design::FileCommands& commands, cards::Messages& messages) {
  if (std::any_of(commands.before_load.begin(), commands.before_load.end(), cards::starts_like_job_control))
    messages.add(msg::unsafe_card(file.place, file.name));
  const design::Names& others = file.other_commands;
  if (others.empty() || file.is_later_member) return;
  cards::Words names;
  for (const auto& command : others) names.emplace_back(command.value);
  messages.add(msg::commands_left_out(others.front().place, cards::listed(names, " and "),
                                      file.group_name.empty() ? file.name : file.group_name));
}

class Planner {
 public:
  Planner(const Target& target, const std::vector<Demand>& demands, cards::Messages& messages)
      : target_(target),
        demands_(demands),
        messages_(messages),
        errors_before_(messages.errors()),
        plan_{{target.system, site_of(target, messages), disks_of(target, messages), {}}, target.model, {}},
        pool_(volumes_of(plan_.order.disks), pool_rules(target)),
        namer_(target, messages) {}

  Plan plan() {
    for (const Demand& demand : demands_) messages_.about(demand.name, [&] { check_demand(demand); });
    choose_what_to_allocate();
    for (const auto& [name, placing] : target_.design.placings) check_known(placing.file);
    for (const Demand& demand : demands_) {
      const auto placing = demand.file == nullptr || demand.file->group_files.empty()
                               ? target_.design.placings.end()
                               : target_.design.placings.find(demand.file->group_name);
      if (placing != target_.design.placings.end())
        messages_.add(
            msg::unused_operand(placing->second.file.place, "this card",
                                "it gives names, and each member, such as " + demand.name + ", needs its own"));
    }
    // A fault in the volumes or the names would only cause further errors here.
    const bool can_place = messages_.errors() == errors_before_;
    for (const Demand& demand : demands_) {
      const std::size_t files_before = plan_.order.files.size();
      messages_.about(demand.name, [&] {
        if (can_place && demand.items > 0 && !demand.is_in_memory() && is_chosen(demand))
          messages_.attempt([&] { allocate(demand); });
      });
      plan_.orders.push_back(plan_.order.files.size() > files_before ? std::optional(files_before) : std::nullopt);
    }
    finish_disks();
    const LiveDataSets live(target_, demands_);
    for (std::size_t index = 0; index < demands_.size(); ++index) {
      if (const FileOrder* order = plan_.order_for(index))
        messages_.about(order->name, [&] { live.check_clear(demands_[index], *order, plan_.order.disks, messages_); });
    }
    return std::move(plan_);
  }

 private:
  void check_demand(const Demand& demand) {
    namer_.reserve(demand);
    known_names_.insert(demand.name);
    if (demand.file != nullptr && !demand.file->group_name.empty()) known_names_.insert(demand.file->group_name);
    for (const auto& ddname : demand.given_ddnames()) known_names_.insert(ddname.value);
    if (demand.is_in_memory()) {
      check_memory(target_, demand, messages_);
    } else if (demand.kind != Kind::servers && !(demand.replaces_live_file() && target_.job.is_vse)) {
      check_given_space(target_, demand, messages_);
    }
  }

  void check_known(const cards::Located<std::string>& name) {
    if (known_names_.count(name.value) != 0 || target_.design.has_unread_statements) return;
    const bool is_live = !target_.design.status_cards.empty() && target_.design.placings.count(name.value) != 0;
    if (is_live) return;
    const std::string hint = messages_.errors() < 50
                                 ? cards::suggestion(name.value, cards::Words(known_names_.begin(), known_names_.end()))
                                 : "";
    messages_.add(msg::undefined(name.place, "file", cards::excerpt(name.value), hint));
  }

  void choose_what_to_allocate() {
    const cards::Place step = target_.job.allocate_step;
    plan_.checked_vse_job = static_cast<bool>(step);
    std::optional<design::Names> names = target_.design.to_allocate;
    if (step && !names) names = design::Names{{"NEWFILE", step}};
    if (!names) return;
    chosen_.emplace();
    for (const auto& name : *names) {
      chosen_->insert(name.value);
      const GivenDataSet* label = target_.job.find(name.value);
      if (!step) {
        check_known(name);
      } else if (label == nullptr || label->extents.empty()) {
        messages_.add(msg::no_label(name.place, cards::excerpt(name.value)));
      } else if (known_names_.count(name.value) == 0) {
        const GivenExtent& extent = label->extents.front();
        const devices::Device& device = *model_of(target_, extent).device;
        messages_.add(msg::space_unchecked(
            name.place, name.value,
            cards::prose("it holds {:page} on a {}, but no CREATE FILE or ESTIMATE FILE (PAGES=n) gives the need",
                         devices::pages_in({extent.size}, device).count, device.name)));
      }
    }
  }

  bool is_chosen(const Demand& demand) {
    const design::Names ddnames = demand.given_ddnames();
    const auto is_named = [&](const auto& ddname) { return chosen_->count(ddname.value) != 0; };
    const bool is_of_chosen_group = chosen_ && demand.file != nullptr && chosen_->count(demand.file->group_name) != 0;
    if (!chosen_ || is_of_chosen_group || demand.kind == Kind::addition ||
        std::any_of(ddnames.begin(), ddnames.end(), is_named))
      return true;
    messages_.add(msg::not_allocated(demand.place, demand.name));
    return false;
  }

  [[nodiscard]] devices::Request request_for(const Demand& demand) const {
    devices::Request request{demand.items, demand.server_grain, 1};
    if (!request.grain)
      request.grain = [whole = target_.design.options.cylinders](const devices::Device& device) {
        return devices::page_grain(device, whole);
      };
    if (demand.kind == Kind::database) request.smallest_first = design::control_table_pages;
    for (const auto& ddname : demand.given_ddnames()) {
      const GivenDataSet* given = target_.job.find(ddname.value);
      if (given == nullptr) break;
      request.models.push_back(target_.model_for(ddname.value));
      request.may_be_large |= target_.system == System::zos && given->placement.keyword("DSNTYPE") == "LARGE";
    }
    const design::Placing* placing = namer_.placing_of(demand);
    if (placing == nullptr) return request;
    request.parts = std::max(design::value_or(placing->data_sets, 1), static_cast<Count>(placing->volumes.size()));
    const std::vector<devices::Volume>& volumes = pool_.volumes();
    for (const auto& [serial, place] : placing->volumes) {
      const auto found = std::find_if(volumes.begin(), volumes.end(), [wanted = serial](const devices::Volume& volume) {
        return volume.serial == wanted;
      });
      if (found == volumes.end() || target_.design.volumes.empty())
        throw Refusal(msg::undefined(place, "volume", cards::excerpt(serial), " A VOLUME card does that."));
      request.volumes.push_back(static_cast<std::size_t>(found - volumes.begin()));
    }
    return request;
  }

  // Spreads the file evenly over the data sets that the deck names. If filling the volumes in order already takes that
  // many, as it does for a completed deck, the file is left so.
  void make_named_parts(const Demand& demand, devices::Request& request) const {
    const std::size_t named = namer_.data_sets_named(demand);
    if (static_cast<Count>(named) <= request.parts) return;
    if (devices::VolumePool(pool_).place(request).extents.size() < named) request.parts = static_cast<Count>(named);
  }

  std::vector<devices::Extent> place_in_pool(const Demand& demand) {
    devices::Request request = request_for(demand);
    const devices::Device& device = *(pool_.volumes().empty() ? target_.model : pool_.volumes().back().model).device;
    const devices::Grain grain = request.grain(device);
    if (grain.items == 0) throw Refusal(msg::server_past_cylinder(demand.place, demand.least_items, device.name));
    make_named_parts(demand, request);
    const devices::Placement placement = pool_.place(request);
    if (placement.extents.size() > devices::most_data_sets_per_file)
      throw Refusal(msg::too_many_data_sets(demand.place, demand.name, devices::most_data_sets_per_file));
    if (placement.shortfall > 0 || static_cast<Count>(placement.extents.size()) < request.parts) {
      const Count short_by =
          std::max(placement.shortfall, request.parts - static_cast<Count>(placement.extents.size()));
      throw Refusal(msg::out_of_room(
          demand.place, cards::prose("{} {}", short_by, demand.kind == Kind::servers ? "servers" : "pages"),
          demand.name, cards::prose("{} {} of a {}", grain.space_for(short_by).count, device.unit_name(), device.name),
          request.volumes.empty() ? ", or raise SIZE" : " and list it in VOLUMES"));
    }
    mention_large_format(demand, placement.extents);
    return placement.extents;
  }

  void mention_large_format(const Demand& demand, const std::vector<devices::Extent>& extents) {
    if (target_.system != System::zos || target_.design.options.large || demand.kind == Kind::servers ||
        !pool_.volumes().empty())
      return;
    devices::Request request = request_for(demand);
    request.may_be_large = true;
    make_named_parts(demand, request);
    const std::size_t fewer = devices::VolumePool(pool_).place(request).extents.size();
    if (fewer < extents.size()) messages_.add(msg::large_would_save(demand.place, demand.name, extents.size(), fewer));
  }

  // A z/VSE job that is given as input keeps its own extents.
  std::vector<std::vector<devices::Extent>> keep_given_extents(const Demand& demand) {
    std::vector<std::vector<devices::Extent>> extents;
    if (target_.system != System::vse || !target_.design.volumes.empty() || demand.kind == Kind::servers ||
        is_already_in_use(target_, demand))
      return extents;
    for (const std::vector<GivenExtent>& of_one_label : sufficient_extents(target_, demand)) {
      extents.emplace_back();
      for (const GivenExtent& given : of_one_label) {
        const devices::Model model = model_of(target_, given);
        target_.check_serial({given.serial, given.place}, messages_);
        extents.back().push_back({own_disks_.size(),
                                  model,
                                  {given.start},
                                  {given.size},
                                  devices::pages_in({given.size}, *model.device).count});
        own_disks_.push_back({given.serial, model, {given.start}, {given.size}, {given.size}, 1});
        enlarged_[given.place.card] = given.size;
      }
    }
    if (!extents.empty()) files_on_own_disks_.push_back(plan_.order.files.size());
    return extents;
  }

  void allocate(const Demand& demand) {
    const std::vector<std::vector<devices::Extent>> kept = keep_given_extents(demand);
    std::vector<devices::Extent> extents;
    extents.reserve(kept.size());
    for (const std::vector<devices::Extent>& of_one_label : kept) extents.push_back(of_one_label.front());
    if (extents.empty()) extents = place_in_pool(demand);
    if (demand.name == "CCATEMP") check_ccatemp(demand, extents.size(), messages_);
    FileOrder order{demand.name, namer_.name(demand, extents)};
    std::vector<std::string> ddnames;
    for (DataSet& data_set : order.data_sets) {
      if (!kept.empty()) data_set.further_extents.assign(kept[ddnames.size()].begin() + 1, kept[ddnames.size()].end());
      data_set.keeps_given_extents = !kept.empty();
      const bool is_given = target_.job.find(data_set.ddname) != nullptr;
      data_set.placement =
          placement_of(target_, is_given ? data_set.ddname : order.data_sets.front().ddname, data_set.extent, is_given);
      plan_.order.site.site_dds.erase(data_set.ddname);
      ddnames.push_back(data_set.ddname);
      const bool is_far = !data_set.extent.model.device->is_fba() &&
                          devices::basic_data_set_tracks < data_set.extent.start + data_set.extent.size;
      if (target_.system == System::vse && is_far) messages_.add(msg::beyond_old_vse(demand.place, data_set.ddname));
    }
    if (demand.kind == Kind::addition)
      order.note = fmt::format("FOR INCREASE DATASETS OF {}. CHECK THAT THE FILE HAS NO DATA SET OF THIS NAME YET.",
                               demand.name);
    if (demand.kind == Kind::database) {
      order.replaces_live_file = demand.replaces_live_file();
      if (order.replaces_live_file)
        order.note = fmt::format(
            "A NEW DATA SET FOR {0}; THE OLD ONE IS NOT TOUCHED. YOUR OWN UNLOAD OF THE OLD {0} GOES BEFORE THIS, AND "
            "YOUR OWN LOAD AFTER THE NEW ONE IS CREATED.",
            demand.name);
      order.commands = design::creation_commands(*demand.file, *demand.parameters, ddnames);
      if (!design::needs_volumes(target_.system)) check_commands(*demand.file, order.commands, messages_);
      // The members of a split file have no CREATE but the job's.
      if (ddnames.size() > demand.given_ddnames().size() && demand.file->group_name.empty())
        messages_.add(msg::file_split(demand.place, demand.name, cards::joined(ddnames, ", ")));
    }
    plan_.order.files.push_back(std::move(order));
  }

  void check_job_extents() {
    std::vector<GivenExtent> extents;
    for (const auto& [ddname, data_set] : target_.job.data_sets) {
      for (GivenExtent extent : data_set.extents) {
        if (const auto size = enlarged_.find(extent.place.card); size != enlarged_.end()) extent.size = size->second;
        const devices::Model model = model_of(target_, extent);
        const Count end = extent.start + extent.size;
        if (model.capacity() && end > model.capacity()->count) {
          messages_.add(msg::stretch_past_volume(extent.place, cards::prose("{} {}", end, model.device->unit_name()),
                                                 model.name(), model.capacity()->count));
        }
        extents.push_back(std::move(extent));
      }
    }
    check_overlaps(std::move(extents), target_.deck, messages_);
  }

  void finish_disks() {
    std::vector<Disk>& disks = plan_.order.disks;
    const std::vector<devices::Volume>& volumes = pool_.volumes();
    for (std::size_t index = 0; index < volumes.size(); ++index) {
      if (index == disks.size()) disks.push_back(default_disk(volumes[index], index));
      disks[index].volume = volumes[index];
    }
    const cards::Place place = target_.design.options.system ? target_.design.options.system->place : cards::Place();
    if (target_.design.volumes.empty() && !disks.empty() && target_.system != System::hercules) {
      const Disk& first = disks.front();
      const std::string where =
          target_.system == System::vm
              ? "that the files go on minidisk " + first.address
              : cards::prose("that {} is free from {} {} to its end", first.volume.serial,
                             first.volume.model.device->is_fba() ? "block" : "track", first.volume.start.count);
      messages_.add(msg::volume_assumed(place, where));
    }
    const auto used = std::count_if(volumes.begin(), volumes.end(),
                                    [](const devices::Volume& volume) { return volume.data_sets > 0; });
    if (target_.system == System::hercules && used > 1) messages_.add(msg::several_control_files(place, used));

    for (const std::size_t file : files_on_own_disks_) {
      for (DataSet& data_set : plan_.order.files[file].data_sets) {
        *data_set.extent.volume += disks.size();
        for (devices::Extent& extent : data_set.further_extents) *extent.volume += disks.size();
      }
    }
    for (const devices::Volume& volume : own_disks_) disks.push_back(default_disk(volume, disks.size()));
    check_job_extents();
  }

  const Target& target_;
  const std::vector<Demand>& demands_;
  cards::Messages& messages_;
  std::size_t errors_before_;
  Plan plan_;
  devices::VolumePool pool_;
  Namer namer_;
  std::set<std::string> known_names_;
  std::optional<std::set<std::string>> chosen_;
  std::vector<devices::Volume> own_disks_;
  std::vector<std::size_t> files_on_own_disks_;
  std::map<std::size_t, Count> enlarged_;  // The size that the punched job gives the EXTENT on each card.
};

}  // namespace

Plan plan_allocation(const cards::Deck& deck, const design::Design& design, std::vector<Demand> demands,
                     const codepage::Encoding& output, cards::Messages& messages) {
  const Target target = target_of(deck, design, output, messages);
  for (Demand& demand : demands) {
    // z/VSE allows only seven characters.
    if (demand.kind == Kind::servers && target.system == System::vse) demand.name = "CCASRVR";
  }
  return Planner(target, demands, messages).plan();
}

}  // namespace m204::jobs
