#include <tuple>

#include "cards/base/prose.hpp"
#include "cards/messages/catalogue/allocation.hpp"
#include "cards/messages/catalogue/design.hpp"
#include "cards/messages/catalogue/reading.hpp"
#include "codepage/text.hpp"
#include "jobs/plan/target.hpp"

namespace m204::jobs {
namespace {

devices::Volume volume_of(const Target& target, const design::VolumeCard& card, cards::Messages& messages) {
  const devices::Model model = design::value_or(card.device, target.model);
  if (card.device) target.check_device(model, card.device->place, messages);
  const Count start = design::value_or(card.start, model.first_free().count);
  if (model.device->is_fba() && start < model.first_free().count) {
    throw cards::Refusal(msg::out_of_range(card.start->place, "START on an FBA device", model.first_free().count,
                                           model.capacity()->count, start));
  }
  const std::optional<devices::Units> capacity = model.capacity();
  if (!capacity && !card.size)
    throw cards::Refusal(
        msg::missing_operand(card.serial.place, "a " + model.name() + ", whose size is not known,", "SIZE=tracks"));
  const Count size = card.size ? card.size->value : std::max<Count>(1, capacity->count - start);
  if (capacity && start + size > capacity->count) {
    const cards::Place place = card.size ? card.size->place : card.start->place;
    throw cards::Refusal(msg::stretch_past_volume(place, cards::prose("{} {}", start + size, model.device->unit_name()),
                                                  model.name(), capacity->count));
  }
  devices::Volume volume{card.serial.value, model, {start}, {size}};
  // With the data on track 1, dasdload puts the table of contents after it, and needs room there.
  if (target.system == System::hercules && start == 1)
    volume.size = std::min(volume.size, *capacity - devices::Units{1 + model.device->heads});
  return volume;
}

Disk disk_of(const Target& target, const design::VolumeCard& card, std::size_t index, cards::Messages& messages) {
  target.check_serial(card.serial, messages);
  Disk disk = default_disk(volume_of(target, card, messages), index);
  if (card.address) {
    disk.address = card.address->value;
    if (disk.address.empty() || disk.address.size() > 4 ||
        disk.address.find_first_not_of("0123456789ABCDEF") != std::string::npos) {
      messages.add(msg::bad_name(card.address->place, cards::quoted(cards::excerpt(disk.address)), "minidisk address",
                                 "use 1 to 4 hexadecimal digits"));
    }
  }
  if (card.mode) {
    disk.mode = card.mode->value;
    if (disk.mode.size() != 1 || !codepage::is_letter(disk.mode.front()))
      messages.add(
          msg::bad_name(card.mode->place, cards::quoted(cards::excerpt(disk.mode)), "file mode", "use one letter"));
  }
  return disk;
}

}  // namespace

Disk default_disk(const devices::Volume& volume, std::size_t index) {
  constexpr std::size_t first_address = 0x201;  // As in the vendor's example.
  return {volume, fmt::format("{:X}", first_address + index), "M"};
}

void check_overlaps(std::vector<GivenExtent> extents, const cards::Deck& deck, cards::Messages& messages) {
  std::sort(extents.begin(), extents.end(), [](const GivenExtent& a, const GivenExtent& b) {
    return std::tie(a.serial, a.start, a.place.card) < std::tie(b.serial, b.start, b.place.card);
  });
  const GivenExtent* furthest = nullptr;
  for (const GivenExtent& extent : extents) {
    const Count reach = furthest != nullptr && furthest->serial == extent.serial ? furthest->start + furthest->size : 0;
    if (furthest != nullptr && extent.start < reach) {
      const auto [first, second] =
          std::minmax(extent.place, furthest->place, [](cards::Place a, cards::Place b) { return a.card < b.card; });
      messages.add(msg::overlap(second, deck.card_at(first).line,
                                std::min(reach, extent.start + extent.size) - extent.start, extent.serial));
    }
    if (extent.start + extent.size > reach) furthest = &extent;
  }
}

std::vector<Disk> disks_of(const Target& target, cards::Messages& messages) {
  std::vector<Disk> disks;
  std::vector<GivenExtent> stretches;
  std::map<std::string, std::size_t> first_with_serial;
  for (const design::VolumeCard& card : target.design.volumes) {
    messages.attempt([&] {
      Disk disk = disk_of(target, card, disks.size(), messages);
      // A volume may be given in several stretches, except to dasdload, which builds it once.
      const auto [first, is_new] = first_with_serial.emplace(card.serial.value, disks.size());
      if (!is_new) {
        const Disk& earlier = disks[first->second];
        if (target.system == System::hercules || earlier.volume.model.device != disk.volume.model.device) {
          throw cards::Refusal(msg::created_twice(card.serial.place, "volume " + card.serial.value,
                                                  target.deck.card_at(stretches[first->second].place).line));
        }
        if (!card.address) disk.address = earlier.address;
      }
      stretches.push_back({card.serial.place, card.serial.value, disk.volume.start.count, disk.volume.size.count});
      disks.push_back(std::move(disk));
    });
  }
  check_overlaps(std::move(stretches), target.deck, messages);
  return disks;
}

}  // namespace m204::jobs
