// SPDX-License-Identifier: GPL-2.0-or-later
#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "analytic/core/errors.hpp"
#include "analytic/parts/shaft/drives.hpp"
#include "plugin/kinds/kit/fatigue_rules.hpp"
#include "plugin/kinds/shaft/shaft.hpp"

// Reading what acts on a shaft.
namespace trunnion::shaft {
namespace {

using Extremes = ByExtreme<double>;

struct LoadReader {
  Inputs& part;
  double length;
  double min_factor = part.optional("min_factor").value_or(1);

  double scale = heaviest_block(part);

  Extremes falling(double most) const { return {scale * most, scale * min_factor * most}; }

  std::optional<Extremes> extremes(const Inputs& entry, const std::string& key) const {
    const std::optional<Extremes> read = read_extremes(entry, key);
    if (!read) return std::nullopt;
    return entry.optional(key) && !entry.optional(key + "_amplitude")
               ? falling(read->front())
               : Extremes{scale * read->front(), scale * read->back()};
  }

  static double tension_ratio(const Inputs& pulley) {
    pulley.require(pulley.optional("tension_ratio").has_value() != pulley.given("friction"),
                   "tension_ratio", "give either this or friction");
    // Bhandari 13.6, with no centrifugal tension.
    return pulley.given("friction")
               ? std::exp(pulley.number("friction") * radians(pulley.number("wrap_angle")))
               : pulley.number("tension_ratio");
  }

  // None where it is to balance the others.
  std::optional<Extremes> torque(const Inputs& entry) const {
    std::optional<Extremes> found = extremes(entry, "torque");
    const auto take = [&](const char* key, double value) {
      entry.require(!found && !entry.given("torque"), key,
                    "give only one of torque, power and tight_tension");
      found = falling(value);
    };
    if (const auto power = entry.optional("power")) {
      entry.require(part.given("speed"), "power", "needs the shaft's speed");
      take("power", torque_of(*power, part.number("speed")));
    }
    if (const auto tight =
            entry.list() == "pulley" ? entry.optional("tight_tension") : std::nullopt)
      take("tight_tension", *tight * (1 - 1 / tension_ratio(entry)) * entry.number("diameter") / 2);
    const bool balances =
        entry.given("torque") || entry.list() == "pulley" || entry.list() == "gear";
    return found || balances ? found : Extremes{};
  }

  ShaftLoad plain_load(const Inputs& entry) const {
    ShaftLoad load;
    const bool spread = entry.given("from") || entry.given("to");
    entry.require(spread != entry.given("at"), "at", "give either this, or from and to");
    load.from = read_position(entry, spread ? "from" : "at", length);
    load.to = read_position(entry, spread ? "to" : "at", length);
    if (spread) entry.require(load.to > load.from, "to", "must be more than " + entry.cite("from"));
    const auto part_of = [&](const std::string& key) {
      return extremes(entry, key).value_or(Extremes{});
    };
    const auto force = [&](const std::string& axis) {
      const std::string key = "force_per_length_" + axis;
      if (!entry.given(key)) return part_of("force_" + axis);
      entry.require(spread && !extremes(entry, "force_" + axis), key,
                    "needs from and to, and no force_" + axis);
      return falling(entry.number(key) * (load.to - load.from));
    };
    for (size_t i = 0; i < 2; ++i) {
      load.total[i] = {{force("x")[i], force("y")[i]},
                       {part_of("moment_y")[i], -part_of("moment_x")[i]},
                       part_of("force_z")[i]};
    }
    return load;
  }

  ShaftLoad drive(const Inputs& entry, Extremes torque) const {
    ShaftLoad load;
    load.from = load.to = read_position(entry, "at", length);
    const size_t harder = std::abs(torque[1]) > std::abs(torque[0]) ? 1 : 0;
    // The steps that are kept are the last: those of the larger torque.
    for (const size_t i : {1 - harder, harder}) {
      load.steps.clear();
      if (entry.list() == "pulley") {
        const Pulley pulley{entry.number("diameter"), tension_ratio(entry),
                            entry.number("direction")};
        load.total[i] = wrench_of(pulley, torque[i], load.steps);
        continue;
      }
      const Gear gear{entry.number("pitch_diameter"), entry.number("pressure_angle"),
                      entry.number("helix_angle"), entry.number("cone_angle"),
                      entry.number("direction")};
      entry.require(gear.helix_angle == 0 || gear.cone_angle == 0, "cone_angle",
                    "give a spiral bevel gear's forces as a [[load]]");
      load.total[i] = wrench_of(gear, torque[i], load.steps);
    }
    return load;
  }

  ShaftLoad load_of(const Inputs& entry, Extremes torque) const {
    ShaftLoad load = entry.list() == "load" ? plain_load(entry) : drive(entry, torque);
    load.name = entry.list();
    load.mass = entry.optional("mass").value_or(0);
    load.mass_unknown = entry.list() != "load" && !entry.optional("mass");
    load.deflection_limit = entry.optional("deflection_limit");
    for (size_t i = 0; i < 2; ++i) {
      load.total[i].torque = torque[i];
      load.total[i].force -= Across(0, scale * gravity * load.mass);
    }
    if (const double most = std::abs(torque[1]) > std::abs(torque[0]) ? torque[1] : torque[0];
        most != 0)
      load.steps.insert(load.steps.begin(),
                        {"torque", most, Dimension::moment, "put into the shaft"});
    return load;
  }
};

// What is left over is an error, unless it is only the rounding of figures that were meant to
// balance.
void require_balance(const std::vector<const Inputs*>& entries,
                     std::vector<std::optional<Extremes>>& torques) {
  for (size_t i = 0; i < 2; ++i) {
    double sum = 0;
    double* largest = nullptr;
    std::vector<std::string> terms;
    for (size_t k = 0; k < entries.size(); ++k) {
      std::optional<Extremes>& torque = torques[k];
      if (!torque || (*torque)[i] == 0) continue;
      sum += (*torque)[i];
      if (largest == nullptr || std::abs((*torque)[i]) > std::abs(*largest))
        largest = &(*torque)[i];
      terms.push_back(entries[k]->title() + " has " + with_unit((*torque)[i], Dimension::moment));
    }
    if (largest == nullptr) continue;
    if (std::abs(sum) > 1e-3 * std::abs(*largest)) {
      throw InputError(
          fmt::format("the torques{} do not balance: {}, which leaves {}. Torque that is taken out "
                      "is negative; or give one "
                      "entry torque = \"auto\"",
                      i == 1 ? " at their _min" : "", fmt::join(terms, ", "),
                      with_unit(sum, Dimension::moment)));
    }
    *largest -= sum;
  }
}

}  // namespace

double read_position(const Inputs& entry, const std::string& key, double length) {
  const double z = entry.number(key);
  entry.require(
      z > -1e-9 * length && z < (1 + 1e-9) * length, key,
      "is off the shaft, which runs from 0 to " + with_unit(length, Dimension::length, 7));
  return z < 1e-9 * length ? 0 : z > (1 - 1e-9) * length ? length : z;
}

std::vector<ShaftLoad> read_shaft_loads(Inputs& inputs, double length, bool clamped) {
  const LoadReader reader{inputs, length};
  std::vector<const Inputs*> entries;
  std::vector<std::optional<Extremes>> torques;
  std::vector<std::string> balancing;
  Extremes rest{};
  for (const char* list : {"load", "pulley", "gear"}) {
    for (const Inputs& entry : inputs.entries(list)) {
      entries.push_back(&entry);
      const std::optional<Extremes>& torque = torques.emplace_back(reader.torque(entry));
      if (!torque) balancing.push_back(entry.title());
      for (size_t i = 0; i < 2 && torque; ++i) rest[i] -= (*torque)[i];
    }
  }
  if (balancing.size() > 1 || (balancing.size() == 1 && rest == Extremes{})) {
    throw InputError(fmt::format(
        "{}: give a torque or a power. One entry alone may be left to balance the others",
        fmt::join(balancing, ", ")));
  }
  if (balancing.empty() && !clamped) require_balance(entries, torques);

  std::vector<ShaftLoad> loads;
  for (size_t k = 0; k < entries.size(); ++k)
    loads.push_back(reader.load_of(*entries[k], torques[k].value_or(rest)));
  std::ranges::stable_sort(loads, {}, &ShaftLoad::middle);
  std::map<std::string, int> counts;
  for (ShaftLoad& load : loads) load.name += "_" + std::to_string(++counts[load.name]);

  if (const Extremes through = reader.torque(inputs).value_or(Extremes{}); through != Extremes{}) {
    loads.insert(loads.begin(), {"", 0, 0, {{{.torque = through[0]}, {.torque = through[1]}}}});
    loads.push_back({"", length, length, {{{.torque = -through[0]}, {.torque = -through[1]}}}});
  }
  return loads;
}

}  // namespace trunnion::shaft
