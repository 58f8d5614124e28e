// SPDX-License-Identifier: GPL-2.0-or-later
#include "solvers/parts/bar/models.hpp"

#include <algorithm>

#include "analytic/core/errors.hpp"
#include "geometry/parts/bar/solids.hpp"

namespace trunnion::bar {

// A quarter of the bar with its arm, pulled on the pad where the load's line passes.
Model model_of(const EccentricBar& bar, const FeOptions& options) {
  const BeamSection& s = bar.section;
  const bool plate = is_plain_rectangle(s);
  if (options.dimension == 2 && !plate)
    throw InputError(
        "--model 2d: only a plain rectangular section has a plane model; use auto or 3d");
  // Plane stress is exact for a plate in plain tension and bending, which it is in away from the
  // arms.
  const int dimension = options.dimension.value_or(plate && !is_stubby(bar) ? 2 : 3);
  Model model{.materials = {bar.elastic}, .thickness = dimension == 2 ? s.inner_width : 0};
  if (options.load && *options.load != "tension") return model;

  model.shape = dimension == 2 ? section_of({plate_half_of(bar)})
                               : mirror_part(half_of(bar), {false, true, false});
  const Arm arm = arm_of(bar);
  LoadCase load{"tension", dimension == 2 ? Formulation::plane_stress : Formulation::solid};
  load.tractions = {{"pad", [stress = bar.force / (arm.pad * arm.width)](Vec3, Vec3) {
                       return Vec3{0, 0, stress};
                     }}};
  load.mirrors = {Mirror::none, dimension == 3 ? Mirror::symmetric : Mirror::none,
                  Mirror::symmetric};
  model.loads = {load};

  // Each fibre is read on its own face, since both may be in tension.
  const bool rising = bar.force * bar.eccentricity >= 0;
  for (const std::string& name : comparison_names(bar)) {
    const bool inner = name == inner_fibre;
    model.probes.push_back({name,
                            0,
                            {inner ? "inner" : "outer"},
                            inner == rising ? Reading::tension_z : Reading::compression_z});
  }

  const double thinnest = bar.bore > 0 ? (s.depth - bar.bore) / 2 : thinnest_wall(s);
  // Flat tetrahedra are poor ones, so a thin wall limits the size.
  const double largest =
      dimension == 2 ? s.depth : std::min(s.depth, std::max(4 * thinnest, s.depth / 8));
  model.grading = {{"inner", "outer"}, 2 * largest, largest};
  return model;
}

}  // namespace trunnion::bar
