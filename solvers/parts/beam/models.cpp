// SPDX-License-Identifier: GPL-2.0-or-later
#include "solvers/parts/beam/models.hpp"

#include <algorithm>

#include "analytic/core/errors.hpp"
#include "geometry/parts/beam/solids.hpp"

namespace trunnion::beam {
namespace {

int dimension_for(const CurvedBeam& beam, const FeOptions& options) {
  const BeamSection& s = beam.section;
  const bool flat = beam.form == BeamForm::half_ring && is_plain_rectangle(s);
  if (options.dimension == 2 && !flat) {
    throw InputError(
        "--model 2d: only a curved-beam with a plain rectangular section has a plane model; use "
        "auto or 3d");
  }
  // Up to this width, a steel solid's peak is within 0.5 % of plane stress, and the checks add an
  // allowance for that.
  const bool thin = flat && s.inner_width <= 0.1 * beam.inner_radius && s.inner_width <= s.depth;
  return options.dimension.value_or(thin ? 2 : 3);
}

// A slender ring is cut short where the middle section no longer feels how the end is loaded. Open
// sections carry a disturbance further than compact ones.
double modelled_degrees(const CurvedBeam& beam) {
  const double reach =
      (beam.section.web > 0 ? 12 : 6) * std::max(beam.section.depth, largest_width(beam.section));
  return std::min(90.0, reach / beam.inner_radius * 180 / pi);
}

// The force spread evenly, and the rest of the moment spread as Winkler has it.
Traction end_traction(const CurvedBeam& beam, double degrees) {
  const SectionProperties section = properties_of(beam.section, beam.inner_radius);
  const double lever =
      beam.offset + (beam.inner_radius + section.centroid) * std::cos(radians(degrees));
  return {"end_plus", [=](Vec3 point, Vec3 normal) {
            const double from_inner = std::hypot(point.x(), point.z()) - beam.inner_radius;
            return Vec3{0, 0, beam.force / section.area} +
                   winkler_stress(section, beam.inner_radius, beam.moment + beam.force * lever,
                                  from_inner) *
                       normal;
          }};
}

Shape plane_sector(const CurvedBeam& beam, double degrees) {
  const double inner = beam.inner_radius;
  const double outer = inner + beam.section.depth;
  Loop loop = {arc_curve("outer", {{}, outer, outer, 0, radians(degrees)})};
  const Curve bore = arc_curve("inner", {{}, inner, inner, radians(degrees), 0});
  line_to(loop, "end_plus", bore.start);
  loop.push_back(bore);
  line_to(loop, mirror_face(2), loop.front().start);
  return section_of({loop});
}

// The corners between web and flanges. They matter less with the distance from the middle section.
std::vector<Seed> creases_of(const CurvedBeam& beam, double thinnest) {
  const BeamSection& s = beam.section;
  std::vector<double> radii = {beam.inner_radius + s.inner_flange};
  if (s.outer_flange > 0) radii.push_back(beam.inner_radius + s.depth - s.outer_flange);
  std::vector<Seed> creases;
  for (const double radius : radii) {
    double along = 0;
    while (along < pi / 2 * radius) {
      creases.push_back(
          {{radius * std::cos(along / radius), s.web / 2, radius * std::sin(along / radius)},
           thinnest * (1 + 6 * square(along / largest_width(s)))});
      along += 0.02 * creases.back().size;
    }
  }
  return creases;
}

// The model is half the width, so it carries half the force.
Traction pull(
    const std::string& face, double force,
    const std::function<double(Vec3)>& spread = [](Vec3) { return 1; }) {
  return {face, [spread](Vec3 point, Vec3) { return Vec3{0, 0, spread(point)}; }, force / 2};
}

}  // namespace

Model model_of(const CurvedBeam& beam, const FeOptions& options) {
  const BeamSection& s = beam.section;
  const int dimension = dimension_for(beam, options);
  Model model{.materials = {beam.elastic}, .thickness = dimension == 2 ? s.inner_width : 0};
  if (options.load && *options.load != "bending") return model;

  LoadCase load{"bending", dimension == 2 ? Formulation::plane_stress : Formulation::solid};
  if (dimension == 3) load.mirrors[1] = Mirror::symmetric;
  if (beam.form != BeamForm::hook) load.mirrors[2] = Mirror::symmetric;
  if (beam.form == BeamForm::half_ring) {
    const double degrees = modelled_degrees(beam);
    model.shape = dimension == 2 ? plane_sector(beam, degrees)
                                 : mirror_part(ring_of(beam, 0, degrees), {false, true, false});
    load.tractions = {end_traction(beam, degrees)};
  } else if (beam.form == BeamForm::c_frame) {
    model.shape = mirror_part(solid_of(beam), {false, true, true});
    load.tractions = {pull("pad", beam.force)};
  } else {
    model.shape = mirror_part(solid_of(beam), {false, true, false});
    // The bearing stress falls to nothing at the ends of the saddle, 30° each side of the load's
    // line.
    const auto bearing = [](Vec3 p) {
      return std::max(0.0, 1 - 4 * square(p.x()) / (square(p.x()) + square(p.z())));
    };
    load.tractions = {pull("shank_end", beam.force), pull("saddle", -beam.force, bearing)};
  }
  model.loads = {load};

  std::vector<std::string> faces = {"inner", "outer"};
  // Where a web meets a flange with no radius, the stress has no finite peak.
  const bool creased = s.web > 0 && s.corner_radius == 0;
  if (dimension == 3 && s.shape != SectionShape::circle && !creased) faces.emplace_back("side");
  const FibreStresses winkler = winkler_stresses(beam);
  const bool opening = winkler.inner >= winkler.outer;
  model.probes = {
      {"inner_stress", 0, faces, opening ? Reading::tension_z : Reading::compression_z},
      {"outer_stress", 0, faces, opening ? Reading::compression_z : Reading::tension_z}};

  // Flat tetrahedra are poor ones, so a thin web, flange or bar limits the size.
  const double thinnest = thinnest_wall(s);
  const double largest =
      dimension == 2 ? s.depth / 2 : std::min(s.depth / 2, std::max(3 * thinnest, s.depth / 12));
  model.grading = {{"inner"}, std::min(beam.inner_radius, largest / 0.8), largest};
  if (creased) model.grading.creases = creases_of(beam, thinnest);
  return model;
}

}  // namespace trunnion::beam
