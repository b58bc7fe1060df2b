#include "jobs/plan/target.hpp"

#include "cards/base/prose.hpp"
#include "cards/messages/catalogue/allocation.hpp"
#include "cards/messages/catalogue/design.hpp"

namespace m204::jobs {

namespace {

// No source says what the patched MVS 3.8j systems can address, so a track number is kept to a signed halfword.
constexpr Count most_mvs_tracks = 32767;

// The one that the deck's own job puts its first file on, if it says.
devices::Model device_for(const DeckJob& job, const design::Design& design, System system) {
  for (const design::File& file : design.files) {
    const GivenDataSet* given = job.find(file.ddnames.empty() ? file.name : file.ddnames.front().value);
    if (given != nullptr && given->space && given->space->device && design::supports(system, *given->space->device))
      return *given->space->device;
  }
  return *devices::find_model(design::default_device(system));
}

devices::Model within_reach(devices::Model model, System system) {
  if (system != System::mvs || model.named || model.device->is_fba()) return model;
  for (const devices::ModelSize& size : model.device->models) {
    if (size.standard && size.capacity > 0 && size.capacity * model.device->heads <= most_mvs_tracks) model.size = size;
  }
  return model;
}

}  // namespace

devices::Model Target::model_for(const std::string& ddname) const {
  const GivenDataSet* given = job.find(ddname);
  if (design.options.device || job.is_vse || given == nullptr || !given->placement.keyword("UNIT")) return model;
  const std::optional<devices::Model> own = given->device();
  return within_reach(
      own && design::supports(system, *own) ? *own : *devices::find_model(design::default_device(system)), system);
}

bool Target::check_name(bool valid, const cards::Located<std::string>& name, std::string_view what,
                        std::string_view rule, cards::Messages& messages) const {
  if (!valid) {
    messages.add(msg::bad_name(
        name.place, cards::quoted(cards::excerpt(name.value)), what,
        cards::prose("use {}. It may have letters, digits and the signs {}", rule, names.national_characters())));
  }
  return valid;
}

bool Target::check_dsname(const cards::Located<std::string>& name, cards::Messages& messages) const {
  return check_name(names.is_dsname(name.value), name, "data set name",
                    "at most 44 characters, with a point between qualifiers of 1 to 8 that do not start with a digit",
                    messages);
}

bool Target::check_serial(const cards::Located<std::string>& name, cards::Messages& messages) const {
  return check_name(names.is_serial(name.value), name, "volume serial", "1 to 6 characters", messages);
}

void Target::check_device(const devices::Model& device, cards::Place place, cards::Messages& messages) const {
  const std::string_view name = device.device->name;
  if (!design::supports(system, device)) {
    const std::string_view remedy =
        device.device->is_fba() ? "FBA devices are only for VSE and VM, so choose a CKD device, such as 3390 or 3350"
                                : "choose another device, such as 3350";
    messages.add(msg::unsupported_device(place, design::name_of(system),
                                         device.named ? device.name() : std::string(name), remedy));
  } else if (system == System::mvs && device.named &&
             device.capacity().value_or(devices::large_data_set_tracks).count > devices::basic_data_set_tracks.count) {
    messages.add(msg::unsupported_device(place, design::name_of(system), device.name(),
                                         "it has too many tracks. Choose a 3390-3 at most"));
  } else if (system == System::mvs && device.device->on_mvs == devices::OnMvs::turnkey) {
    messages.add(msg::turnkey_device(place, name));
  }
}

Target target_of(const cards::Deck& deck, const design::Design& design, const codepage::Encoding& output,
                 cards::Messages& messages) {
  codepage::Encoding deck_encoding;
  for (const cards::Source& source : deck.sources) {
    if (source.detection.encoding.is_ebcdic()) deck_encoding = source.detection.encoding;
  }
  DeckJob job = read_deck_job(deck, design, messages);
  const design::System system = design::value_or(design.options.system, job.is_vse ? System::vse : System::zos);
  const devices::Model model =
      within_reach(design::value_or(design.options.device, device_for(job, design, system)), system);
  Target target{deck, design, NameRules(deck_encoding, output), std::move(job), system, model};
  const bool is_used =
      design.volumes.empty() || std::any_of(design.volumes.begin(), design.volumes.end(),
                                            [](const design::VolumeCard& card) { return !card.device; });
  if (design.options.device && is_used) target.check_device(model, design.options.device->place, messages);
  return target;
}

}  // namespace m204::jobs
