// SPDX-License-Identifier: GPL-2.0-or-later
#include "solvers/field.hpp"

#include <algorithm>
#include <numeric>
#include <set>
#include <utility>

namespace trunnion {
namespace {

// Freudenthal's subdivision of a simplex into parts^dimension, each given by the nodes of a
// quadratic cell on the lattice of order 2 parts. In running sums of the lattice index, each piece
// is a path along the edges of a unit cube.
std::vector<std::vector<int>> quadratic_pieces(int dimension, int parts) {
  const Simplex& lattice = simplex(dimension, 2 * parts);
  const auto index_of = [&](const std::array<int, 4>& sums) {
    LatticeIndex index{parts - sums[0]};
    for (int i = 0; i < dimension; ++i) index[i + 1] = sums[i] - sums[i + 1];
    return index;
  };
  std::vector<std::vector<int>> pieces;
  for (int cube_number = 0; cube_number < std::pow(parts, dimension); ++cube_number) {
    std::vector<int> path(dimension);
    std::iota(path.begin(), path.end(), 0);
    do {
      std::array<int, 4> sums{cube_number % parts, cube_number / parts % parts,
                              cube_number / parts / parts};
      std::vector<LatticeIndex> corners = {index_of(sums)};
      for (const int axis : path) {
        ++sums[axis];
        corners.push_back(index_of(sums));
      }
      if (std::ranges::any_of(corners,
                              [](const LatticeIndex& c) { return std::ranges::min(c) < 0; }))
        continue;
      std::vector<Vec3> points(corners.size());
      std::ranges::transform(corners, points.begin(), [&](const LatticeIndex& c) {
        return dimension == 2 ? Vec3(c[1], 0, c[2]) : Vec3(c[1], c[2], c[3]);
      });
      if (straight_jacobian(dimension, points).determinant < 0) std::swap(corners[0], corners[1]);
      pieces.emplace_back();
      for (const LatticeIndex& node : quadratic_nodes(dimension)) {
        LatticeIndex index{};
        for (int k = 0; k < 4 * (dimension + 1); ++k)
          index[k % 4] += node[k / 4] * corners[k / 4][k % 4];
        pieces.back().push_back(lattice.find(index));
      }
    } while (std::ranges::next_permutation(path).found);
  }
  return pieces;
}

template <class Value>
std::vector<Value> resampled(const Mesh& mesh, const Mesh& lattice,
                             const std::vector<Value>& nodal) {
  const std::vector<Basis> bases = mesh.element().bases(lattice.element().positions());
  std::vector<Value> values(lattice.nodes.size());
  std::vector<char> done(values.size());
  for (int cell = 0; cell < mesh.cells(); ++cell) {
    const std::vector<Value> own = gathered(nodal, mesh.numbering.of(cell));
    const auto nodes = lattice.numbering.of(cell);
    for (size_t a = 0; a < nodes.size(); ++a) {
      if (!std::exchange(done[nodes[a]], 1)) values[nodes[a]] = interpolate<Value>(bases[a], own);
    }
  }
  return values;
}

LoadField load_field(const Model& model, const Study& study, const Mesh& lattice, int load) {
  const Formulation formulation = model.loads[load].formulation;
  const Kinematics& rules = kinematics(formulation);
  const Unknowns& unknowns = study.solutions[load];
  std::vector<Vec3> displacements(study.mesh.nodes.size());
  for (size_t i = 0; i < unknowns.size(); ++i) {
    displacements[i / rules.unknowns()] += unknowns[i] * rules.directions[i % rules.unknowns()];
  }
  std::vector<Stress> stresses =
      nodal_stresses({study.mesh, model.materials, formulation, unknowns});
  for (size_t probe = 0; probe < model.probes.size(); ++probe) {
    if (model.probes[probe].load != load) continue;
    for (const Patch& patch : study.surfaces[probe]) {
      for (size_t a = 0; a < patch.nodes.size(); ++a) stresses[patch.nodes[a]] = patch.stresses[a];
    }
  }
  const LoadCase& applied = model.loads[load];
  LoadField field{applied.name,
                  applied.given,
                  formulation == Formulation::bending,
                  {},
                  resampled(study.mesh, lattice, displacements),
                  resampled(study.mesh, lattice, stresses)};
  for (int axis = 0; axis < 3; ++axis)
    field.mirrors[axis] = std::array{0, 1, -1}.at(static_cast<size_t>(applied.mirrors[axis]));
  std::set<double> nominals;
  for (size_t probe = 0; probe < model.probes.size(); ++probe) {
    if (model.probes[probe].load != load) continue;
    const Peak& peak = study.peaks[probe];
    nominals.insert(model.probes[probe].nominal);
    const auto nearest = std::ranges::min_element(
        lattice.nodes, {}, [&](Vec3 point) { return norm(point - peak.at); });
    Stress& stress = field.stresses[nearest - lattice.nodes.begin()];
    const Stress before = std::exchange(stress, peak.stress);
    if (formulation == Formulation::bending) std::copy_n(&before[3], 2, &stress[3]);
  }
  field.nominal = nominals.size() == 1 ? *nominals.begin() : 0;
  field.angle = applied.angle;
  return field;
}

}  // namespace

Field field_of(const Model& model, const Study& study) {
  const Mesh& mesh = study.mesh;
  // A tetrahedron in 27 pieces would make files too large to turn round on the screen.
  const int parts = std::min((mesh.order + 1) / 2, mesh.dimension == 2 ? 4 : 2);
  const Mesh lattice = with_order(mesh, 2 * parts);
  Field field{name_of(model), model.thickness, lattice.nodes};
  const auto pieces = quadratic_pieces(mesh.dimension, parts);
  for (int cell = 0; cell < mesh.cells(); ++cell) {
    for (const std::vector<int>& piece : pieces) {
      for (const int node : piece) field.cells.push_back(lattice.numbering.of(cell)[node]);
      field.bodies.push_back(mesh.bodies[cell]);
      field.elements.push_back(cell);
    }
  }
  for (int load = 0; load < model.loads.size(); ++load) {
    if (model.loads[load].shown) field.loads.push_back(load_field(model, study, lattice, load));
  }
  return field;
}

}  // namespace trunnion
