// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/core/sketch.hpp"

#include <algorithm>

#include "analytic/parts/shaft/layout.hpp"

namespace trunnion::shaft {
namespace {

// "shoulder_1" and "bearing_1" become "S1" and "B1": a long shaft has little room for words.
std::string tag_of(const std::string& name) {
  return static_cast<char>(name.front() - 'a' + 'A') + name.substr(name.rfind('_') + 1);
}

SketchView outside_of(const Layout& layout, const std::string& title) {
  Loop side = outline_of(layout).outer;
  SketchView view{title};
  const bool hollow = std::ranges::max(layout.barrels, {}, &Barrel::bore).bore > 0;
  if (hollow) {
    view.material = {lying_polygon(side), lying_polygon(mirrored(side, 0))};
  } else {
    side.pop_back();
    const Loop other = mirrored(side, 0);
    side.insert(side.end(), other.begin(), other.end());
    view.material = {lying_polygon(side)};
  }
  for (const ShaftNotch& notch : layout.notches) {
    if (notch.turned() || hollow) continue;
    const double a = notch.like.small / 2;
    view.material.push_back(lying_polygon(
        shifted(notch.key ? keyseat_plan(notch.like) : Loop{arc_curve("", {{}, a, a, 0, 2 * pi})},
                notch.at)));
  }
  view.centre_lines = {{{-0.02 * layout.to, 0}, {1.02 * layout.to, 0}}};
  view.wide = true;
  return view;
}

std::string sizes_of(const ShaftNotch& notch) {
  const Specimen& s = notch.like;
  if (s.notch == Notch::cross_hole) return "Ø" + drawn_size(s.small);
  if (notch.key)
    return drawn_size(s.small) + "×" + drawn_size(s.depth) + "×" + drawn_size(s.hole_length);
  const std::string radius = notch.sharp() ? "sharp" : "r" + drawn_size(s.radius);
  return s.notch == Notch::groove ? "Ø" + drawn_size(s.small) + " " + radius : radius;
}

}  // namespace

std::vector<SketchView> sketch_of(const Shaft& shaft) {
  const Layout layout = layout_of(shaft);
  const double top = std::ranges::max(layout.barrels, {}, &Barrel::diameter).diameter / 2;
  const double gap = std::max(0.035 * layout.to, 0.25 * top);
  const auto radius_at = [&](double z) {
    return layout.barrels[segment_at(layout, z)].diameter / 2;
  };

  SketchView sizes =
      outside_of(layout, "S shoulder, G groove, R ring groove, K keyseat, C cross hole");
  double z = 0;
  for (const Barrel& barrel : layout.barrels) {
    const auto& tolerance = shaft.segments[&barrel - layout.barrels.data()].tolerance;
    const double r = barrel.diameter / 2;
    sizes.dimensions.push_back({{z, -r}, {barrel.to, -r}, -top - gap, drawn_size(barrel.to - z)});
    sizes.labels.push_back({{(z + barrel.to) / 2, -top - 1.7 * gap},
                            "Ø" + drawn_size(barrel.diameter) +
                                (tolerance ? " " + tolerance->name() : "") +
                                (barrel.bore > 0 ? "/" + drawn_size(barrel.bore) : "")});
    z = barrel.to;
  }
  sizes.dimensions.push_back({{0, -top}, {z, -top}, -top - 2.8 * gap, drawn_size(z)});
  for (const ShaftNotch& notch : layout.notches) {
    const Vec3 at{notch.at, notch.like.small / 2};
    // Neighbours take turns at three heights.
    const double level = top + gap * (0.7 + 0.7 * static_cast<double>(sizes.leaders.size() % 3));
    sizes.leaders.push_back(
        {at, {0, level - at.y()}, tag_of(notch.name) + " " + sizes_of(notch), true});
  }

  SketchView loads = outside_of(layout, "B bearing, L load, P pulley, G gear; each with its z");
  for (size_t b = 0; b < shaft.bearings.size(); ++b) {
    const double at = shaft.bearings[b].at;
    const double r = radius_at(at);
    if (shaft.bearings[b].clamped) {
      const double wall = at + (at == 0 ? -0.4 : 0.4) * gap;
      loads.material.push_back(
          {{at, -r - gap / 2}, {wall, -r - gap / 2}, {wall, r + gap / 2}, {at, r + gap / 2}});
    } else {
      loads.material.push_back(
          {{at, -r}, {at - 0.4 * gap, -r - 0.6 * gap}, {at + 0.4 * gap, -r - 0.6 * gap}});
    }
    loads.labels.push_back(
        {{at, -r - 1.3 * gap}, "B" + std::to_string(b + 1) + " at " + drawn_size(at)});
  }
  for (const ShaftLoad& load : shaft.loads) {
    if (load.name.empty()) continue;
    const double r = radius_at(load.middle());
    const double level =
        top + gap * (1 + 0.7 * static_cast<double>((&load - shaft.loads.data()) % 2));
    if (load.from < load.to) {
      loads.dimensions.push_back(
          {{load.from, r},
           {load.to, r},
           level,
           tag_of(load.name) + " from " + drawn_size(load.from) + " to " + drawn_size(load.to)});
    } else {
      loads.leaders.push_back({{load.from, r},
                               {0, level - r},
                               tag_of(load.name) + " at " + drawn_size(load.from),
                               true});
    }
  }
  return {sizes, loads};
}

}  // namespace trunnion::shaft
