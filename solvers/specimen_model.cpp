// SPDX-License-Identifier: GPL-2.0-or-later
#include <algorithm>

#include "geometry/solids.hpp"
#include "solvers/models.hpp"

namespace trunnion {
namespace {

// The stress of elementary theory, which is exact in a long prism. `width` is the end's diameter or
// width.
Traction end_traction(const Specimen& s, Load load, double amount, const std::string& face,
                      double width) {
  Specimen prism = s;
  prism.notch = Notch::shoulder;
  prism.small = width;
  const double outermost = amount / nominal_section(prism, load);
  return {face, [=](Vec3 point, Vec3 normal) {
            const Vec3 arm = 2 / width * point;
            const Vec3 pattern = load == Load::torsion
                                     ? Vec3{-arm.y(), arm.x(), 0}
                                     : Vec3{0, 0, load == Load::bending ? arm.x() : 1};
            return outermost * normal.z() * pattern;
          }};
}

LoadCase load_case(const Specimen& s, Load load, double amount, int dimension) {
  const auto i = static_cast<size_t>(load);
  LoadCase made{name_of(load)};
  made.tractions = {
      end_traction(s, load, amount, "end_plus", s.notch == Notch::shoulder ? s.small : s.large)};
  if (dimension == 2) {
    constexpr std::array harmonics = {Formulation::axisymmetric, Formulation::bending,
                                      Formulation::torsion};
    made.formulation = s.round ? harmonics.at(i) : Formulation::plane_stress;
  } else {
    constexpr Mirror even = Mirror::symmetric;
    constexpr Mirror odd = Mirror::antisymmetric;
    constexpr std::array<std::array<Mirror, 3>, 3> parities = {
        {{even, even, even}, {odd, even, even}, {odd, odd, odd}}};
    made.mirrors = parities.at(i);
    if (s.notch == Notch::shoulder) made.mirrors[2] = Mirror::none;
  }
  if (made.mirrors[2] == Mirror::none)
    made.tractions.push_back(end_traction(s, load, amount, "end_minus", s.large));
  return made;
}

Grading grading_of(const Specimen& s, int dimension) {
  Grading grading{{notch_face(s)}, s.large, s.large / (dimension == 2 ? 2 : 3)};
  for (const Curve& curve : curves_of(outline_of(s))) {
    if (curve.name == notch_face(s))
      grading.notch_scale = std::min(grading.notch_scale, length_of(curve));
  }
  // Behind a notch of radius R, the stress in a wall or ligament of thickness t changes over √(R
  // t).
  const bool hole = s.notch == Notch::hole;
  const double wall = hole ? (s.large - s.small) / 2 : (s.small - s.bore) / 2;
  const double radius = hole ? square(s.hole_length) / (2 * s.small) : s.radius;
  grading.notch_scale = std::min(grading.notch_scale, 1.5 * std::sqrt(radius * wall));
  if (s.bore > 0) grading.largest = std::min(grading.largest, 1.5 * std::sqrt(s.small / 2 * wall));
  return grading;
}

}  // namespace

Model model_of(const Specimen& s, const FeOptions& options) {
  const int dimension = options.dimension.value_or(2);
  Model model{
      .materials = {s.elastic}, .grading = grading_of(s, dimension), .thickness = s.thickness};
  model.shape = dimension == 2 ? section_of(outline_of(s))
                               : mirror_part(solid_of(s), {true, true, s.notch != Notch::shoulder});
  for (const Load load : loads_of(s)) {
    if (options.load && *options.load != name_of(load)) continue;
    const double given = s.loads[static_cast<size_t>(load)].value_or(0);
    const double nominal = given != 0 ? given / nominal_section(s, load) : 1;
    Probe probe{"kt_" + name_of(load),
                static_cast<int>(model.loads.size()),
                {notch_face(s)},
                Reading::principal,
                nominal};
    // In bending, a small central hole is less stressed than the plate's edge.
    if (s.notch == Notch::hole && load == Load::bending) probe.faces.emplace_back("side");
    model.probes.push_back(probe);
    model.loads.push_back(load_case(s, load, nominal * nominal_section(s, load), dimension));
  }
  return model;
}

}  // namespace trunnion
