// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/parts/bar/eccentric_bar.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "analytic/core/search.hpp"

namespace trunnion::bar {
namespace {

// Eq. 4.24.
FibreStresses fibre_stresses(const EccentricBar& bar) {
  const SectionProperties section = properties_of(bar);
  const double direct = bar.force / section.area;
  const double gradient = bar.force * bar.eccentricity / section.second_moment;
  return {direct + gradient * section.centroid,
          direct - gradient * (bar.section.depth - section.centroid)};
}

double static_factor(const EccentricBar& bar, FibreStresses stresses) {
  double least = std::numeric_limits<double>::infinity();
  for (const double stress : {stresses.inner, stresses.outer}) {
    if (stress > 0 || bar.checks_compression)
      least = std::min(least, uniaxial_safety_factor(bar.strength, stress));
  }
  return least;
}

bool may_buckle(const EccentricBar& bar) { return bar.length && bar.force < 0; }

Column column_in_plane(const EccentricBar& bar) {
  const SectionProperties section = properties_of(bar);
  return {.area = section.area,
          .second_moment = section.second_moment,
          .length = bar.length.value_or(0),
          .end_fixity = end_fixity(bar.ends)};
}

// About the weaker axis.
Column column_of(const EccentricBar& bar) {
  Column column = column_in_plane(bar);
  column.second_moment = std::min(column.second_moment, sideways_second_moment(outline_of(bar)));
  return column;
}

Quantity buckling_load(const EccentricBar& bar) {
  return buckling_load(column_of(bar), bar.elastic, bar.strength);
}

// The secant formula: a strut bows away from its load, which lengthens the lever. The safety factor
// is on the load, so the stress is found at the load that fails it.
double bowed_factor(const EccentricBar& bar) {
  const double limit = euler_load(column_in_plane(bar), bar.elastic) / -bar.force;
  const double fails = bisected(1e-12 * limit, limit, [&](double factor) {
    EccentricBar bowed = bar;
    bowed.force *= factor;
    bowed.eccentricity /= std::cos(pi / 2 * std::sqrt(factor / limit));
    return static_factor(bowed, fibre_stresses(bowed)) < 1;
  });
  return std::min(fails, buckling_load(bar).value / -bar.force);
}

std::vector<Quantity> steps_of(const EccentricBar& bar) {
  const SectionProperties section = properties_of(bar);
  const FibreStresses fibres = fibre_stresses(bar);
  const double direct = bar.force / section.area;
  const double moment = bar.force * bar.eccentricity;
  const auto with = [&](const std::string& pattern) {
    return worked(pattern, {{"P", bar.force},
                            {"V", bar.shear_force},
                            {"e", bar.eccentricity},
                            {"A", section.area},
                            {"I", section.second_moment},
                            {"Mb", moment},
                            {"yi", section.centroid},
                            {"yo", bar.section.depth - section.centroid},
                            {"σd", direct},
                            {"σbi", fibres.inner - direct},
                            {"σbo", fibres.outer - direct}});
  };
  constexpr Dimension stress = Dimension::stress;
  constexpr const char* book = "Bhandari eq. 4.24";
  std::vector<Quantity> steps = {
      {"area", section.area, Dimension::area, "the section", {"∫dA"}},
      {"centroid", section.centroid, Dimension::length, "from the inner fibre", {"∫y dA/A"}},
      {"inner_section_modulus", section.second_moment / section.centroid, Dimension::volume,
       "the section", with("{I}/{yi}")},
      {"axial_force", bar.force, Dimension::force, "statics"},
      {"bending_moment", moment, Dimension::moment, "statics", with("{P}·{e}")},
      {"direct_stress", direct, stress, "Bhandari eq. 4.3", with("{P}/{A}")},
      {"inner_bending_stress", fibres.inner - direct, stress, book, with("{Mb}·{yi}/{I}")},
      {"outer_bending_stress", fibres.outer - direct, stress, book, with("−{Mb}·{yo}/{I}")},
      {"inner_stress", fibres.inner, stress, book, with("{σd} + {σbi}")},
      {"outer_stress", fibres.outer, stress, book, with("{σd} + {σbo}")}};
  if (bar.shear_force != 0)
    steps.push_back({"mean_shear_stress", bar.shear_force / section.area, stress, "not checked",
                     with("{V}/{A}")});
  if (bar.least) steps.insert(steps.begin(), step_of(*bar.least));
  if (bar.least_scale)
    steps.insert(steps.begin(),
                 {"least_scale", *bar.least_scale, Dimension::ratio, "before rounding up"});
  return steps;
}

void add_checks(Result& result, const EccentricBar& bar, const Findings& findings) {
  const double required = bar.strength.safety_factor;
  FibreStresses stresses = fibre_stresses(bar);
  Check check{check_name(bar.strength), static_factor(bar, stresses), required, "handbook"};
  if (const auto fe = finding(findings, "inner_stress")) stresses.inner = fe->value;
  if (const auto fe = finding(findings, "outer_stress")) stresses.outer = fe->value;
  if (has_fe(result)) {
    check.handbook_safety_factor = check.safety_factor;
    check.safety_factor = static_factor(bar, stresses);
    check.basis = "FE";
  }
  if (std::isfinite(check.safety_factor)) result.checks.push_back(check);
  if (may_buckle(bar)) result.checks.push_back({"column", bowed_factor(bar), required, "handbook"});
  if (result.checks.empty()) return;
  result.results.push_back(
      {"load_capacity",
       std::hypot(bar.force, bar.shear_force) * safety_factor_of(bar) / required,
       Dimension::force,
       "by the handbook",
       {"|F|·n/n_required"}});
}

void add_column(Result& result, const EccentricBar& bar) {
  const Quantity load = buckling_load(bar);
  result.results.push_back(load);
  // With no strength, Euler's load can show that the bar buckles, but not that it is safe.
  if (!bar.strength.known() && load.value < -bar.force)
    result.checks.push_back({"column", load.value / -bar.force, 1, "handbook"});
  caution_on_euler_margin(result, euler_load(column_of(bar), bar.elastic), -bar.force,
                          bar.strength);
  result.assumptions.push_back(
      std::string("As a column the bar is straight, with ") +
      (bar.ends == ColumnEnds::pinned ? "both ends pinned" : "one end fixed and the other free") +
      ". It bows by the secant formula, and does not twist.");
}

// The peak over the mean is 3/2 in a rectangle or a web, 4/3 in a circle and 2 in a thin tube.
double peak_shear_stress(const EccentricBar& bar) {
  const BeamSection& s = bar.section;
  const double area = s.web > 0 ? s.web * s.depth : properties_of(bar).area;
  return (bar.bore > 0 ? 2 : 1.5) * bar.shear_force / area;
}

void add_cautions(Result& result, const EccentricBar& bar) {
  const auto [inner, outer] = fibre_stresses(bar);
  if (bar.force < 0 && !bar.length)
    caution(result,
            "The bar is in compression and may buckle. Give its length to check it as a "
            "column.");
  if (!bar.checks_compression && std::min(inner, outer) < 0)
    caution(result, "The fibre in compression is left out of the check.");
  // By Tresca's rule, a shear stress counts twice.
  if (const double shear = peak_shear_stress(bar);
      2 * shear > std::max(std::abs(inner), std::abs(outer)))
    caution(result, fmt::format("The shear stress reaches about {}, which is worse than the stress "
                                "in either fibre, and is not checked.",
                                with_unit(shear, Dimension::stress, 3)));
  if (is_stubby(bar) && !has_fe(result))
    caution(result,
            "The bar is too short for its sections to stay plane, so the stress may be "
            "higher than the formula's. Run verify.");
}

std::vector<Vec3> rectangle(double left, double right, double bottom, double top) {
  return {{left, bottom}, {right, bottom}, {right, top}, {left, top}};
}

}  // namespace

SectionProperties properties_of(const EccentricBar& bar) {
  SectionProperties section = properties_of(bar.section, 10 * bar.section.depth);
  section.area -= pi * square(bar.bore) / 4;
  section.second_moment -= pi * square(square(bar.bore)) / 64;
  return section;
}

Outline outline_of(const EccentricBar& bar) {
  Outline outline = outline_of(bar.section, -properties_of(bar).centroid);
  const double r = bar.bore / 2;
  if (r > 0) outline.holes = {{arc_curve("bore", {{}, r, r, 2 * pi, 0})}};
  return outline;
}

Arm arm_of(const EccentricBar& bar) {
  const BeamSection& s = bar.section;
  const double width = largest_width(s);
  const double size = std::max(s.depth, width);
  const double inner = -properties_of(bar).centroid;
  // A plate's arms are cut from the plate. Any other's overhang it, so that no two faces touch.
  const double overhang = is_plain_rectangle(s) ? 0 : 0.15 * size;
  // Open sections and tubes carry a disturbance further than compact ones.
  const double half = bar.length.value_or((s.web > 0 || bar.bore > 0 ? 10 : 6) * size) / 2;
  return {std::min(inner, -bar.eccentricity) - s.depth / 2,
          std::max(inner + s.depth + overhang, s.depth / 2 - bar.eccentricity),
          half,
          half + 1.5 * s.depth,
          width + 2 * overhang,
          s.depth / 2};
}

bool is_stubby(const EccentricBar& bar) {
  return bar.length && *bar.length < 2 * std::max(bar.section.depth, largest_width(bar.section));
}

double safety_factor_of(const EccentricBar& bar) {
  return may_buckle(bar) ? bowed_factor(bar) : static_factor(bar, fibre_stresses(bar));
}

std::vector<std::string> comparison_names(const EccentricBar& bar) {
  const auto [inner, outer] = fibre_stresses(bar);
  if (std::abs(outer) < 0.1 * std::abs(inner)) return {"inner_stress"};
  if (std::abs(inner) < 0.1 * std::abs(outer)) return {"outer_stress"};
  return {"inner_stress", "outer_stress"};
}

Result assess(const EccentricBar& bar, const Findings& findings) {
  const auto [inner, outer] = fibre_stresses(bar);
  Result result{steps_of(bar)};
  for (const std::string& name : comparison_names(bar)) {
    const double stress = name == "inner_stress" ? inner : outer;
    result.comparisons.push_back(
        {name,
         Dimension::stress,
         {{"Bhandari eq. 4.24", stress, !is_stubby(bar), "sections a depth or more from the ends"}},
         finding(findings, name)});
  }
  if (bar.strength.known()) add_checks(result, bar, findings);
  const double depth = bar.section.depth;
  Chart chart{"Stress across the section",
              "distance from the inner fibre, mm",
              "MPa",
              {{"handbook", {{0, inner}, {depth, outer}}, true, false, 1}}};
  Series found{.label = "FE", .marked = true};
  for (const Comparison& c : result.comparisons) {
    if (c.fe) found.points.push_back({c.name == "inner_stress" ? 0 : depth, c.fe->value});
  }
  if (!found.points.empty()) chart.series.push_back(found);
  result.diagrams = {chart};
  result.assumptions = {
      "The material is linear elastic and isotropic, and the load is in the section's plane of "
      "symmetry.",
      "The stresses and the check are for the middle section. The arms of the solid stand for "
      "whatever brings the load in; neither they nor their corners are checked."};
  if (bar.shear_force != 0)
    result.assumptions.emplace_back(
        "The shear force is left out, as in the book. The solid and FE take the axial force where "
        "the load's line crosses the section.");
  if (may_buckle(bar)) add_column(result, bar);
  add_cautions(result, bar);
  return result;
}

std::vector<SketchView> sketch_of(const EccentricBar& bar) {
  const Arm arm = arm_of(bar);
  const double inner = -properties_of(bar).centroid;
  const double outer = inner + bar.section.depth;
  const double line = -bar.eccentricity;
  const double gap = 0.08 * arm.to_z;
  // The bar lies along the paper's x.
  SketchView view{
      "View",
      {rectangle(-arm.from_z, arm.from_z, inner, outer),
       rectangle(arm.from_z, arm.to_z, arm.from_x, arm.to_x),
       rectangle(-arm.to_z, -arm.from_z, arm.from_x, arm.to_x)},
      {{{-arm.to_z - gap, 0}, {arm.to_z + gap, 0}},
       {{-arm.to_z - gap, line}, {arm.to_z + gap, line}}},
      {{{-arm.from_z, outer},
        {arm.from_z, outer},
        arm.to_x + 2 * gap,
        size_label("l", 2 * arm.from_z)}},
      {{{arm.to_z + gap, line}, {1, 0.5}, "P = " + with_unit(bar.force, Dimension::force)}}};
  if (line != 0) view.dimensions.push_back({{0, line}, {0, 0}, 0, size_label("e", std::abs(line))});
  SketchView section = beam_section_view(bar.section);
  if (bar.bore > 0) {
    const double r = bar.bore / 2;
    section.material.push_back(lying_polygon({arc_curve("", {{0, 0, -inner}, r, r, 0, 2 * pi})}));
    section.dimensions.push_back({{-inner, -r}, {-inner, r}, -inner, size_label("di", bar.bore)});
  }
  return {view, section};
}

}  // namespace trunnion::bar
