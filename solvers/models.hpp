// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/core/fe_options.hpp"
#include "analytic/parts/bar/eccentric_bar.hpp"
#include "analytic/parts/beam/curved_beam.hpp"
#include "analytic/parts/gear/gear.hpp"
#include "analytic/parts/notch/specimen.hpp"
#include "analytic/parts/shaft/shaft.hpp"
#include "solvers/study/model.hpp"

// Each part's finite-element model: the smallest that is exact, unless another is asked for.
namespace trunnion {

/// A load that is not given is set to a nominal stress of 1 MPa, so that its field reads as Kt.
Model model_of(const Specimen& specimen, const FeOptions& options);

Model model_of(const CurvedBeam& beam, const FeOptions& options);
Model model_of(const Shaft& shaft, const FeOptions& options);
Model model_of(const EccentricBar& bar, const FeOptions& options);
/// The pinion's tooth. The gear's is a further model.
Model model_of(const GearPair& pair, const FeOptions& options);

/// Models to be solved after the main one. Their findings replace its own.
std::vector<Model> further_models(const Shaft& shaft, const FeOptions& options);
std::vector<Model> further_models(const GearPair& pair, const FeOptions& options);
template <class Part>
std::vector<Model> further_models(const Part& /*part*/, const FeOptions& /*options*/) {
  return {};
}

/// A further model that is built only when it is solved, so that one which cannot be built costs no
/// other value.
struct Submodel {
  std::string title;
  std::function<Model()> build;
  bool apart = false;  ///< worth a process of its own, in case Open CASCADE or Gmsh aborts
};

std::vector<Submodel> submodels_of(const Shaft& shaft, const FeOptions& options);

Grading grading_of(const Specimen& specimen, int dimension);

/// The stress of elementary theory, which is exact in a long prism. `width` is the end's diameter
/// or width.
Traction end_traction(const Specimen& s, Load load, double amount, const std::string& face,
                      double width);

inline Formulation harmonic_of(Load load) {
  return std::array{Formulation::axisymmetric, Formulation::bending, Formulation::torsion}.at(
      static_cast<size_t>(load));
}

}  // namespace trunnion
