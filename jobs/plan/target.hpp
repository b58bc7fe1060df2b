// The system, site and volumes that a plan is made for, each checked as it is read from the design.
#pragma once

#include "jobs/plan/deck_job.hpp"
#include "jobs/plan/names.hpp"
#include "jobs/work_order.hpp"

namespace m204::jobs {

// The system that the jobs are for, and what the deck says about it.
struct Target {
  const cards::Deck& deck;
  const design::Design& design;
  NameRules names;
  DeckJob job;
  design::System system;
  devices::Model model;

  // Adds an error, and returns false, unless `valid`.
  // The device of the deck's own DD statement, unless an option names one.
  [[nodiscard]] devices::Model model_for(const std::string& ddname) const;
  bool check_name(bool valid, const cards::Located<std::string>& name, std::string_view what, std::string_view rule,
                  cards::Messages& messages) const;
  bool check_dsname(const cards::Located<std::string>& name, cards::Messages& messages) const;
  bool check_serial(const cards::Located<std::string>& name, cards::Messages& messages) const;
  void check_device(const devices::Model& device, cards::Place place, cards::Messages& messages) const;
};

Target target_of(const cards::Deck& deck, const design::Design& design, const codepage::Encoding& output,
                 cards::Messages& messages);

// The job card, libraries and classes.
Site site_of(const Target& target, cards::Messages& messages);
// The libraries, CCASTAT, CCAGRP and a few settings of the deck's own step. One message names what is left out.
void copy_from_site_step(const Target& target, Site& site, cards::Messages& messages);
// The UNIT, VOL and classes that the deck's job gives that DD, as far as they suit this extent.
std::vector<std::string> placement_of(const Target& target, const std::string& ddname, const devices::Extent& extent,
                                      bool is_its_own);
// The VOLUME cards, checked against their devices and each other.
std::vector<Disk> disks_of(const Target& target, cards::Messages& messages);
// The z/VM address and mode of a disk that no card describes.
Disk default_disk(const devices::Volume& volume, std::size_t index);
// Reports each extent that lies across an earlier one.
void check_overlaps(std::vector<GivenExtent> extents, const cards::Deck& deck, cards::Messages& messages);

}  // namespace m204::jobs
