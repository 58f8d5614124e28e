// SPDX-License-Identifier: GPL-2.0-or-later

#include "geometry/parts/joint/solids.hpp"
#include "solvers/parts/joint/models.hpp"
#include "solvers/parts/joint/quarter.hpp"

namespace trunnion::joint {
namespace {

enum { socket, spigot, cotter };

// No side moves by as much as twice the largest average strain times the spigot's diameter.
bool sides_may_touch(const CotterJoint& j, double force) {
  const std::vector<JointMode> modes = modes_of(j);
  const double least_area = std::min(modes[1].area, modes[2].area);
  return j.side_clearance / 2 < 2 * force / least_area / j.duty.rods.elastic.youngs_modulus * j.d2;
}

Contact on_cotter(const CotterJoint& j, const std::string& body, const SlotProfile& slot,
                  const std::string& edge) {
  Contact contact{body,
                  {body + "_seat"},
                  {"cotter_" + edge},
                  j.duty.friction,
                  // The second distance is the mesh's own error.
                  [slot, key = cotter_profile(j)](Vec3 p) {
                    return distance_to(key, p.y(), p.z()) - distance_to(slot, p.y(), p.z());
                  }};
  if (sides_may_touch(j, j.duty.pull())) {
    contact.faces.push_back(body + "_flank");
    contact.against.emplace_back("cotter_flank");
  }
  return contact;
}

// Where the cotter leaves a cylinder of this diameter, round the end of a slot at `z`.
std::vector<Seed> rim_of(const SlotProfile& slot, double diameter, double z, double inwards) {
  return crease_along(
      [=](double t) {
        const double y = t * (slot.half_width - 0.3 * slot.radius);
        const double rise =
            slot.radius - std::sqrt(square(slot.radius) -
                                    square(std::max(0.0, y - slot.half_width + slot.radius)));
        return Vec3{std::sqrt(square(diameter / 2) - y * y), y, z + inwards * rise};
      },
      6 * slot.half_width);
}

// The slot's end lies on the `sense` side of z = `start`.
std::function<bool(Vec3)> clear_of_rim(const CotterJoint& j, double diameter, double start,
                                       double sense) {
  return [=, band = j.rim_band(), end = j.t / 2 + j.side_clearance,
          flanks = sides_may_touch(j, j.duty.pull())](Vec3 p) {
    const double beyond = sense * (p.z() - start);
    return (beyond < 0 && !flanks) || beyond > end || p.y() > end ||
           std::abs(std::hypot(p.x(), p.y()) - diameter / 2) > band;
  };
}

FailureSection net_section(const CotterJoint& j, int body) {
  return plane_through(body, 2, -j.c - 0.6 * j.b);
}

FailureSection rod_section(const CotterJoint& j) {
  return plane_through(spigot, 2, j.t1 + j.rod_length - 0.1 * j.d);
}

FailureSection cylinder_through(int body, double diameter) {
  return {body, [diameter](Vec3 p) { return std::hypot(p.x(), p.y()) - diameter / 2; }};
}

void add_pull(Model& model, const CotterJoint& j) {
  const SlotProfile inner = spigot_slot(j);
  const SlotProfile outer = socket_slot(j);
  std::vector<Contact>& contacts = model.loads.front().contacts;
  contacts = {on_cotter(j, "spigot", inner, "front_edge"),
              on_cotter(j, "socket", outer, "back_edge")};
  for (const Contact& contact : contacts) add(model.gauges, crushing(contact));

  model.probes = {
      joint_probe("kt_spigot_slot", "spigot", {"seat", "flank", "heel"}, true),
      joint_probe("kt_socket_slot", "socket", {"seat", "flank", "heel"}, true),
      joint_probe("spigot_peak_stress", "spigot",
                  {"seat", "flank", "heel", "tip", "collar_fillet", "rod_fillet"}, true),
      joint_probe("socket_peak_stress", "socket",
                  {"seat", "flank", "heel", "mouth", "neck", "bore_fillet", "rod_fillet"}, true)};
  for (size_t i = 0; i < model.probes.size(); ++i) {
    model.probes[i].where =
        i % 2 == 0 ? clear_of_rim(j, j.d2, inner.low + inner.radius, -1)
                   : clear_of_rim(j, j.d2 + j.side_clearance, outer.high - outer.radius, 1);
  }
  model.grading.notch_faces = {"spigot_seat", "socket_seat"};
  model.grading.creases = rim_of(inner, j.d2, inner.low, 1);
  add(model.grading.creases, rim_of(outer, j.d2 + j.side_clearance, outer.high, -1));
  model.grading.creases.push_back({{0, 0, -j.c}, j.b});  // the cotter's outer fibre

  // The handbook's shear planes carry on from the slot's sides.
  const auto beyond_slot = [&](int body, double sense) {
    FailureSection section = plane_through(body, 1, (1 - 1e-4) * inner.half_width);
    section.where = [=, middle = -j.c - j.b / 2](Vec3 p) { return sense * (p.z() - middle) > 0; };
    return section;
  };
  add(model.gauges,
      {mean_stress("rod_tension", model, rod_section(j)),
       mean_stress("spigot_tension", model, net_section(j, spigot)),
       mean_stress("socket_tension", model, net_section(j, socket)),
       mean_stress("cotter_shear", model, cylinder_through(cotter, j.d2 + j.side_clearance / 2)),
       mean_stress("spigot_shear", model, beyond_slot(spigot, -1)),
       mean_stress("socket_shear", model, beyond_slot(socket, 1))});
  add(model.gauges, key_bending("cotter", model, 0, -j.c - j.b / 2, j.b / 2));
}

void add_push(Model& model, const CotterJoint& j) {
  const Contact collar{
      "collar", {"socket_mouth"}, {"spigot_collar_face"}, j.duty.friction, [](Vec3) {
        return 0.0;
      }};
  model.loads.front().contacts = {collar};
  model.probes = {
      joint_probe("spigot_peak_compression", "spigot", {"collar_fillet", "rod_fillet"}, false),
      joint_probe("socket_peak_compression", "socket",
                  {"seat", "flank", "heel", "neck", "bore_fillet", "rod_fillet"}, false)};
  // The rim of the socket's mouth bears right at the foot of the collar's fillet.
  model.probes.front().where = [foot = 0.05 * j.collar_fillet()](Vec3 p) {
    return std::abs(p.z()) > foot;
  };
  FailureSection shear = cylinder_through(spigot, (1 + 1e-4) * j.d2);
  shear.where = [start = -j.collar_fillet()](Vec3 p) { return p.z() > start; };
  model.gauges = {mean_stress("rod_compression", model, rod_section(j)),
                  mean_stress("socket_compression", model, net_section(j, socket)),
                  mean_stress("collar_shear", model, shear)};
  add(model.gauges, crushing(collar));
}

// Friction on the sides takes some of the force round the failure sections.
void distrust_statics(std::vector<Gauge>& gauges) {
  for (Gauge& gauge : gauges) {
    gauge.read = [read = gauge.read](const Solution& solution) {
      const Gauged found = read(solution);
      return Gauged{found.value, found.at};
    };
  }
}

Model model_under(const CotterJoint& j, bool pulled, const FeOptions& options) {
  std::vector<Body> bodies = untapered_bodies(j);
  if (!pulled) bodies.pop_back();  // a push leaves the cotter loose
  Model model = quarter_of(bodies, j.duty, pulled, options);
  model.grading = {.notch_scale = j.t / 2, .largest = j.d2 / 2.5};
  (pulled ? add_pull : add_push)(model, j);
  if (sides_may_touch(j, pulled ? j.duty.pull() : j.duty.push())) {
    model.loads.front().contacts.push_back({"bore",
                                            {"spigot_outside"},
                                            {"socket_bore"},
                                            j.duty.friction,
                                            [gap = j.side_clearance / 2](Vec3) { return gap; }});
    if (j.duty.friction > 0) distrust_statics(model.gauges);
  }
  if (model.title.empty()) model.gauges.push_back(movement_of_ends(bodies, pulled));
  const double space = 0.3 * j.d;
  model.explosion = {{0, 0, -j.c - j.b - space}, {0, 0, j.b + j.a + space}, {}};
  model.explosion.resize(bodies.size());
  return model;
}

}  // namespace

Model model_of(const CotterJoint& joint, const FeOptions& options) {
  return model_under(joint, joint.duty.mainly_pulled(), options);
}

std::vector<Submodel> submodels_of(const CotterJoint& joint, const FeOptions& options) {
  if (joint.duty.pull() == 0 || joint.duty.push() == 0) return {};
  return {as_submodel(model_under(joint, !joint.duty.mainly_pulled(), options))};
}

}  // namespace trunnion::joint
