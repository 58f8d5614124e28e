// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/library/command.hpp"

#include <algorithm>
#include <array>
#include <climits>
#include <cstdlib>

#include <dlfcn.h>
#include <unistd.h>

#include "analytic/core/errors.hpp"
#include "plugin/cli/json_lines.hpp"
#include "plugin/worker/process.hpp"

namespace trunnion {
namespace {

using Json = nlohmann::ordered_json;
using Path = std::array<char, PATH_MAX>;

Path library_path() noexcept {
  Path path{};
  Dl_info library;
  if (dladdr(reinterpret_cast<void*>(library_path), &library) == 0 ||
      realpath(library.dli_fname, path.data()) == nullptr)
    return {};
  return path;
}

// Found on loading: it may have been loaded by a relative path, and the host may change folder.
const Path loaded_from = library_path();

// Where it is installed, or where a build has it.
std::string program_path() {
  const std::filesystem::path here = std::filesystem::path(loaded_from.data()).parent_path();
  const std::filesystem::path installed = here / TRUNNION_BIN_FROM_LIB / "trunnion";
  for (const std::filesystem::path& path : {installed, here / "../bin/trunnion"}) {
    if (access(path.c_str(), X_OK) == 0) return path;
  }
  throw Failure("the program " + installed.lexically_normal().string() +
                " is missing; build or install Trunnion again");
}

Answer await_answer(Child& program, const Progress& progress) {
  Answer answer = {TRUNNION_UNFINISHED, {{"format", 1}}};
  while (true) {
    std::string news;
    if (program.ready_within(100)) {
      const std::optional<std::string> text = program.receive();
      if (!text) return refusal(TRUNNION_UNFINISHED, "the trunnion program " + program.obituary());
      const Json line = Json::parse(*text, nullptr, false);
      if (line.contains("result")) answer.json = line["result"];
      if (line.contains("error")) answer.json["error"] = line["error"];
      if (line.contains("status")) {
        answer.status = line["status"];
        program.obituary();  // lets it end by itself
        return answer;
      }
      if (!line.contains("progress")) continue;
      news = line["progress"];
    }
    if (progress && !progress(news)) return refusal(TRUNNION_CANCELLED, "cancelled");
  }
}

}  // namespace

Answer refusal(trunnion_status status, const std::string& error) {
  return {status, {{"format", 1}, {"error", error}}};
}

Answer run_command(const std::string& command, const std::optional<std::string>& part,
                   const std::vector<std::string>& arguments, const Progress& progress) {
  constexpr std::array commands = {"list", "show", "check", "verify", "export"};
  if (std::ranges::count(commands, command) == 0)
    return refusal(TRUNNION_BAD_INPUT, "the command must be list, show, check, verify or export");
  try {
    std::vector<std::string> words = {program_path(), command, std::string(json_lines_flag)};
    if (part) words.emplace_back("-");
    words.insert(words.end(), arguments.begin(), arguments.end());
    Child program(words, {});
    if (part) program.send(*part);
    program.finish_sending();
    return await_answer(program, progress);
  } catch (const Failure& failure) {
    return refusal(TRUNNION_UNFINISHED, failure.what());
  }
}

std::string text_of(const Answer& answer) {
  return answer.json.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

}  // namespace trunnion
