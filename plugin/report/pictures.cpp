// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/report/pictures.hpp"

#include <algorithm>
#include <stdexcept>

#include "plugin/report/raster.hpp"

namespace trunnion {
namespace {

// The finding of a load case that has the largest stress.
const FeValue& governing(const Result& result, const std::string& load) {
  const FeValue* worst = nullptr;
  for (const Comparison& comparison : result.comparisons) {
    if (comparison.fe && comparison.fe->load == load &&
        (!worst || std::abs(comparison.fe->value) > std::abs(worst->value)))
      worst = &*comparison.fe;
  }
  if (worst == nullptr) throw std::logic_error("no finding for " + load);
  return *worst;
}

Picture picture_of(const Field& field, const Cells& cells, int load, const FeValue& fe,
                   const Camera& camera, bool wide) {
  const LoadField& own = field.loads[load];
  const double peak = fe.value * own.nominal;
  const std::vector<int> loads = {load};
  // A compressive peak is drawn by its size.
  std::vector<double> values(cells.places.size());
  std::ranges::transform(cells.places, values.begin(), [&](const Place& place) {
    const auto principal = principal_stresses(state_at(field, loads, place).stress);
    return peak < 0 ? -principal[2] : principal[0];
  });
  const Scale scale{
      0, std::abs(peak), ColourMap::viridis,
      std::ranges::max(values) > 1.01 * std::abs(peak) ? std::ranges::max(values) : 0};
  return {own.name + (peak < 0 ? ": largest compression" : ": largest principal stress") +
              (own.given ? "" : ", at a nominal stress of 1 MPa"),
          rendered(field, cells, values, scale, camera, fe.at, wide ? 1200 : 520, wide ? 480 : 440),
          scale, wide};
}

}  // namespace

std::vector<Picture> pictures_of(const Field& field, const Result& result) {
  const Cells skin = skin_of(field);
  const auto weight = [&](const LoadField& load) {
    return std::pair(load.given, std::abs(governing(result, load.name).value * load.nominal));
  };
  const int main =
      static_cast<int>(std::ranges::max_element(field.loads, {}, weight) - field.loads.begin());
  const FeValue& worst = governing(result, field.loads[main].name);
  std::vector<Picture> pictures = {
      picture_of(field, skin, main, worst, overview(field, skin, worst.at, 2.5), true)};

  const Cells section = field.solid() ? Cells{} : section_cells(field);
  for (int load = 0; load < field.loads.size(); ++load) {
    const FeValue& fe = governing(result, field.loads[load].name);
    Camera camera = close_up(field, skin, fe.at);
    if (!field.solid()) {
      // Square on to the section, the same way up as the overview.
      camera.towards_eye = {0, std::copysign(1.0, camera.towards_eye.y()), 0};
      camera.up = std::abs(camera.up.z()) > 0.7 ? Vec3{0, 0, 1}
                                                : Vec3{std::copysign(1.0, camera.up.x()), 0, 0};
    }
    pictures.push_back(picture_of(field, field.solid() ? skin : section, load, fe, camera, false));
  }
  return pictures;
}

}  // namespace trunnion
