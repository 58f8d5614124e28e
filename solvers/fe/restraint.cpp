// SPDX-License-Identifier: GPL-2.0-or-later
#include "solvers/fe/restraint.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "analytic/core/errors.hpp"
#include "solvers/linear/dense.hpp"

namespace trunnion {
namespace {

struct Piece {
  std::vector<int> nodes;  // in rising order
  int group = 0;           // alike for pieces that ties join
};

std::vector<Piece> pieces_of(const Mesh& mesh, std::span<const Tie> ties) {
  std::vector<int> parent(mesh.nodes.size());
  std::iota(parent.begin(), parent.end(), 0);
  const auto root = [&](int node) {
    while (parent[node] != node) node = parent[node] = parent[parent[node]];
    return node;
  };
  for (int cell = 0; cell < mesh.cells(); ++cell) {
    const auto nodes = mesh.numbering.of(cell);
    for (const int node : nodes) parent[root(node)] = root(nodes[0]);
  }
  std::map<int, std::vector<int>> by_root;
  for (int node = 0; node < parent.size(); ++node) by_root[root(node)].push_back(node);
  for (const Tie& tie : ties) {
    for (const Tie::Term& term : tie.terms) parent[root(term.node)] = root(tie.terms[0].node);
  }
  std::vector<Piece> pieces;
  pieces.reserve(by_root.size());
  for (auto& [first, nodes] : by_root) pieces.push_back({std::move(nodes), root(first)});
  return pieces;
}

// The rigid motions of some pieces, each on its own.
class Motions {
 public:
  Motions(const Mesh& mesh, Formulation formulation, const std::vector<Piece>& pieces)
      : _mesh(mesh),
        _formulation(formulation),
        _pieces(pieces.size()),
        _piece_of(mesh.nodes.size(), -1) {
    for (int piece = 0; piece < _pieces; ++piece) {
      for (const int node : pieces[piece].nodes) {
        _piece_of[node] = piece;
        _reach = std::max(_reach, norm(mesh.nodes[node]));
      }
    }
  }

  // One column for each motion, and one row for each of these unknowns, then each tie between the
  // pieces, then each slide.
  Matrix at(const std::vector<int>& unknowns, std::span<const Tie> ties = {},
            std::span<const Slide> slides = {}) const {
    const int per_node = kinematics(_formulation).unknowns();
    Matrix motions(unknowns.size() + ties.size() + slides.size(),
                   _pieces * rigid_motions(_formulation, {}).size());
    int row = 0;
    for (const int unknown : unknowns) {
      Tie::Term term{unknown / per_node};
      term.factors[unknown % per_node] = 1;
      add(term, &motions(row++, 0));
    }
    for (const Tie& tie : ties) {
      for (const Tie::Term& term : tie.terms) add(term, &motions(row, 0));
      ++row;
    }
    for (const Slide& slide : slides) add({slide.node, slide.normal}, &motions(row++, 0));
    return motions;
  }

 private:
  // Lengths are over the reach, so that turns and shifts count alike.
  void add(const Tie::Term& term, double* row) const {
    const int piece = _piece_of[term.node];
    if (piece < 0) return;
    const auto all = rigid_motions(_formulation, 1 / _reach * _mesh.nodes[term.node]);
    for (size_t m = 0; m < all.size(); ++m)
      row[piece * all.size() + m] += dot(all[m], term.factors);
  }

  const Mesh& _mesh;
  Formulation _formulation;
  int _pieces;
  std::vector<int> _piece_of;
  double _reach = 0;
};

std::vector<int> unknowns_of(const std::vector<Piece>& pieces, int per_node,
                             const std::function<bool(int)>& wanted) {
  std::vector<int> unknowns;
  for (const Piece& piece : pieces) {
    for (const int node : piece.nodes) {
      for (int i = node * per_node; i < (node + 1) * per_node; ++i) {
        if (wanted(i)) unknowns.push_back(i);
      }
    }
  }
  return unknowns;
}

// The combinations of rigid motions that vanish on every support, as rows.
Matrix free_combinations(const Matrix& on_supports) {
  const Spectrum spectrum = symmetric_eigen(gram(on_supports));
  const double floor = 1e-13 * std::max(spectrum.values.back(), 1.0);
  Matrix free(std::ranges::count_if(spectrum.values, [&](double value) { return value < floor; }),
              on_supports.columns);
  for (int i = 0; i < free.rows; ++i) {
    for (int m = 0; m < free.columns; ++m) free(i, m) = spectrum.vectors(m, i);
  }
  return free;
}

Matrix combined(const Matrix& motions, const Matrix& combinations) {
  Matrix result(motions.rows, combinations.rows);
  for (int row = 0; row < result.rows; ++row) {
    for (int i = 0; i < result.columns; ++i) {
      for (int m = 0; m < motions.columns; ++m)
        result(row, i) += motions(row, m) * combinations(i, m);
    }
  }
  return result;
}

// The share of the forces that may be changed to balance them.
double allowed_imbalance(const Mesh& mesh, const LoadCase& load) {
  // Flat-sided linear elements on a round end face account for up to a few per cent. A body force
  // gets less room, since a real load, such as a rotor's weight, can be that small beside the rest.
  return load.body_force && mesh.order > 1 ? 0.002 : 0.05;
}

// Changes each force in proportion to itself, by the least that balances them all.
void balance(const Matrix& motions, const std::vector<int>& loaded, const std::string& name,
             double allowed, std::vector<double>& force) {
  Matrix forces(motions.rows, 1);
  Matrix weighted = motions;
  double total = 0;
  for (int row = 0; row < motions.rows; ++row) {
    forces(row, 0) = force[loaded[row]];
    total += std::abs(forces(row, 0));
    for (int m = 0; m < motions.columns; ++m) weighted(row, m) *= std::abs(forces(row, 0));
  }
  Matrix inertia = transposed_product(weighted, motions);
  for (int m = 0; m < motions.columns; ++m)
    inertia(m, m) += 1e-14 * total;  // a motion that no load feels
  const Matrix rates = solve_symmetric(inertia, transposed_product(motions, forces));
  double change = 0;
  for (int row = 0; row < motions.rows; ++row) {
    double relief = 0;
    for (int m = 0; m < motions.columns; ++m) relief += weighted(row, m) * rates(m, 0);
    force[loaded[row]] -= relief;
    change += std::abs(relief);
  }
  if (change > allowed * total) {
    throw Failure("the model can move freely: the loads of '" + name +
                  "' are not in balance, and no support holds it");
  }
}

// Gaussian elimination with full pivoting picks the unknowns that the free motions move most.
void pin(Matrix motions, const std::vector<int>& candidates, Conditions& conditions) {
  for (int step = 0; step < motions.columns; ++step) {
    const auto largest =
        std::ranges::max_element(motions.data, {}, [](double value) { return std::abs(value); });
    const int pivot_row = static_cast<int>(largest - motions.data.begin()) / motions.columns;
    const int pivot_column = static_cast<int>(largest - motions.data.begin()) % motions.columns;
    const int pinned = candidates[pivot_row];
    conditions.fixed[pinned] = 1;
    conditions.pins[pinned] = conditions.force[pinned];
    const std::vector<double> pivot(&motions(pivot_row, 0),
                                    &motions(pivot_row, 0) + motions.columns);
    for (int row = 0; row < motions.rows; ++row) {
      const double factor = motions(row, pivot_column) / pivot[pivot_column];
      for (int m = 0; m < motions.columns; ++m) motions(row, m) -= factor * pivot[m];
    }
  }
}

}  // namespace

void restrain(const Mesh& mesh, const LoadCase& load, std::span<const Tie> ties,
              Conditions& conditions) {
  const int per_node = kinematics(load.formulation).unknowns();
  const std::vector<Slide> slides =
      independent_slides(conditions.slides, conditions.fixed, per_node);
  std::map<int, std::vector<Piece>> groups;
  for (Piece& piece : pieces_of(mesh, ties)) groups[piece.group].push_back(std::move(piece));
  for (const auto& [group, pieces] : groups) {
    const Motions motions(mesh, load.formulation, pieces);
    const auto supported =
        unknowns_of(pieces, per_node, [&](int i) { return conditions.fixed[i]; });
    const Matrix free = free_combinations(motions.at(supported, ties, slides));
    if (free.rows == 0) continue;
    const auto loaded = unknowns_of(
        pieces, per_node, [&](int i) { return !conditions.fixed[i] && conditions.force[i] != 0; });
    if (!loaded.empty()) {
      balance(combined(motions.at(loaded), free), loaded, load.name, allowed_imbalance(mesh, load),
              conditions.force);
    }
    // Only vertices, so that a pin exists at every order of the multigrid.
    const auto candidates = unknowns_of(pieces, per_node, [&](int i) {
      return !conditions.fixed[i] && i / per_node < mesh.vertex_count;
    });
    pin(combined(motions.at(candidates), free), candidates, conditions);
  }
}

double imbalance_of(const Mesh& mesh, Formulation formulation, const Conditions& conditions,
                    std::vector<double> forces, double otherwise) {
  const int per_node = kinematics(formulation).unknowns();
  std::vector<double> loads = conditions.force;
  std::vector<char> supported = conditions.fixed;
  for (const auto& [unknown, load] : conditions.pins) {
    forces[unknown] += loads[unknown] = load;
    supported[unknown] = 0;
  }
  const std::vector<Slide> slides = independent_slides(conditions.slides, supported, per_node);
  double worst = 0;
  double largest = 0;
  for (const Piece& piece : pieces_of(mesh, {})) {
    const Motions motions(mesh, formulation, {piece});
    const Matrix free = free_combinations(motions.at(
        unknowns_of({piece}, per_node, [&](int i) { return supported[i]; }), {}, slides));
    const auto loaded =
        unknowns_of({piece}, per_node, [&](int i) { return forces[i] != 0 || loads[i] != 0; });
    const Matrix moved = combined(motions.at(loaded), free);
    const auto resultant = [&](const std::vector<double>& nodal) {
      double squares = 0;
      for (int m = 0; m < moved.columns; ++m) {
        double work = 0;
        for (int row = 0; row < moved.rows; ++row) work += moved(row, m) * nodal[loaded[row]];
        squares += work * work;
      }
      return std::sqrt(squares);
    };
    worst = std::max(worst, resultant(forces));
    largest = std::max(largest, resultant(loads));
  }
  // Rounding leaves a trace of a resultant where the loads cancel.
  const double scale = largest > 1e-6 * otherwise ? largest : otherwise;
  return scale > 0 ? worst / scale : 0;
}

}  // namespace trunnion
