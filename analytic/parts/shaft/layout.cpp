// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/parts/shaft/layout.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "analytic/core/text.hpp"
#include "analytic/parts/shaft/profiles.hpp"

namespace trunnion::shaft {
namespace {

// Less than this is a sliver that CAD programs reject.
constexpr double least_land = 1e-3;

std::string mm(double size) { return with_unit(size, Dimension::length); }

// The clear length between two notches, in this order along z, over the diameter there.
double gap_between(const Layout& layout, size_t left, size_t right) {
  const double from = layout.notches[left].to;
  const double to = layout.notches[right].from;
  return (to - from) / layout.barrels[segment_at(layout, (from + to) / 2)].diameter;
}

// Collects the notches, and the faults that it finds on the way.
struct Turner {
  const Shaft& shaft;
  Layout layout;
  std::map<std::string, int> counts;

  std::string next_name(const std::string& kind) {
    return fmt::format("{}_{}", kind, ++counts[kind]);
  }

  bool require(bool holds, const std::string& entry, const std::string& rule,
               std::optional<size_t> cure) {
    if (!holds) layout.faults.push_back({entry + ": " + rule, cure});
    return holds;
  }

  void add_turned(ShaftNotch notch) {
    notch.profile = shifted(notch.profile, notch.at);
    notch.from = notch.profile.front().start.z();
    notch.to = notch.profile.back().end.z();
    if (require(notch.like.small > notch.like.bore + least_land, notch.entry,
                fmt::format("{} cuts through to the bore or the axis", notch.name), notch.segment))
      layout.notches.push_back(notch);
  }

  void add_step(size_t left) {
    const Segment& own = shaft.segments[left];
    const bool down = own.diameter > shaft.segments[left + 1].diameter;
    const size_t small = down ? left + 1 : left;
    const size_t large = down ? left : left + 1;
    const Barrel& thin = layout.barrels[small];
    const Barrel& thick = layout.barrels[large];
    if (thick.diameter - thin.diameter < 1e-9 * thick.diameter) return;
    ShaftNotch notch{
        next_name("shoulder"),
        own.entry,
        small,
        {Notch::shoulder, true, thick.diameter, thin.diameter, own.fillet.value_or(0)}};
    // Where the bore steps here too, the load crosses the wall between it and the small side.
    notch.like.bore = std::max(thin.bore, thick.bore);
    notch.like.given_kt = own.kt;
    notch.at = layout.barrels[left].to;
    if (!require(thick.diameter - thin.diameter > least_land, own.entry,
                 "the step to the next segment must be none, or more than 0.001 mm", {}))
      return;
    const double chamfer = shaft.segments[large].chamfer;
    Specimen face = notch.like;
    face.large -= 2 * chamfer;
    if (own.undercut == Undercut::none) {
      if (face.large > face.small + least_land) notch.profile = step_profile(face, notch.name);
    } else {
      notch::UndercutSize size =
          notch::standard_undercut(thin.diameter, own.fillet).value_or(notch::UndercutSize{});
      if (own.undercut == Undercut::form_e) size.face_depth = 0;
      notch.profile = undercut_profile(face.large, thin.diameter, size, notch.name);
      notch.like.small -= 2 * size.depth;
      notch.like.radius = size.radius;
      notch.unlike = "plain fillets; an undercut is taken as one on its floor";
    }
    notch.profile = chamfered(notch.profile, chamfer);
    if (!require(!notch.profile.empty(), own.entry,
                 fmt::format("the step of {} at z = {} is too low for its fillet or undercut and "
                             "any chamfer",
                             mm((thick.diameter - thin.diameter) / 2), mm(notch.at)),
                 large) ||
        !require(thick.bore + least_land < notch.like.small, own.entry,
                 "the bore on one side of the step leaves no wall on the other", small))
      return;
    if (!down) notch.profile = mirrored(notch.profile, 2);
    add_turned(notch);
  }

  void add_groove(ShaftNotch notch, const Feature& f) {
    Specimen& like = notch.like;
    notch::RingGroove size{f.width.value_or(0), f.depth.value_or(0)};
    if (f.kind == FeatureKind::ring_groove && !(f.width && f.depth)) {
      const auto standard = notch::standard_ring_groove(like.large);
      if (!require(standard.has_value(), f.entry,
                   "no DIN 471 groove is listed for " + mm(like.large) + "; give width and depth",
                   notch.segment))
        return;
      size = {f.width.value_or(standard->width), f.depth.value_or(standard->depth)};
    }
    like.notch = Notch::groove;
    like.small = like.large - 2 * size.depth;
    // DIN 471 allows a tenth of the ring's thickness, which is a little under the groove's width.
    like.radius = f.radius.value_or(0.09 * size.width);
    const double least = u_groove_width(like);
    if (!require(size.width == 0 || size.width > least - least_land, f.entry,
                 "width must be at least " + mm(least) + ", to hold its radius", {}))
      return;
    if (size.width >= least + least_land) notch.unlike = "U grooves; a flat floor is milder";
    notch.profile = groove_profile(like, size.width, notch.name);
    add_turned(notch);
  }

  // What the hub on it applies; with no hub there, what the shaft carries past it.
  double key_torque(const Feature& f, double reach) const {
    double most = 0;
    double passing = 0;
    for (size_t extreme = 0; extreme < 2; ++extreme) {
      std::array<double, 3> sums{};  // before, on and after the seat
      for (const ShaftLoad& load : shaft.loads) {
        sums[load.to < f.at - reach     ? 0
             : load.from > f.at + reach ? 2
                                        : 1] += load.total[extreme].torque;
      }
      most = std::max(most, std::abs(sums[1]));
      passing = std::max({passing, std::abs(sums[0]), std::abs(sums[2])});
    }
    return std::abs(f.key_torque.value_or(most > 0 ? most : passing));
  }

  bool settle_keyseat(ShaftNotch& notch, const Feature& f) {
    Specimen& like = notch.like;
    const auto standard = notch::standard_keyseat(like.large);
    if (!require(standard || (f.width && f.depth && f.radius), f.entry,
                 "ISO 773 runs from 6 to 200 mm; outside it, give width, depth and radius",
                 notch.segment))
      return false;
    const notch::Keyseat seat = standard.value_or(notch::Keyseat{});
    like.notch = Notch::keyseat;
    like.small = f.width.value_or(seat.width);
    like.depth = f.depth.value_or(seat.depth);
    like.radius = f.radius.value_or(seat.radius);
    // A key that is not the standard one sinks half its height, as in Bhandari 9.13.
    const bool standard_key = standard && like.depth == seat.depth;
    Key key{like.small, f.key_height.value_or(standard_key ? seat.key_height : 2 * like.depth), 0,
            key_torque(f, f.length.value_or(2 * like.small) / 2)};
    key.flank = std::min(key.height / 2, like.depth);
    if (!require(key.height >= 1.5 * like.depth, f.entry,
                 "key_height must be at least " + mm(1.5 * like.depth) +
                     ", for the key to reach well into the hub",
                 {}))
      return false;
    const double needed =
        shaft.key_strength
            ? least_key_length(key, like.large, *shaft.key_strength, shaft.strength.safety_factor)
            : 0;
    like.hole_length = f.length.value_or(std::ceil(like.small + std::max(needed, like.small)));
    key.length = like.hole_length - like.small;
    notch.key = key;
    const auto fault = keyseat_fault(like);
    return require(!fault, f.entry, fault ? fault->key + " " + fault->rule : "", notch.segment);
  }

  void add_feature(const Feature& f) {
    constexpr std::array kinds = {"groove", "ring_groove", "keyseat", "cross_hole"};
    ShaftNotch notch{next_name(kinds.at(static_cast<size_t>(f.kind))), f.entry,
                     segment_at(layout, f.at)};
    Specimen& like = notch.like;
    like.large = layout.barrels[notch.segment].diameter;
    like.bore = layout.barrels[notch.segment].bore;
    like.given_kt = f.kt;
    notch.at = f.at;
    if (f.kind == FeatureKind::groove || f.kind == FeatureKind::ring_groove)
      return add_groove(notch, f);
    if (f.kind == FeatureKind::cross_hole) {
      like.notch = Notch::cross_hole;
      like.small = like.hole_length = f.width.value_or(0);
      if (!require(like.small <= like.large / 2 && std::abs(like.small / like.bore - 1) > 0.01,
                   f.entry,
                   "diameter must be at most half of the shaft's " + mm(like.large) +
                       ", and not within 1 % of its bore",
                   notch.segment))
        return;
    } else if (!settle_keyseat(notch, f)) {
      return;
    }
    notch.from = f.at - like.hole_length / 2;
    notch.to = f.at + like.hole_length / 2;
    layout.notches.push_back(notch);
  }

  void mark_necks() {
    for (size_t i = 0; i + 1 < layout.notches.size(); ++i) {
      ShaftNotch& left = layout.notches[i];
      ShaftNotch& right = layout.notches[i + 1];
      const double step =
          std::min(left.like.large - left.like.small, right.like.large - right.like.small) / 2;
      if (left.like.notch != Notch::shoulder || right.like.notch != Notch::shoulder ||
          left.segment != right.segment || right.from - left.to > 3 * step)
        continue;
      left.necked = right.necked = true;
      left.unlike = right.unlike = "U grooves; a short neck is taken as one";
    }
  }

  void require_bores() {
    bool opened = false;  // a solid length has come, and a bore after it
    for (size_t i = 0; i < layout.barrels.size(); ++i) {
      const Barrel& barrel = layout.barrels[i];
      const std::string& entry = shaft.segments[i].entry;
      require(barrel.diameter > barrel.bore + least_land, entry,
              "the diameter, " + mm(barrel.diameter) + ", must be more than the bore", i);
      require(!opened || barrel.bore > 0, entry, "it closes the bore before it at both ends", {});
      opened = barrel.bore > 0 && i > 0 && (opened || layout.barrels[i - 1].bore == 0);
    }
    for (const size_t i : {size_t{0}, layout.barrels.size() - 1}) {
      const double wall = (layout.barrels[i].diameter - layout.barrels[i].bore) / 2;
      require(shaft.segments[i].chamfer < wall - least_land || wall <= least_land,
              shaft.segments[i].entry, "chamfer must be less than " + mm(wall), i);
    }
  }

  void require_room() {
    std::string before = "the shaft's end";
    double reached = layout.end_chamfers[0];
    bool stepped = false;
    for (const ShaftNotch& notch : layout.notches) {
      const bool step = notch.like.notch == Notch::shoulder;
      const std::string extent = fmt::format("{}, from z = {} to {},", notch.name,
                                             figures(notch.from, 6), figures(notch.to, 6));
      // Two fillets may run into each other exactly.
      const double gap = notch.from - reached;
      require(gap > least_land || (step && stepped && std::abs(gap) < 1e-9), notch.entry,
              fmt::format("{} overlaps or touches {}", extent, before), {});
      require(notch.to < layout.to - layout.end_chamfers[1] - least_land, notch.entry,
              extent + " overlaps or touches the shaft's end", {});
      const size_t last = segment_at(layout, notch.to);
      for (size_t i = segment_at(layout, notch.from); i < last && !step; ++i) {
        require(layout.barrels[i].bore == layout.barrels[i + 1].bore, notch.entry,
                extent + " lies over a step in the bore", {});
      }
      if (notch.to < reached) continue;
      before = fmt::format("{} of {}, which ends at z = {}", notch.name, notch.entry,
                           figures(notch.to, 6));
      reached = notch.to;
      stepped = step;
    }
  }
};

}  // namespace

// Bhandari eq. 9.27 and 9.28.
double least_key_length(const Key& key, double diameter, KeyStrength strength,
                        double safety_factor) {
  return 2 * key.torque * safety_factor /
         (diameter * std::min(key.width * strength.shear, key.flank * strength.crushing));
}

Layout layout_of(const Shaft& shaft) {
  Turner turner{shaft};
  Layout& layout = turner.layout;
  for (const Segment& segment : shaft.segments) {
    layout.to += segment.length;
    layout.barrels.push_back({layout.to, segment.diameter, segment.section().bore});
  }
  layout.end_chamfers = {shaft.segments.front().chamfer, shaft.segments.back().chamfer};
  turner.require_bores();
  if (!layout.faults.empty()) return layout;
  for (size_t i = 0; i + 1 < shaft.segments.size(); ++i) turner.add_step(i);
  for (const Feature& feature : shaft.features) turner.add_feature(feature);
  std::ranges::stable_sort(layout.notches, {}, &ShaftNotch::at);
  turner.require_room();
  turner.mark_necks();
  return layout;
}

size_t segment_at(const Layout& layout, double z) {
  return std::ranges::upper_bound(layout.barrels.begin(), layout.barrels.end() - 1, z, {},
                                  &Barrel::to) -
         layout.barrels.begin();
}

// These curves lie just over whole solids in 3D; `tests/bench/run allowances` measures them. A tube
// goes oval at a cut, and carries that much further than a solid bar does.
double influence_of(const Layout& layout, size_t source, size_t other) {
  const ShaftNotch& notch = layout.notches[source];
  if (notch.turned() || source == other) return 0;
  const Specimen& s = notch.like;
  const double hollow = square(s.bore / s.large);
  const double at_half_diameter = notch.key ? 1.1 * s.small * s.depth / square(s.large)
                                            : 1.1 * std::pow(s.small / s.large, 1.7);
  const double gap = gap_between(layout, std::min(source, other), std::max(source, other));
  return at_half_diameter * (1 + 2.5 * hollow) * std::exp(-4.2 * (1 - hollow) * (gap - 0.5));
}

bool are_neighbours(const Layout& layout, size_t left, size_t right) {
  constexpr double largest_allowance = 0.06;
  // A gap of exactly half a diameter must not fall either way by rounding.
  return gap_between(layout, left, right) < 0.5 - 1e-9 ||
         std::max(influence_of(layout, left, right), influence_of(layout, right, left)) >
             largest_allowance;
}

Layout shifted(Layout layout, double along_z) {
  layout.from += along_z;
  layout.to += along_z;
  for (Barrel& barrel : layout.barrels) barrel.to += along_z;
  for (ShaftNotch& notch : layout.notches) {
    for (double* z : {&notch.at, &notch.from, &notch.to}) *z += along_z;
    notch.profile = shifted(notch.profile, along_z);
  }
  return layout;
}

Outline outline_of(const Layout& layout) {
  const Barrel& first = layout.barrels.front();
  const Barrel& last = layout.barrels.back();
  const auto [head, tail] = layout.end_chamfers;
  Loop loop = {
      {"end_minus", {first.bore / 2, 0, layout.from}, {first.diameter / 2 - head, 0, layout.from}}};
  const auto turn_to = [&](Vec3 end) {
    const double from = loop.back().end.z();
    if (end.z() - from > least_land / 2)
      line_to(loop, fmt::format("segment_{}", segment_at(layout, (from + end.z()) / 2) + 1), end);
  };
  if (head > 0) line_to(loop, "chamfer", {first.diameter / 2, 0, layout.from + head});
  for (const ShaftNotch& notch : layout.notches) {
    if (!notch.turned()) continue;
    turn_to(notch.profile.front().start);
    loop.insert(loop.end(), notch.profile.begin(), notch.profile.end());
  }
  turn_to({last.diameter / 2, 0, layout.to - tail});
  if (tail > 0) line_to(loop, "chamfer", {last.diameter / 2 - tail, 0, layout.to});
  line_to(loop, "end_plus", {last.bore / 2, 0, layout.to});
  for (size_t i = layout.barrels.size(); i-- > 0;) {
    const double bore = layout.barrels[i].bore;
    if (i > 0 && std::abs(layout.barrels[i - 1].bore - bore) < least_land) continue;
    const double z = i > 0 ? layout.barrels[i - 1].to : layout.from;
    line_to(loop, bore > 0 ? "bore" : "axis", {i > 0 ? loop.back().end.x() : first.bore / 2, 0, z});
    if (i > 0) line_to(loop, "bore_step", {layout.barrels[i - 1].bore / 2, 0, z});
  }
  return {loop};
}

}  // namespace trunnion::shaft
