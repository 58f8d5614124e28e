// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/parts/shaft/profiles.hpp"

namespace trunnion::shaft {
namespace {

// The curves of a specimen between its two plain sides.
Loop notch_of(notch::Specimen like, const std::string& name) {
  like.length = 4 * notch_reach(like);
  Loop profile;
  for (Curve curve : outline_of(like).outer) {
    if (!curve.arc && curve.name != "shoulder" && !curve.name.starts_with("flank")) continue;
    curve.name = curve.arc ? name : name + "_face";
    profile.push_back(curve);
  }
  return profile;
}

}  // namespace

Loop step_profile(const notch::Specimen& like, const std::string& name) {
  if (like.radius > 0) return notch_of(like, name);
  return {{name + "_face", {like.large / 2, 0, 0}, {like.small / 2, 0, 0}}};
}

// DIN 509: the tool leaves the shaft at 15° and the face at 8°.
Loop undercut_profile(double large, double diameter, const notch::UndercutSize& size,
                      const std::string& name) {
  const double r = size.radius;
  const double floor = diameter / 2 - size.depth;
  const double lean = size.face_depth > 0 ? radians(8) : 0;
  const Curve corner =
      arc_curve(name, {{floor + r, 0, r - size.face_depth}, r, r, 1.5 * pi + lean, pi});
  const Vec3 foot{corner.start.x() - (lean > 0 ? corner.start.z() / std::tan(lean) : 0)};
  if (foot.x() > large / 2 - 1e-3) return {};
  Loop profile = {{name + "_face", {large / 2}, foot}};
  if (lean > 0) line_to(profile, name + "_run_out", corner.start);
  profile.push_back(corner);

  const double rise = radians(15);
  const double flat_to = size.width - size.depth / std::tan(rise) - r * std::tan(rise / 2);
  line_to(profile, name + "_floor", {floor, 0, flat_to});
  profile.push_back(arc_curve(name, {{floor + r, 0, flat_to}, r, r, pi, pi - rise}));
  line_to(profile, name + "_run_out", {diameter / 2, 0, size.width});
  return profile;
}

Loop chamfered(Loop step, double chamfer) {
  if (chamfer == 0 || step.empty()) return step;
  const Curve& first = step.front();
  // Where a fillet is cut off before it is as steep as the chamfer, they would meet in an inside
  // corner.
  if (first.arc && first.arc->from - first.arc->to < pi / 4) return {};
  step.insert(step.begin(), {"chamfer", first.start + Vec3{chamfer, 0, -chamfer}, first.start});
  return step;
}

double u_groove_width(const notch::Specimen& like) { return 2 * notch_reach(like); }

Loop groove_profile(const notch::Specimen& like, double width, const std::string& name) {
  if (width < u_groove_width(like) + 1e-3) return notch_of(like, name);
  notch::Specimen half = like;
  half.notch = notch::Notch::shoulder;
  Loop profile = shifted(notch_of(half, name), -width / 2);
  const Loop other = mirrored(profile, 2);
  line_to(profile, name + "_floor", other.front().start);
  profile.insert(profile.end(), other.begin(), other.end());
  return profile;
}

}  // namespace trunnion::shaft
