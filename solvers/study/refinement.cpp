// SPDX-License-Identifier: GPL-2.0-or-later
#include "solvers/study/refinement.hpp"

#include <algorithm>

#include "solvers/linear/memory.hpp"
#include "solvers/mesh/mesher.hpp"

namespace trunnion {
namespace {

constexpr size_t most_seeds = 400'000;

struct Step {
  int order;
  double fraction;  // the element size on the notch over the notch's scale
  double growth;    // of the element size with the distance from the notch
};

std::span<const Step> refinement_steps(const Model& model) {
  // clang-format off
  static constexpr auto section = std::to_array<Step>({
      {3, 0.32, 0.85}, {4, 0.25, 0.75}, {5, 0.19, 0.65},
      {6, 0.14, 0.58}, {7, 0.1, 0.52}, {8, 0.07, 0.46}});
  static constexpr auto solid = std::to_array<Step>({
      {2, 0.7, 0.75}, {3, 0.38, 0.7}, {4, 0.24, 0.65},
      {4, 0.16, 0.55}, {5, 0.13, 0.5}, {5, 0.085, 0.42}, {6, 0.07, 0.4}});
  // The peak is at a cusp, where a contact ends. Smaller elements gain more there than higher orders.
  static constexpr auto in_contact = std::to_array<Step>({
      {2, 0.7, 0.75}, {3, 0.22, 0.75}, {3, 0.08, 0.72}, {3, 0.03, 0.7},
      {3, 0.012, 0.67}, {4, 0.01, 0.62}, {4, 0.005, 0.6}});
  // Each round of a contact factorises anew, and its tolerance is wide.
  static constexpr auto section_in_contact = std::to_array<Step>({
      {2, 0.4, 0.9}, {3, 0.3, 0.85}, {4, 0.22, 0.8}, {5, 0.16, 0.7}, {6, 0.11, 0.6}, {7, 0.08, 0.5}});
  // clang-format on
  if (dimension_of(model.shape) == 2) return has_contact(model) ? section_in_contact : section;
  if (has_contact(model)) return in_contact;
  return solid;
}

bool on_notch(const Model& model, const std::string& face) {
  return std::ranges::count(model.grading.notch_faces, face) > 0;
}

void require_room(int dimension, double cells, int order) {
  require_memory(estimated_bytes(dimension, cells, order),
                 3 * estimated_nodes(dimension, cells, order));
}

// `notch_size` is from the radius of curvature, or the face's scale where that is less.
Sizing sizing_of(const Model& model, const std::function<double(double)>& notch_size, double growth,
                 double largest) {
  const SizeRule rule = [&](const std::string& face, double radius) {
    if (const auto set = model.grading.sizes.find(face); set != model.grading.sizes.end())
      return std::min(set->second, largest);
    // Any curved face needs some eight elements to the circle, or they turn inside out.
    const auto own = model.grading.scales.find(face);
    const double scale =
        own != model.grading.scales.end() ? own->second : model.grading.notch_scale;
    return std::min(on_notch(model, face) ? notch_size(std::min(radius, scale)) : largest,
                    0.8 * radius);
  };
  Sizing sizing{seeds_on(model.shape, rule, largest, most_seeds), growth, largest};
  // Next to a very short edge, a section's cells would be needles.
  if (dimension_of(model.shape) == 2) {
    for (const Seed& end : edge_ends(model.shape)) sizing.seeds.push_back({end.at, 2 * end.size});
    sizing.quick = has_contact(model);
  }
  return sizing;
}

Mesh mesh_within_memory(const Model& model, const Sizing& sizing, int order) {
  const int dimension = dimension_of(model.shape);
  // Refuse a hopeless model before Gmsh spends an hour on it: there is a cell for each facet at
  // least.
  double facets = 0;
  for (const Entity& face : entities_of(model.shape, dimension - 1))
    facets += face.measure / std::pow(sizing.largest, dimension - 1);
  require_room(dimension, 2 * facets, order);
  return mesh_of(model.shape, sizing, order,
                 [&](int cells) { require_room(dimension, cells, order); });
}

}  // namespace

bool Refiner::has_next() const { return _step < refinement_steps(_model).size(); }

Mesh Refiner::next(const std::vector<HotPoint>& hot) {
  const int dimension = dimension_of(_model.shape);
  const Step first = refinement_steps(_model).front();
  const Step step = refinement_steps(_model)[_step++];
  const double shrink = step.fraction / first.fraction;
  const auto sizing_at = [&](double fraction) {
    const auto notch_size = [&](double scale) { return fraction * scale; };
    return sizing_of(_model, notch_size, step.growth,
                     _model.grading.largest * std::pow(shrink, 0.25));
  };
  if (_step == 1) _first = sizing_at(first.fraction);
  Sizing sizing = _step == 1 ? _first : sizing_at(dimension == 2 ? step.fraction : first.fraction);

  const SizeField first_size(_first);
  // A fillet's peak is smooth and runs all round, so the pace of a cusp would only waste elements.
  const double smooth_shrink = dimension == 3 && has_contact(_model) ? std::sqrt(shrink) : shrink;
  for (const auto& [at, pressed] : hot)
    sizing.seeds.push_back({at, (pressed ? shrink : smooth_shrink) * first_size(at)});
  for (const Seed& crease : _model.grading.creases)
    sizing.seeds.push_back({crease.at, crease.size * step.fraction * std::pow(0.75, _step - 1)});
  if (dimension == 2) {
    // Where the notch ends, the curvature jumps or the outline has a corner, and the stress is not
    // smooth.
    for (const Seed& end : edge_ends(_model.shape, _model.grading.notch_faces)) {
      sizing.seeds.push_back({end.at, shrink * first_size(end.at) * std::pow(0.5, _step - 1)});
    }
  }
  return mesh_within_memory(_model, sizing, step.order);
}

Mesh fixed_mesh(const Model& model, const FeOptions& options) {
  const int dimension = dimension_of(model.shape);
  const int order = options.order.value_or(2);
  const auto notch_size = [&](double scale) { return options.mesh_size.value_or(0.2 * scale); };
  // The layers behind the notch come to about this many cells.
  double cells = 0;
  for (const Entity& face : entities_of(model.shape, dimension - 1)) {
    if (options.mesh_size && on_notch(model, face.name)) {
      cells +=
          (dimension == 2 ? 5 : 7) * face.measure / std::pow(*options.mesh_size, dimension - 1);
    }
  }
  require_room(dimension, cells, order);
  Sizing sizing = sizing_of(model, notch_size, 0.5, model.grading.largest / 2);
  sizing.quick |= dimension == 3 && cells > 5000;
  sizing.subdivided = dimension == 3 && cells > 80000;
  return mesh_within_memory(model, sizing, order);
}

}  // namespace trunnion
