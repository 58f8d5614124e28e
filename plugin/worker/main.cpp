// SPDX-License-Identifier: GPL-2.0-or-later
// trunnion-worker: builds solids, meshes and solves. It takes one job a line on standard input.
// Started with a number, it solves only that submodel of the job.

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <malloc.h>

#include "analytic/core/errors.hpp"
#include "analytic/core/text.hpp"
#include "geometry/kernel/exchange.hpp"
#include "plugin/output/files.hpp"
#include "plugin/output/json_output.hpp"
#include "plugin/report/report.hpp"
#include "plugin/scene/vtu.hpp"
#include "plugin/worker/client.hpp"
#include "plugin/worker/modelling.hpp"
#include "solvers/linear/sparse.hpp"
#include "solvers/mesh/gmsh.hpp"
#include "solvers/study/calculix.hpp"
#include "solvers/study/field.hpp"
#include "solvers/study/refinement.hpp"

namespace trunnion {
namespace {

// With a name, that body alone.
Assembly assembly_of(const Design& design, const std::string& name) {
  Assembly whole{design.name(), bodies_of(design)};
  if (name.empty()) return whole;
  if (whole.bodies.size() == 1)
    throw InputError(fmt::format("--body {}: this {} is one solid; leave it out", printable(name),
                                 design.kind->name));
  std::vector<std::string> names;
  for (const Body& body : whole.bodies) {
    if (folded(body.name) == folded(name)) return {body.name, {body}};
    names.push_back(body.name);
  }
  throw InputError(
      fmt::format("--body {}: must be one of {}", printable(name), fmt::join(names, ", ")));
}

void export_to(const std::filesystem::path& file, const Design& design, const Job& job) {
  FeOptions options = job.options;
  const std::string extension = lower_case(file.extension().string());
  if (extension == ".inp" && !modeller_of(design).rings_only) options.dimension = 3;
  if (extension == ".inp" || extension == ".msh") {
    const Model model = model_of(design, options);
    const Mesh mesh = fixed_mesh(model, options);
    return extension == ".msh" ? write_msh(mesh, file)
                               : write_file(file, calculix_deck(model, mesh, design.name()));
  }
  (extension == ".brep"  ? write_brep
   : extension == ".stl" ? write_stl
                         : write_step)(assembly_of(design, job.body), file);
}

Outcome outcome_of(const Model& model, const Job& job, const Progress& progress) {
  const Study study = run_study(model, job.options, progress);
  return {study.findings, study.warnings};
}

// Adds what one more model finds to the outcome, or else why it found nothing.
void add_attempt(Outcome& outcome, const std::string& title, const Progress& progress,
                 const std::function<Outcome(const Progress&)>& solve) {
  const auto fail = [&](const std::string& why) {
    outcome.failures.push_back(fmt::format(
        "The FE model of {} was not solved, so the handbook stands in for it: {}.",
        title.empty() ? "a further piece" : title, printable(replaced(why, "\n", " "))));
  };
  try {
    const Outcome more = solve(
        [&](const std::string& news) { progress(title.empty() ? news : title + ", " + news); });
    for (const auto& [name, fe] : more.findings) outcome.findings[name] = fe;
    outcome.warnings.insert(outcome.warnings.end(), more.warnings.begin(), more.warnings.end());
  } catch (const Failure& failure) {
    fail(failure.what());
  } catch (const std::bad_alloc&) {
    fail("it does not fit in memory");
  }
}

void solve_submodels(const Design& design, const Job& job, const Progress& progress,
                     Outcome& outcome) {
  const std::vector<Submodel> submodels = submodels_of(design, job.options);
  for (size_t i = 0; i < submodels.size(); ++i) {
    add_attempt(outcome, submodels[i].title, progress, [&](const Progress& own) {
      if (!submodels[i].apart) return outcome_of(submodels[i].build(), job, own);
      Child child({this_program(), std::to_string(i)}, {});
      child.send(encoded(job));
      return await_outcome(child, "its process", own);
    });
  }
}

Outcome solve_submodel(const Job& job, size_t index, const Progress& progress) {
  use_threads(job.threads);
  return outcome_of(submodels_of(design_of(job), job.options).at(index).build(), job, progress);
}

Outcome carry_out(const Job& job, const Progress& progress) {
  use_threads(job.threads);
  const Design design = design_of(job);
  const auto needs_solution = [](const std::string& file) {
    return file.ends_with(".vtu") || file.ends_with(".html");
  };
  for (const std::string& file : job.files) {
    if (!needs_solution(file)) export_to(file, design, job);
  }
  if (!job.solve) return {};

  const Model model = model_of(design, job.options);
  const Study study = run_study(model, job.options, progress);
  Outcome outcome{study.findings, study.warnings};
  solve_submodels(design, job, progress, outcome);
  if (std::ranges::none_of(job.files, needs_solution)) return outcome;
  const Result result = result_to_show(design, outcome);
  const Field field = field_of(model, study);
  for (const std::string& file : job.files) {
    if (file.ends_with(".vtu")) write_file(file, vtu_of(field, json_of(design, result)));
    if (!file.ends_with(".html")) continue;
    in_units(job.units, design, outcome, result, [&](const Design& part, const Result& found) {
      write_file(file, report_of(part, found, pictures_of(field, found)));
    });
  }
  return outcome;
}

}  // namespace
}  // namespace trunnion

int main(int count, char** arguments) {
  // Each mesh frees and takes again blocks of a few MB. Keeping them saves their page faults.
  mallopt(M_MMAP_THRESHOLD, 16 << 20);
  mallopt(M_TRIM_THRESHOLD, 64 << 20);
  using namespace trunnion;
  return serve([&](const std::string& line, const News& news) {
    const Job job = decoded_job(line);
    return count > 1 ? solve_submodel(job, std::stoul(arguments[1]), news) : carry_out(job, news);
  });
}
