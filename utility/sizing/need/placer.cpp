#include "utility/sizing/need/placer.hpp"

namespace m204::sizing {

void Placer::add_fields(Count size, Count count) {
  while (true) {
    const Count fitting = count * size <= room_ ? count : std::max<Count>(0, room_ / size);
    room_ -= fitting * size;
    (in_table_x_ ? extension_ : base_).free -= fitting * size;
    count -= fitting;
    if (count == 0) return;
    start_extension(size);
  }
}

void Placer::start_extension(Count first_field) {
  ++usage_.extensions;
  in_table_x_ = rules_.has_table_x;
  if (!in_table_x_) {
    start_page();
  } else if (extension_.slots == 0 || extension_.free - rules_.overhead < std::max(rules_.xreserve, first_field)) {
    ++usage_.x_pages;
    extension_ = {rules_.page_bytes, rules_.xrecppg};
  }
  Page& page = in_table_x_ ? extension_ : base_;
  --page.slots;
  page.free -= rules_.overhead;
  room_ = std::max(page.free, first_field);  // A field is never split, so it is always taken.
}

}  // namespace m204::sizing
