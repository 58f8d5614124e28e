// SPDX-License-Identifier: GPL-2.0-or-later
#include <deque>

#include <Geom_CylindricalSurface.hxx>
#include <Geom_Plane.hxx>

#include "geometry/parts/screw/helix.hpp"
#include "geometry/parts/screw/strip.hpp"

// Planes through the axis cut the piece into sectors, and every face has edges of its own until
// they are sewn. A ridge's first and last pitch stand on a ramp from the core.
namespace trunnion::screw {
namespace {

class Ridges {
 public:
  explicit Ridges(const HelicalPiece& piece)
      : _piece(piece),
        _pitch(piece.thread.pitch),
        _hand(piece.thread.left_hand ? -1 : 1),
        _rise(_hand * piece.thread.lead() / (2 * pi)),
        _per_pitch(1 + (piece.sectors + piece.thread.starts - 1) / piece.thread.starts),
        _end(piece.pitches * _pitch + piece.core / 4),
        _work(1e-7 * (4 + piece.thread.diameter / 4)) {}

  Shape built() {
    const std::array<const Sheet*, 2> ends = {sheet("end_minus", new Geom_Plane(0, 0, 1, _end)),
                                              sheet("end_plus", new Geom_Plane(0, 0, 1, -_end))};
    for (int start = 0; start < _piece.thread.starts; ++start) {
      const Loop ridge = shifted(section(), -start * _pitch);
      const int first = (start - _piece.pitches) * _per_pitch;
      const int last = (start + _piece.pitches - 1) * _per_pitch;
      for (int sector = first; sector < last; ++sector) {
        const Handle(Geom_BSplineCurve) arc = unit_helix(angle_of(sector + 1) - angle_of(sector));
        const bool lowest = sector < first + _per_pitch;
        const bool highest = sector >= last - _per_pitch;
        for (size_t i = lowest ? 0 : 1; i + (highest ? 1 : 2) < ridge.size(); ++i)
          add_strip(Strip(ridge[i]), sector, *arc);
        if (lowest) add_core(ridge.back().end, sector, -_end, *ends[0]);
        if (highest) add_core(ridge.back().start, sector, _end, *ends[1]);
      }
      add_cap(ridge, first);
      add_cap(ridge, last);
    }
    Shape solid = sewn({_work.faces()});
    require_solid(solid,
                  pi / 2 * square(_piece.core) * _end +
                      (2 * _piece.pitches - 1) * revolved_volume({section()}),
                  1e-5);
    return solid;
  }

 private:
  // Out from the core, over one tooth, back, and down the core.
  Loop section() const {
    const Loop ring = rings_of(screw_profile(_piece.thread), 0, 1);
    const Vec3 foot{_piece.core / 2, 0, ring.front().start.z()};
    Loop loop = {{"ramp", foot, ring.front().start}};
    loop.insert(loop.end(), ring.begin(), ring.end());
    line_to(loop, "ramp", foot + Vec3{0, 0, _pitch});
    line_to(loop, "core", foot);
    return loop;
  }

  // Sector 0 is the narrow one that is read, and one like it comes with each pitch.
  double angle_of(int plane) const {
    const double period = 2 * pi / _piece.thread.starts;
    const double narrow =
        std::min(6 * root_radius(_piece.thread) / _piece.core, period / _per_pitch);
    const double pitches = std::floor(1.0 * plane / _per_pitch);
    const double rest = plane - pitches * _per_pitch;
    return _hand * (pitches * period - narrow / 2 +
                    (rest == 0 ? 0 : narrow + (rest - 1) * (period - narrow) / (_per_pitch - 1)));
  }

  Vec3 swept(Vec3 point, double angle) const {
    return polar(point.x(), angle, point.z() + _rise * angle);
  }

  const Sheet* sheet(const std::string& name, const Handle(Geom_Surface) & surface) {
    return &_sheets.emplace_back(Sheet{name, surface});
  }

  void add_strip(const Strip& strip, int sector, const Geom_BSplineCurve& arc) {
    const double from = angle_of(sector);
    const double width = arc.LastParameter();
    const Vec3 middle = swept(strip.at(0.5), from);
    const Sheet* own =
        sheet(strip.name == "root" && !on_x_axis(middle, sector) ? "far_root" : strip.name,
              helicoid(strip, arc, from, _rise));
    for (const double side : {0.0, 1.0}) {
      for (const Path& uv : {Path([=](double t) {
                               return Vec3{t * width, side};
                             }),
                             Path([=](double t) {
                               return Vec3{side * width, t};
                             })}) {
        _work.add_edge(
            [&](double t) { return swept(strip.at(uv(t).y()), from + _hand * uv(t).x()); },
            {{own, uv}});
      }
    }
  }

  bool on_x_axis(Vec3 point, int sector) const {
    return sector % (_per_pitch * _piece.thread.starts) == 0 && std::abs(point.z()) < _pitch / 2;
  }

  void add_line(Vec3 from, Vec3 to, const Sheet* on) {
    _work.add_edge([&](double t) { return from + t * (to - from); }, {{on}});
  }

  // From the foot of a ramp to the end face at height `z`.
  void add_core(Vec3 foot, int sector, double z, const Sheet& end) {
    const auto angle = [&](double t) {
      return std::lerp(angle_of(sector), angle_of(sector + 1), t);
    };
    const gp_Ax3 frame(gp::Origin(), gp::DZ(), gp_Dir(to_occt(polar(-1, angle(0.5), 0)).XYZ()));
    const Sheet* own = sheet("core", new Geom_CylindricalSurface(frame, foot.x()));
    _work.add_edge([&](double t) { return swept(foot, angle(t)); }, {{own}});
    _work.add_edge([&](double t) { return polar(foot.x(), angle(t), z); }, {{own}, {&end}});
    for (const int side : {0, 1}) {
      // At the inner end of the ramp, the next ridge's cap takes one pitch of this edge.
      const bool capped = (sector + side) % _per_pitch == 0 && (side == 1) == (z < 0);
      const Vec3 top = swept(foot, angle(side));
      const Vec3 step = top + Vec3{0, 0, capped ? std::copysign(_pitch, z) : 0};
      add_line(top, step, own);
      add_line(step, {top.x(), top.y(), z}, own);
    }
  }

  void add_cap(const Loop& ridge, int plane) {
    const double angle = angle_of(plane);
    const Sheet* own = sheet("cap", new Geom_Plane(-std::sin(angle), std::cos(angle), 0, 0));
    for (const Curve& curve : ridge)
      _work.add_edge([&, strip = Strip(curve)](double t) { return swept(strip.at(t), angle); },
                     {{own}});
  }

  const HelicalPiece& _piece;
  double _pitch;
  double _hand;
  double _rise;
  int _per_pitch;  // sectors
  double _end;
  Patchwork _work;
  std::deque<Sheet> _sheets;
};

}  // namespace

Shape solid_for_mesh(const HelicalPiece& piece) {
  return guarded("build the thread", [&] { return Ridges(piece).built(); });
}

}  // namespace trunnion::screw
