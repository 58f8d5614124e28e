// SPDX-License-Identifier: GPL-2.0-or-later
#include <algorithm>

#include "solvers/parts/screw/models.hpp"

// The clamped parts of a bolted joint.
namespace trunnion::screw {
namespace {

// With the ring next to the hole, out to `radius`, as a face of its own.
Loop with_bearing(Loop loop, const std::string& face, double radius, const std::string& name) {
  const auto whole = std::ranges::find(loop, face, &Curve::name);
  const Vec3 edge{radius, 0, whole->start.z()};
  if (std::max(whole->start.x(), whole->end.x()) < 1.01 * radius) {
    whole->name = name;
    return loop;
  }
  const bool outwards = whole->end.x() > whole->start.x();
  const Curve first{outwards ? name : face, whole->start, edge};
  *whole = {outwards ? face : name, edge, whole->end};
  loop.insert(whole, first);
  return loop;
}

// Over the face's area. An even pressure does its work through this displacement.
double mean_rise(const Solution& solution, const std::string& face) {
  const Mesh& mesh = solution.mesh;
  const Quadrature& rule = quadrature(1, 2 * mesh.order);
  const std::vector<Basis> bases = simplex(1, mesh.order).bases(rule.points);
  double sum = 0;
  double area = 0;
  for (const Facet& facet : facets_named(mesh, {face})) {
    const std::vector<int> nodes = nodes_of(mesh, facet);
    const std::vector<Vec3> points = gathered(mesh.nodes, nodes);
    const std::vector<Vec3> moves =
        unknowns_at(solution.solutions[0], Formulation::axisymmetric, nodes);
    for (size_t q = 0; q < bases.size(); ++q) {
      const double weight = rule.weights[q] * norm(tangents(bases[q], points)[0]) *
                            interpolate<Vec3>(bases[q], points).x();
      sum += weight * interpolate<Vec3>(bases[q], moves)[1];  // the unknowns are ur and uz
      area += weight;
    }
  }
  return sum / area;
}

}  // namespace

Model model_of(const BoltedJoint& joint, const FeOptions& options) {
  require_revolved(options);
  const Bolt& bolt = joint.bolt;
  std::vector<ThreadedBody> layers = layers_of(joint);
  Bolt nut = bolt;
  nut.head = BoltHead::hex;
  layers.front().blank =
      with_bearing(layers.front().blank, "bottom", bearing_diameter(bolt) / 2, "under_head");
  layers.back().blank =
      with_bearing(layers.back().blank, "top", bearing_diameter(nut) / 2, "under_nut");
  const std::string head = layers.front().name + "_under_head";
  const std::string foot = layers.back().name + "_under_nut";
  const double force = joint.preload > 0 ? joint.preload : weakest_area(bolt);
  LoadCase load{.name = "preload",
                .formulation = Formulation::axisymmetric,
                .tractions = {axial_traction(head, force), axial_traction(foot, -force)},
                .given = joint.preload > 0};
  Model model{.grading = {{head, foot},
                          (bearing_diameter(bolt) - bolt.sizes.hole) / 2,
                          std::max(bolt.grip / 4, bolt.thread.diameter / 4)}};
  std::vector<Shape> sections;
  for (size_t i = 0; i < layers.size(); ++i) {
    const std::string& name = layers[i].name;
    sections.push_back(prefixed(section_of({layers[i].blank}), name + "_"));
    model.materials.push_back(joint.layers[i].elastic);
    model.explosion.emplace_back(0, 0, i * bolt.thread.diameter / 2);
    if (i > 0) load.contacts.push_back({name, {name + "_bottom"}, {layers[i - 1].name + "_top"}});
  }
  model.shape = assembled(sections);
  if (options.load && *options.load != load.name) return model;
  model.loads = {load};
  const Vec3 at{bolt.sizes.hole / 2};
  const auto stiffness = [=](const Solution& solution) {
    return force / (mean_rise(solution, head) - mean_rise(solution, foot));
  };
  model.gauges = {{"clamped_stiffness", 0,
                   [=](const Solution& solution) {
                     return Gauged{stiffness(solution), at};
                   }},
                  {"load_share", 0, [=, own = bolt_stiffness(joint)](const Solution& solution) {
                     return Gauged{own / (own + stiffness(solution)), at};
                   }}};
  return model;
}

}  // namespace trunnion::screw
