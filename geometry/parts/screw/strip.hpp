// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <Geom_BSplineSurface.hxx>

#include "geometry/parts/screw/patchwork.hpp"

// Private to geometry/screw/: the surface that one curve of a profile sweeps along a helix.
namespace trunnion::screw {

inline Vec3 polar(double radius, double angle, double z) {
  return {radius * std::cos(angle), radius * std::sin(angle), z};
}

/// A curve of the profile as a rational Bézier curve, which is exact for an arc.
struct Strip {
  std::string name;
  std::vector<Vec3> poles;
  double weight = 1;  // of an arc's middle pole

  explicit Strip(const Curve& curve) : name(curve.name), poles{curve.start, curve.end} {
    if (!curve.arc) return;
    weight = std::cos((curve.arc->to - curve.arc->from) / 2);
    poles.insert(poles.begin() + 1,
                 curve.arc->centre + 1 / weight * (point_on(curve, 0.5) - curve.arc->centre));
  }

  Vec3 at(double t) const {
    if (poles.size() == 2) return poles[0] + t * (poles[1] - poles[0]);
    const Vec3 b{square(1 - t), 2 * weight * t * (1 - t), t * t};
    return 1 / (b[0] + b[1] + b[2]) * (b[0] * poles[0] + b[1] * poles[1] + b[2] * poles[2]);
  }

  bool cylindrical() const {
    return poles.size() == 2 && std::abs(poles[0].x() - poles[1].x()) < 1e-9;
  }
};

/// (cos θ, sin θ, θ) from 0 to `angle`, with the parameter |θ|.
inline Handle(Geom_BSplineCurve) unit_helix(double angle) {
  return spline_along([angle](double t) { return polar(1, t * angle, t * angle); }, std::abs(angle),
                      2e-8);
}

/// Along `arc`, which is a unit_helix(), from θ = `from`. It climbs by `rise` in each radian.
inline Handle(Geom_Surface)
    helicoid(const Strip& strip, const Geom_BSplineCurve& arc, double from, double rise) {
  const int across = static_cast<int>(strip.poles.size());
  TColgp_Array2OfPnt poles(1, arc.NbPoles(), 1, across);
  TColStd_Array2OfReal weights(1, arc.NbPoles(), 1, across);
  for (int i = 1; i <= arc.NbPoles(); ++i) {
    const gp_Pnt turn = arc.Pole(i).Rotated(gp::OZ(), from);
    for (int j = 1; j <= across; ++j) {
      const Vec3 p = strip.poles[j - 1];
      poles(i, j) = {p.x() * turn.X(), p.x() * turn.Y(), p.z() + rise * (from + turn.Z())};
      weights(i, j) = j == 2 ? strip.weight : 1;
    }
  }
  TColStd_Array1OfReal knots(1, 2);
  knots(1) = 0;
  knots(2) = 1;
  TColStd_Array1OfInteger repeats(1, 2);
  repeats.Init(across);
  return new Geom_BSplineSurface(poles, weights, arc.Knots(), knots, arc.Multiplicities(), repeats,
                                 arc.Degree(), across - 1);
}

}  // namespace trunnion::screw
