// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/job.hpp"

#include <nlohmann/json.hpp>

template <class Value>
struct nlohmann::adl_serializer<std::optional<Value>> {
  static void to_json(json& out, const std::optional<Value>& value) {
    out = value ? json(*value) : json();
  }
  static void from_json(const json& in, std::optional<Value>& value) {
    if (!in.is_null()) value = in.get<Value>();
  }
};

template <>
struct nlohmann::adl_serializer<trunnion::Vec3> {
  static void to_json(json& out, const trunnion::Vec3& v) { out = {v.x(), v.y(), v.z()}; }
  static void from_json(const json& in, trunnion::Vec3& v) { v = {in.at(0), in.at(1), in.at(2)}; }
};

namespace trunnion {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(FeOptions, tolerance, dimension, load, order, mesh_size)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Job, part_file, options, threads, solve, files)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Level, order, mesh_size, unknowns, value)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(ProfilePoint, distance, value)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(FeValue, value, error, converged, model, load, at, von_mises,
                                   history, profile)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Outcome, findings, warnings)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Reply, news, outcome, error, bad_input)

// A path need not be UTF-8, but JSON must be. Each byte travels as a number.
std::string encoded(const Job& job) {
  nlohmann::json json = job;
  for (nlohmann::json& file : json["files"]) {
    const std::string path = file;
    file = std::vector<char>(path.begin(), path.end());
  }
  return json.dump();
}

Job decoded_job(const std::string& line) {
  nlohmann::json json = nlohmann::json::parse(line);
  for (nlohmann::json& file : json["files"]) {
    const std::vector<char> path = file;
    file = std::string(path.begin(), path.end());
  }
  return json;
}

std::string encoded(const Reply& reply) {
  return nlohmann::json(reply).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

Reply decoded_reply(const std::string& line) { return nlohmann::json::parse(line); }

}  // namespace trunnion
