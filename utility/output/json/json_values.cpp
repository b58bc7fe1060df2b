#include "utility/output/json/json_values.hpp"

namespace m204::output {

Json rounded(const design::Ratio& value, int places) {
  const Count scale = design::power_of_ten(places);
  return static_cast<double>((value * scale + design::Ratio(1, 2)).floor()) / static_cast<double>(scale);
}

Json data_sets_json(const jobs::FileOrder* order, const Results& results, const char* item_name) {
  Json json = Json::array();
  if (order == nullptr || !results.plan) return json;
  const jobs::WorkOrder& all = results.plan->order;
  for (const jobs::DataSet& data_set : order->data_sets) {
    const devices::Extent& extent = data_set.extent;
    const devices::Device& device = *extent.model.device;
    json.push_back({{"ddname", data_set.ddname},
                    {"dsname", data_set.dsname},
                    {"volume", extent.volume ? Json(all.disks[*extent.volume].volume.serial) : Json()},
                    {item_name, extent.items},
                    {"device", device.name},
                    {"start", extent.volume ? Json(extent.start.count) : Json()},
                    {std::string(device.unit_name()), extent.size.count}});
  }
  return json;
}

}  // namespace m204::output
