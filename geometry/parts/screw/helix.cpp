// SPDX-License-Identifier: GPL-2.0-or-later
#include "geometry/parts/screw/helix.hpp"

#include <algorithm>

#include <Geom_ConicalSurface.hxx>
#include <Geom_CylindricalSurface.hxx>
#include <Geom_Plane.hxx>

#include "geometry/parts/screw/strip.hpp"

// Each curve of the profile sweeps a helical strip, which planes through the axis cut into faces. A
// point (r, s) of the profile lies at z = s + κθ, so it meets an end z(r) at θ = (z(r) − s)/κ: the
// edges where a chamfer cuts the thread are known exactly.
namespace trunnion::screw {
namespace {

constexpr int helix_samples = 64;

constexpr int sectors = 2;  // to a turn

class Skin {
 public:
  explicit Skin(const ThreadedBody& body)
      : _ends(ends_of(body)),
        _nut(is_nut(body)),
        _rise((body.thread.left_hand ? -1 : 1) * body.thread.lead() / (2 * pi)),
        _sector(2 * pi / sectors),
        _tolerance(1e-7 * (4 + body.thread.diameter / 4)),
        _work(_tolerance),
        _arc(unit_helix(_sector)) {
    for (int start = 0; start < body.thread.starts; ++start) {
      for (const Curve& curve : shifted(body.profile, start * body.thread.pitch))
        _strips.emplace_back(curve);
    }
    _phase = clearest_phase();
  }

  Shape built() {
    for (int end = 0; end < 2; ++end) add_end(end);
    for (int strip = 0; strip < _strips.size(); ++strip) {
      add_helix(strip);
      add_meridians(strip);
    }
    return _work.faces();
  }

 private:
  double angle_of(int plane) const { return _phase + plane * _sector; }
  int sector_at(double angle) const {
    return static_cast<int>(std::floor((angle - _phase) / _sector));
  }
  int wrapped(int sector) const { return (sector % sectors + sectors) % sectors; }

  Vec3 point(int strip, double t, double angle) const {
    const Vec3 p = _strips[strip].at(t);
    return polar(p.x(), angle, p.z() + _rise * angle);
  }

  double end_angle(int end, int strip, double t) const {
    const Vec3 p = _strips[strip].at(t);
    return (_ends[end].z_at(p.x()) - p.z()) / _rise;
  }

  // The planes keep as far as they can from every corner of the ends and from the seam of the
  // turned faces, so that there are no slivers.
  double clearest_phase() const {
    std::vector<double> angles = {0};
    for (int end = 0; end < 2; ++end) {
      for (int strip = 0; strip < _strips.size(); ++strip) {
        std::array<double, helix_samples + 1> along{};
        for (int i = 0; i <= helix_samples; ++i)
          along[i] = end_angle(end, strip, 1.0 * i / helix_samples);
        angles.insert(angles.end(), {along[0], std::ranges::min(along), std::ranges::max(along)});
      }
    }
    for (double& angle : angles) angle -= _sector * std::floor(angle / _sector);
    std::ranges::sort(angles);
    angles.push_back(angles.front() + _sector);
    size_t widest = 1;
    for (size_t i = 2; i < angles.size(); ++i) {
      if (angles[i] - angles[i - 1] > angles[widest] - angles[widest - 1]) widest = i;
    }
    return (angles[widest] + angles[widest - 1]) / 2;
  }

  // A frame whose seam is opposite the sector.
  gp_Ax3 frame(int sector, double z, double towards) const {
    return {gp_Pnt(0, 0, z), gp_Dir(0, 0, towards),
            gp_Dir(to_occt(polar(-1, angle_of(sector) + _sector / 2, 0)).XYZ())};
  }

  // `place` gives the angle and the profile's parameter.
  Border on_strip(int strip, int sector, const Path& place) {
    const auto [found, fresh] = _sheets.try_emplace({strip, sector});
    Sheet& sheet = found->second;
    if (fresh) {
      const Strip& own = _strips[strip];
      const Vec3 middle = point(strip, 0.5, angle_of(sector) + _sector / 2);
      sheet = {own.name, {}, _nut};
      sheet.surface = own.cylindrical() ? new Geom_CylindricalSurface(frame(sector, middle.z(), 1),
                                                                      own.poles[0].x())
                                        : helicoid(own, *_arc, angle_of(sector), _rise);
    }
    return {&sheet, [place, from = angle_of(sector)](double t) { return place(t) - Vec3{from}; }};
  }

  Border on_end(int end, int sector) {
    const auto [found, fresh] = _sheets.try_emplace({-1 - end, wrapped(sector)});
    if (fresh) {
      const auto& [rim, slope] = _ends[end];
      // The face looks away from the thread where that stands out from the rim, as at a chamfer.
      const bool standing = (_strips[0].at(0.5).x() > rim.x()) != _nut;
      const bool faces_up = standing == (end == 1);
      // A cone's normal leans towards its apex.
      found->second = {"thread_end", {}, faces_up == (slope > 0)};
      if (slope == 0) {
        found->second = {"thread_end", new Geom_Plane(frame(sector, rim.z(), faces_up ? 1 : -1))};
      } else {
        found->second.surface = new Geom_ConicalSurface(frame(sector, rim.z(), slope),
                                                        std::atan(1 / std::abs(slope)), rim.x());
      }
    }
    return {&found->second};
  }

  // Where a strip's end crosses the planes: the parameter, and the plane.
  std::vector<std::pair<double, int>> crossings(int end, int strip) const {
    std::vector<std::pair<double, int>> found;
    for (int i = 0; i < helix_samples; ++i) {
      const int first = sector_at(end_angle(end, strip, 1.0 * i / helix_samples));
      const int last = sector_at(end_angle(end, strip, (i + 1.0) / helix_samples));
      for (int plane = std::min(first, last) + 1; plane <= std::max(first, last); ++plane) {
        std::array<double, 2> t = {1.0 * i / helix_samples, (i + 1.0) / helix_samples};
        for (int halving = 0; halving < 50; ++halving) {
          const double middle = (t[0] + t[1]) / 2;
          t[(end_angle(end, strip, middle) > angle_of(plane)) == (last > first) ? 1 : 0] = middle;
        }
        found.emplace_back(t[0], plane);
      }
    }
    std::ranges::sort(found);
    return found;
  }

  void add_end(int end) {
    const ThreadEnd& cone = _ends[end];
    std::vector<std::vector<double>> radii(sectors, {cone.rim.x()});
    std::vector<std::array<double, 2>> flush;  // where a crest runs into a shank of its own size
    for (int strip = 0; strip < _strips.size(); ++strip) {
      const bool on_rim =
          _strips[strip].cylindrical() && std::abs(_strips[strip].at(0).x() - cone.rim.x()) < 1e-9;
      if (on_rim) flush.push_back({end_angle(end, strip, 0), end_angle(end, strip, 1)});
      std::vector<double> cuts = {0};
      for (const auto& [t, plane] : crossings(end, strip)) {
        cuts.push_back(t);
        radii[wrapped(plane)].push_back(_strips[strip].at(t).x());
        _cuts[{strip, plane}].push_back(t);
      }
      cuts.push_back(1);
      for (size_t i = 1; i < cuts.size(); ++i) {
        const Path place = [&](double along) {
          const double t = std::lerp(cuts[i - 1], cuts[i], along);
          return Vec3{end_angle(end, strip, t), t};
        };
        const int sector = sector_at(place(0.5).x());
        std::vector<Border> borders = {on_strip(strip, sector, place)};
        if (!on_rim) borders.push_back(on_end(end, sector));
        add_edge(strip, place, borders);
      }
    }
    add_rim(end, flush);
    // From the rim, each plane's line is on the face and off it by turns.
    for (int plane = 0; plane < sectors; ++plane) {
      std::vector<double>& stops = radii[plane];
      std::ranges::sort(stops, {}, [&](double r) { return std::abs(r - cone.rim.x()); });
      for (size_t i = 1; i < stops.size(); i += 2) {
        const Path line = [&](double t) {
          const double r = std::lerp(stops[i - 1], stops[i], t);
          return polar(r, angle_of(plane), cone.z_at(r));
        };
        _work.add_edge(line, {on_end(end, plane - 1), on_end(end, plane)});
      }
    }
  }

  void add_rim(int end, const std::vector<std::array<double, 2>>& flush) {
    const auto from_phase = [&](double angle) {
      return angle - 2 * pi * std::floor((angle - _phase) / (2 * pi));
    };
    std::vector<double> stops;
    for (int plane = 0; plane <= sectors; ++plane) stops.push_back(angle_of(plane));
    for (const auto& [from, to] : flush)
      stops.insert(stops.end(), {from_phase(from), from_phase(to)});
    std::ranges::sort(stops);
    const Vec3 rim = _ends[end].rim;
    for (size_t i = 1; i < stops.size(); ++i) {
      const double middle = (stops[i - 1] + stops[i]) / 2;
      const bool on_crest = std::ranges::any_of(flush, [&](const auto& crest) {
        return std::abs(std::remainder(middle - (crest[0] + crest[1]) / 2, 2 * pi)) <
               std::abs(crest[1] - crest[0]) / 2;
      });
      if (on_crest) continue;
      _work.add_edge(
          [&](double t) { return polar(rim.x(), std::lerp(stops[i - 1], stops[i], t), rim.z()); },
          {on_end(end, sector_at(middle))});
    }
  }

  void add_edge(int strip, const Path& place, const std::vector<Border>& borders) {
    _work.add_edge([&](double t) { return point(strip, place(t).y(), place(t).x()); }, borders);
  }

  // Between a strip and the one before it. The last strip meets the first a turn further on.
  void add_helix(int strip) {
    const int before = (strip == 0 ? static_cast<int>(_strips.size()) : strip) - 1;
    const int lag = strip > 0 ? 0 : _rise > 0 ? sectors : -sectors;
    const double from = std::min(end_angle(0, strip, 0), end_angle(1, strip, 0));
    const double to = std::max(end_angle(0, strip, 0), end_angle(1, strip, 0));
    for (int sector = sector_at(from); sector <= sector_at(to); ++sector) {
      const Path place = [&](double t) {
        return Vec3{
            std::lerp(std::max(from, angle_of(sector)), std::min(to, angle_of(sector + 1)), t)};
      };
      const Path behind = [&](double t) { return place(t) + Vec3{-lag * _sector, 1}; };
      add_edge(strip, place,
               {on_strip(strip, sector, place), on_strip(before, sector - lag, behind)});
    }
  }

  void add_meridians(int strip) {
    std::vector<int> reached;
    for (int i = 0; i <= helix_samples; ++i) {
      for (int end = 0; end < 2; ++end)
        reached.push_back(sector_at(end_angle(end, strip, 1.0 * i / helix_samples)));
    }
    const auto [first, last] = std::ranges::minmax(reached);
    for (int plane = first + 1; plane <= last; ++plane) {
      std::vector<double> cuts = _cuts[{strip, plane}];
      cuts.insert(cuts.end(), {0, 1});
      std::ranges::sort(cuts);
      for (size_t i = 1; i < cuts.size(); ++i) {
        const Path place = [&](double t) {
          return Vec3{angle_of(plane), std::lerp(cuts[i - 1], cuts[i], t)};
        };
        const double t = place(0.5).y();
        if ((end_angle(0, strip, t) > angle_of(plane)) ==
            (end_angle(1, strip, t) > angle_of(plane)))
          continue;
        add_edge(strip, place, {on_strip(strip, plane - 1, place), on_strip(strip, plane, place)});
      }
    }
  }

  std::array<ThreadEnd, 2> _ends;
  bool _nut;
  double _rise;  // κ
  double _sector;
  double _tolerance;
  Patchwork _work;
  Handle(Geom_BSplineCurve) _arc;
  std::vector<Strip> _strips;  // over one lead
  double _phase = 0;           // of plane 0
  // By strip and sector. The ends are strips -1 and -2.
  std::map<std::pair<int, int>, Sheet> _sheets;
  std::map<std::pair<int, int>, std::vector<double>> _cuts;  // by strip and plane
};

}  // namespace

Shape helical_skin(const ThreadedBody& body) {
  return guarded("build the thread", [&] { return Skin(body).built(); });
}

}  // namespace trunnion::screw
