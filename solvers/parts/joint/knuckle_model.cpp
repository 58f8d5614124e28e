// SPDX-License-Identifier: GPL-2.0-or-later
#include <algorithm>

#include "analytic/parts/joint/slices.hpp"
#include "geometry/parts/joint/solids.hpp"
#include "solvers/parts/joint/models.hpp"
#include "solvers/parts/joint/quarter.hpp"

namespace trunnion::joint {
namespace {

enum { fork, eye, pin };

Body plain_pin(const KnuckleJoint& j) {
  const double half = j.fork_width() / 2 + j.head_thickness();
  return {"pin",
          extruded(section_of({{arc_curve("shank", {{}, j.d / 2, j.d / 2, pi / 2, 2.5 * pi})}}),
                   -half, half)};
}

// The hole's centre is at z = `centre`. The second distance is the mesh's own error.
Contact on_pin(const KnuckleJoint& j, const std::string& body, double centre) {
  return {body,
          {body + "_bore"},
          {"pin_shank"},
          j.duty.friction,
          [centre, play = j.pin_clearance / 2](Vec3 p) {
            return std::hypot(p.x(), p.z()) - std::hypot(p.x(), p.z() - centre) + play;
          }};
}

std::vector<std::string> fillets_of(const RodEnd& end) {
  std::vector<std::string> names;
  for (const std::string name : {"neck", "step", "flare", "bend"}) {
    const auto has = [&](const Loop& loop) {
      return std::ranges::count(loop, name, &Curve::name) > 0;
    };
    if (has(end.turned) || has(end.side)) names.push_back(name);
  }
  return names;
}

void add_rod_end(Model& model, const KnuckleJoint& j, int number, bool pulled) {
  const std::string body = number == eye ? "eye" : "fork";
  const RodEnd end = number == eye ? eye_of(j) : fork_of(j);
  const double sense = number == eye ? 1 : -1;
  const double bearing = pulled ? -sense : sense;
  const double centre = -bearing * j.pin_clearance / 2;
  const Contact contact = on_pin(j, body, centre);
  model.loads.front().contacts.push_back(contact);
  if (model.title.empty()) add(model.gauges, crushing(contact));
  add(model.grading.creases, crease_along(
                                 [&](double t) {
                                   return Vec3{j.d / 2 * std::sin(1.2 * t), j.b / 2,
                                               bearing * j.d / 2 * std::cos(1.2 * t)};
                                 },
                                 0.4 * j.d));

  std::vector<std::string> faces = fillets_of(end);
  if (number == eye)
    model.gauges.push_back(
        mean_stress(pulled ? "rod_tension" : "rod_compression", model,
                    plane_through(eye, 2, span_of(end.turned).second - 0.1 * j.rod)));
  if (!pulled)
    return model.probes.push_back(joint_probe(body + "_peak_compression", body, faces, false));

  add(faces, {"bore", "ring"});
  add(model.probes, {joint_probe("kt_" + body, body, {"bore"}, true),
                     joint_probe(body + "_peak_stress", body, faces, true)});
  for (Probe& probe : std::span(model.probes).last(2)) {
    probe.where = [=, band = j.rim_band(),
                   rim = j.b / 2 + (number == eye ? 0 : j.side_clearance / 2),
                   hole = (j.d + j.pin_clearance) / 2](Vec3 p) {
      return bearing * (p.z() - centre) < 0 || std::hypot(p.x(), p.z() - centre) > hole + band ||
             std::abs(p.y() - rim) > band;
    };
  }
  // The handbook's shear planes touch the hole's sides.
  FailureSection shear = plane_through(number, 0, (1 - 1e-4) * j.d / 2);
  shear.where = [=](Vec3 p) { return bearing * (p.z() - centre) > 0; };
  add(model.gauges,
      {mean_stress(body + "_tension", model, plane_through(number, 2, centre + sense * 1e-3 * j.d)),
       mean_stress(body + "_shear", model, shear)});
}

Model model_under(const KnuckleJoint& j, bool pulled, const FeOptions& options) {
  std::vector<Body> bodies = rod_ends_of(j, pulled);
  bodies.push_back(plain_pin(j));
  Model model = quarter_of(bodies, j.duty, pulled, options);
  model.grading = {{"eye_bore", "fork_bore"}, std::min({j.d / 4, j.a, (j.d0 - j.d) / 2}), j.d0 / 4};
  for (const int number : {eye, fork}) add_rod_end(model, j, number, pulled);
  if (model.title.empty()) {
    model.gauges.push_back(
        mean_stress("pin_shear", model, plane_through(pin, 1, j.b / 2 + j.side_clearance / 4)));
    add(model.gauges, key_bending("pin", model, 1, 0, j.d / 2));
    model.gauges.push_back(movement_of_ends(bodies, pulled));
  }
  const double apart = 0.6 * (j.d0 + j.d);
  model.explosion = {{0, 0, -apart}, {0, 0, apart}, {}};
  return model;
}

}  // namespace

Model model_of(const KnuckleJoint& joint, const FeOptions& options) {
  return model_under(joint, joint.duty.mainly_pulled(), options);
}

std::vector<Submodel> submodels_of(const KnuckleJoint& joint, const FeOptions& options) {
  if (joint.duty.pull() == 0 || joint.duty.push() == 0) return {};
  return {as_submodel(model_under(joint, !joint.duty.mainly_pulled(), options))};
}

}  // namespace trunnion::joint
