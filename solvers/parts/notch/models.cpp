// SPDX-License-Identifier: GPL-2.0-or-later
#include "solvers/parts/notch/models.hpp"

#include <algorithm>

#include "analytic/core/errors.hpp"
#include "geometry/parts/notch/solids.hpp"

namespace trunnion::notch {
namespace {

// A keyseat is on one side only, and a shoulder has two different ends.
bool is_mirrored(const Specimen& s, int axis) {
  return !(axis == 0 && s.notch == Notch::keyseat) && !(axis == 2 && s.notch == Notch::shoulder);
}

LoadCase load_case(const Specimen& s, Load load, double amount, int dimension) {
  const auto i = static_cast<size_t>(load);
  LoadCase made{name_of(load)};
  made.tractions = {
      end_traction(s, load, amount, "end_plus", s.notch == Notch::shoulder ? s.small : s.large)};
  if (dimension == 2) {
    made.formulation = s.round ? harmonic_of(load) : Formulation::plane_stress;
  } else {
    constexpr Mirror even = Mirror::symmetric;
    constexpr Mirror odd = Mirror::antisymmetric;
    constexpr std::array<std::array<Mirror, 3>, 3> parities = {
        {{even, even, even}, {odd, even, even}, {odd, odd, odd}}};
    made.mirrors = parities.at(i);
    for (int axis = 0; axis < 3; ++axis) {
      if (!is_mirrored(s, axis)) made.mirrors[axis] = Mirror::none;
    }
  }
  if (made.mirrors[2] == Mirror::none)
    made.tractions.push_back(end_traction(s, load, amount, "end_minus", s.large));
  return made;
}

}  // namespace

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

Grading grading_of(const Specimen& s, int dimension) {
  Grading grading{{notch_face(s)}, s.large, s.large / (dimension == 2 ? 1.5 : 3)};
  if (!has_plane_model(s)) {
    const double wall = (s.large - s.bore) / 2 - s.depth;
    grading.largest = std::min(grading.largest, 3 * wall);
    grading.notch_scale = std::min(2 * wall, 2 * (s.large - s.small));
    return grading;
  }
  for (const Curve& curve : curves_of(outline_of(s))) {
    if (curve.name == notch_face(s))
      grading.notch_scale = std::min(grading.notch_scale, length_of(curve));
  }
  // Behind a notch of radius R, the stress in a wall or ligament of thickness t changes over √(R
  // t).
  const bool hole = s.notch == Notch::hole;
  const double wall = hole ? (s.large - s.small) / 2 : (s.small - s.bore) / 2;
  grading.notch_scale = std::min(grading.notch_scale, 1.5 * std::sqrt(notch_radius(s) * wall));
  if (s.relief) grading.notch_faces.emplace_back("relief");
  if (s.bore > 0) grading.largest = std::min(grading.largest, 1.5 * std::sqrt(s.small / 2 * wall));
  // Flat tetrahedra are poor ones, so a thin wall or plate limits the size.
  if (dimension == 3)
    grading.largest =
        std::min(grading.largest, std::max(3 * (s.round ? wall : s.thickness), s.large / 20));
  return grading;
}

Model model_of(const Specimen& s, const FeOptions& options) {
  const int dimension = options.dimension.value_or(has_plane_model(s) ? 2 : 3);
  if (dimension == 2 && !has_plane_model(s))
    throw InputError(
        "--model 2d: this part is not a solid of revolution or a flat plate; use auto or 3d");

  Model model{
      .materials = {s.elastic}, .grading = grading_of(s, dimension), .thickness = s.thickness};
  model.shape = dimension == 2
                    ? section_of(outline_of(s))
                    : mirror_part(solid_of(s), {is_mirrored(s, 0), true, is_mirrored(s, 2)});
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
    if (s.notch == Notch::keyseat) probe.faces.insert(probe.faces.end(), {"wall", "floor"});
    if (s.relief) probe.faces.emplace_back("relief");
    model.probes.push_back(probe);
    model.loads.push_back(load_case(s, load, nominal * nominal_section(s, load), dimension));
    model.loads.back().given = given != 0;
  }
  return model;
}

}  // namespace trunnion::notch
