// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/viewer/host_surface.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <nlohmann/json.hpp>

#include "plugin/input/case.hpp"
#include "plugin/viewer/readings.hpp"

namespace trunnion {
namespace {

std::string hex_of(Vec3 colour) {
  const auto byte = [&](int i) { return std::lround(255 * colour[i]); };
  return fmt::format("#{:02x}{:02x}{:02x}", byte(0), byte(1), byte(2));
}

nlohmann::json legend_json(Shown shown, const Scale& scale) {
  constexpr int count = 256;
  nlohmann::json colours = nlohmann::json::array();
  for (int i = 0; i < count; ++i)
    colours.push_back(hex_of(legend_colour(shown, scale, i / (count - 1.0))));
  return {{"unit", unit_of(shown)},     {"low", scale.low},
          {"high", scale.high},         {"colours", colours},
          {"beyond", scale.beyond > 0}, {"beyond_colour", hex_of(beyond_colour)}};
}

}  // namespace

std::string surface_json(StoredField stored, const ViewOptions& options) {
  const Cells skin = skin_of(stored.field);
  const std::vector<Loading> loadings = loadings_of(stored, skin);
  Loading loading = loadings[loading_named(loadings, options.load)];
  const Shown shown = shown_of(options.shown, stored, loading);
  if (options.exploded && loading.in_assembly) {
    loading.at += stored.field.explosion[loading.body];
    stored.field = exploded(std::move(stored.field));
  }
  const Scale scale = legend_of(shown, stored, loading, skin).scale;

  nlohmann::json json = legend_json(shown, scale);
  json.update({{"format", file_format},
               {"title", heading_of(shown, loading) + beyond_note(scale)},
               {"load", loading.name},
               {"field", shown_names.at(static_cast<size_t>(shown))},
               {"assembly", loading.in_assembly},
               {"peak", {loading.at.x(), loading.at.y(), loading.at.z()}},
               {"caption", peak_caption(loading)}});
  for (const Loading& each : loadings) json["loads"].push_back(each.name);
  for (size_t i = 0; i < shown_names.size(); ++i) {
    if (can_show(static_cast<Shown>(i), stored, loading)) json["fields"].push_back(shown_names[i]);
  }

  std::vector<float> points;
  std::vector<float> values;
  for (const Place& place : skin.places) {
    for (const double x : position_of(stored.field, place)) points.push_back(static_cast<float>(x));
    values.push_back(static_cast<float>(
        reading_of(shown, state_at(stored.field, loading.loads, place), stored.strength)));
  }
  // There may be a million of these, and fmt writes them in half the digits and far less time.
  return fmt::format(R"({{"points":[{}],"triangles":[{}],"values":[{}],{})", fmt::join(points, ","),
                     fmt::join(skin.cells, ","), fmt::join(values, ","), json.dump().substr(1));
}

}  // namespace trunnion
