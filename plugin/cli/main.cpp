// SPDX-License-Identifier: GPL-2.0-or-later
// trunnion: the command line. It links none of the heavy libraries, so a handbook check takes
// milliseconds.

#include <csignal>

#include <CLI/CLI.hpp>
#include <sched.h>

#include "analytic/errors.hpp"
#include "analytic/text.hpp"
#include "plugin/cli/commands.hpp"
#include "plugin/cli/terminal.hpp"
#include "plugin/parameter.hpp"
#include "plugin/process.hpp"

namespace trunnion {
namespace {

int usable_cores() {
  cpu_set_t cores;
  return sched_getaffinity(0, sizeof cores, &cores) == 0 ? CPU_COUNT(&cores) : 1;
}

// An option whose text goes to `read`, which may throw InputError with the reason alone.
void add_option(CLI::App& command, const std::string& name, const std::string& placeholder,
                const std::string& help, const std::function<void(const std::string&)>& read) {
  const auto named = [name, read](const std::string& text) {
    try {
      read(text);
    } catch (const InputError& error) {
      throw InputError(name + " " + printable(text) + ": " + error.what());
    }
  };
  command.add_option_function<std::string>(name, named, help)->type_name(placeholder);
}

double value_within(const std::string& text, Dimension dimension, Limits limits,
                    const std::string& allowed) {
  const double value = parse_value(text, dimension);
  if (value < limits.least || value > limits.most) throw InputError("must be " + allowed);
  return value;
}

int count_up_to(const std::string& text, int most) {
  for (int count = 1; count <= most; ++count) {
    if (text == std::to_string(count)) return count;
  }
  throw InputError("must be a whole number from 1 to " + std::to_string(most));
}

void add_fe_options(CLI::App& command, Request& request) {
  FeOptions& options = request.options;
  add_option(command, "--tolerance", "0.1%",
             "Refine until the error bound is within this (default: 0.1% in 2D, 0.5% in 3D)",
             [&](const std::string& text) {
               options.tolerance = value_within(text, Dimension::ratio, {1e-300, 0.25},
                                                "more than 0 and at most 25 %, as in 0.1%");
             });
  add_option(command, "--model", "auto|2d|3d", "auto is the smallest model that is exact",
             [&](const std::string& text) {
               const std::string model = lower_case(text);
               if (model != "auto" && model != "2d" && model != "3d")
                 throw InputError("must be auto, 2d or 3d");
               if (model != "auto") options.dimension = model[0] - '0';
             });
  add_option(command, "--load", "tension|bending|torsion", "Only this load case",
             [&](const std::string& text) { options.load = printable(lower_case(text)); });
  add_option(
      command, "--order", "N",
      "One fixed mesh of this element order, with no refinement (default 2)",
      [&](const std::string& text) { options.order = count_up_to(text, highest_element_order); });
  add_option(command, "--mesh-size", "MM", "One fixed mesh with this element size at the notch",
             [&](const std::string& text) {
               options.mesh_size = value_within(text, Dimension::length, {1e-6, size_limits.most},
                                                "from 1e-06 to 1000000 mm");
             });
  add_option(command, "--threads", "N", "Default: one for each core",
             [&](const std::string& text) { request.threads = count_up_to(text, 256); });
}

ExitStatus run(int count, char** arguments) {
  CLI::App app(
      "Sizes machine elements by the handbook, builds them as solids and verifies them by finite "
      "elements.",
      "trunnion");
  app.footer(
      "A CASE is a part file or the name of a kind, then any key=value pairs. For example:\n"
      "  trunnion verify shoulder D=45 d=30 r=3 -o out");
  app.set_version_flag("--version", "trunnion " TRUNNION_VERSION);
  app.require_subcommand(0, 1);
  Request request{.threads = usable_cores()};
  std::function<ExitStatus(const Request&)> chosen;

  const auto command = [&](const std::string& name, const std::string& help,
                           ExitStatus (*action)(const Request&)) {
    CLI::App* added =
        app.add_subcommand(name, help)->callback([&chosen, action] { chosen = action; });
    added->add_flag("--json", request.json, "Print JSON instead of text");
    return added;
  };
  const auto case_command = [&](const std::string& name, const std::string& help,
                                ExitStatus (*action)(const Request&)) {
    CLI::App* added = command(name, help, action);
    added->add_option("CASE", request.words, "A part file or a kind, then key=value pairs")
        ->required()
        ->type_name("");
    add_fe_options(*added, request);
    return added;
  };
  command("list", "The kinds, or one kind's parameters", list_command)
      ->add_option("KIND", request.words)
      ->expected(0, 1);
  command("new", "Print a commented part file", new_command)
      ->add_option("KIND", request.words)
      ->expected(1)
      ->required();
  case_command("check", "The handbook calculation alone", check_command);
  case_command("verify", "Check, build the solid, mesh, solve and compare", verify_command)
      ->add_option("-o,--output", request.output,
                   "Write part.step, stress.vtu and result.json here")
      ->type_name("DIR");
  case_command("export", "Write the solid, the mesh or the sized part", export_command)
      ->add_option("-o,--output", request.output, ".step, .stp, .brep, .stl, .msh, .inp or .toml")
      ->type_name("FILE")
      ->required();

  try {
    app.parse(count, arguments);
  } catch (const CLI::ParseError& error) {
    if (error.get_exit_code() != 0)
      throw InputError(std::string(error.what()) + "; see trunnion --help");
    app.exit(error);
    return passed;
  }
  if (chosen) return chosen(request);
  std::fputs(app.help().c_str(), stderr);
  return bad_input;
}

}  // namespace
}  // namespace trunnion

int main(int count, char** arguments) {
  using namespace trunnion;
  try {
    catch_interrupts();
    return run(count, arguments);
  } catch (const InputError& error) {
    say("error: ", error.what());
    return bad_input;
  } catch (const std::exception& error) {
    say("error: ", error.what());
    return unfinished;
  } catch (const Interrupted& interrupt) {
    // Dying by the signal lets a calling script stop too.
    std::signal(interrupt.signal, SIG_DFL);
    std::raise(interrupt.signal);
    return unfinished;
  }
}
