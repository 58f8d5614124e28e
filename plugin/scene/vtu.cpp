// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/scene/vtu.hpp"

#include <algorithm>
#include <bit>
#include <numeric>
#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <nlohmann/json.hpp>

#include "analytic/core/text.hpp"
#include "plugin/input/case.hpp"
#include "plugin/output/base64.hpp"
#include "plugin/report/svg.hpp"

namespace trunnion {
namespace {

static_assert(std::endian::native == std::endian::little);

template <class Number>
std::string data_array(const std::string& name, int components, const std::vector<Number>& values) {
  const char* type = std::is_same_v<Number, float>    ? "Float32"
                     : std::is_same_v<Number, double> ? "Float64"
                     : sizeof(Number) == 1            ? "UInt8"
                                                      : "Int32";
  const uint64_t size = values.size() * sizeof(Number);
  std::string bytes(reinterpret_cast<const char*>(&size), sizeof size);
  bytes.append(reinterpret_cast<const char*>(values.data()), size);
  return fmt::format(
      "<DataArray type=\"{}\" Name=\"{}\" {}NumberOfTuples=\"{}\" "
      "format=\"binary\">{}</DataArray>\n",
      type, escaped(name),
      components > 1 ? fmt::format("NumberOfComponents=\"{}\" ", components) : "",
      values.size() / components, base64(bytes));
}

// One array of a function of each value, in single precision.
template <class Value, class Function>
std::string point_array(const std::string& name, const std::vector<Value>& values,
                        Function function) {
  std::vector<float> numbers;
  for (const Value& value : values) {
    for (const double number : function(value)) numbers.push_back(static_cast<float>(number));
  }
  return data_array(name, static_cast<int>(numbers.size() / values.size()), numbers);
}

// What the names of each load's arrays start with. It is the load's own name, unless that is very
// long, is taken, or has characters that XML cannot hold even as escapes.
std::vector<std::string> array_prefixes(const Field& field) {
  std::vector<std::string> prefixes;
  std::set<std::string> taken;
  for (const LoadField& load : field.loads) {
    const std::string stem = replaced(replaced(printable(load.name), "\uFFFE", "?"), "\uFFFF", "?");
    std::string prefix = stem;
    for (int number = 2; !taken.insert(prefix).second; ++number)
      prefix = fmt::format("{}_{}", stem, number);
    prefixes.push_back(prefix);
  }
  return prefixes;
}

std::string load_arrays(const LoadField& load, const std::string& prefix) {
  const bool harmonic = load.harmonic;
  const auto here = [harmonic](const Stress& s) { return harmonic ? cosine_part(s) : s; };
  std::string xml =
      point_array(prefix + "_max_principal [MPa]", load.stresses,
                  [&](const Stress& s) { return std::array{principal_stresses(here(s))[0]}; }) +
      point_array(prefix + "_von_mises [MPa]", load.stresses,
                  [&](const Stress& s) { return std::array{von_mises(here(s))}; }) +
      point_array(prefix + "_stress [MPa]", load.stresses, here) +
      point_array(prefix + "_displacement [mm]", load.displacements, [&](Vec3 u) {
        return Vec3{u.x(), harmonic ? 0 : u.y(), u.z()};
      });
  if (!load.pressures.empty()) {
    xml += point_array(prefix + "_contact_pressure [MPa]", load.pressures,
                       [](double p) { return std::array{p}; });
  }
  if (harmonic) {
    xml += point_array(prefix + "_stress_at_90deg [MPa]", load.stresses,
                       [](const Stress& s) { return Stress{0, 0, 0, s[3], s[4], 0}; }) +
           point_array(prefix + "_displacement_at_90deg [mm]", load.displacements, [](Vec3 u) {
             return Vec3{0, u.y(), 0};
           });
  }
  return xml;
}

std::string json_string(const std::string& text) {
  return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

std::string description(const Field& field, const std::vector<std::string>& prefixes,
                        const std::string& result) {
  std::vector<std::string> loads;
  for (size_t i = 0; i < field.loads.size(); ++i) {
    const LoadField& load = field.loads[i];
    const std::string arrays =
        prefixes[i] == load.name ? "" : R"(, "arrays": )" + json_string(prefixes[i]);
    loads.push_back(fmt::format(
        R"({{"name": {}{}, "given": {}, "harmonic": {}, "mirrors": [{}], "nominal_stress": {}, "angle": {}}})",
        json_string(load.name), arrays, load.given, load.harmonic, fmt::join(load.mirrors, ", "),
        load.nominal, load.angle / radians(1)));
  }
  std::vector<std::string> shifts(field.explosion.size());
  std::ranges::transform(field.explosion, shifts.begin(),
                         [](Vec3 v) { return fmt::format("[{}]", fmt::join(v, ", ")); });
  return fmt::format(
      R"({{"format": {}, "model": {}, "thickness": {}, "explosion": [{}], "loads": [{}], "result": {}}})",
      file_format, json_string(field.model), field.thickness, fmt::join(shifts, ", "),
      fmt::join(loads, ", "), result);
}

}  // namespace

std::string vtu_of(const Field& field, const std::string& result) {
  const size_t cells = field.bodies.size();
  std::vector<int> offsets(cells, field.nodes_per_cell());
  std::partial_sum(offsets.begin(), offsets.end(), offsets.begin());
  const uint8_t type = field.solid() ? 24 : 22;  // VTK's quadratic tetrahedron and triangle
  std::vector<double> xyz;
  for (const Vec3& point : field.points) xyz.insert(xyz.end(), point.begin(), point.end());
  const std::vector<std::string> prefixes = array_prefixes(field);
  // As bytes, since not every reader takes VTK's string arrays.
  const std::string about = description(field, prefixes, result);

  std::string xml =
      "<?xml version=\"1.0\"?>\n<VTKFile type=\"UnstructuredGrid\" version=\"1.0\" "
      "byte_order=\"LittleEndian\" header_type=\"UInt64\">\n<UnstructuredGrid>\n";
  xml += "<FieldData>\n" +
         data_array("trunnion", 1, std::vector<uint8_t>(about.begin(), about.end())) +
         "</FieldData>\n";
  xml += fmt::format("<Piece NumberOfPoints=\"{}\" NumberOfCells=\"{}\">\n", field.points.size(),
                     cells);
  xml += "<Points>\n" + data_array("Points", 3, xyz) + "</Points>\n";
  xml += "<Cells>\n" + data_array("connectivity", 1, field.cells) +
         data_array("offsets", 1, offsets) +
         data_array("types", 1, std::vector<uint8_t>(cells, type)) + "</Cells>\n";
  xml += "<CellData>\n" + data_array("body", 1, field.bodies) +
         data_array("element", 1, field.elements) + "</CellData>\n";
  xml += "<PointData>\n";
  for (size_t i = 0; i < prefixes.size(); ++i) xml += load_arrays(field.loads[i], prefixes[i]);
  xml += "</PointData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n";
  return xml;
}

}  // namespace trunnion
