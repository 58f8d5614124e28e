// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/viewer/stored_field.hpp"

#include <algorithm>

#include <nlohmann/json.hpp>
#include <vtkCellData.h>
#include <vtkFieldData.h>
#include <vtkIdList.h>
#include <vtkNew.h>
#include <vtkPointData.h>
#include <vtkUnsignedCharArray.h>
#include <vtkUnstructuredGrid.h>
#include <vtkXMLUnstructuredGridReader.h>

#include "analytic/core/errors.hpp"
#include "analytic/core/text.hpp"
#include "plugin/input/case.hpp"
#include "plugin/output/files.hpp"

namespace trunnion {
namespace {

using Json = nlohmann::ordered_json;

void require(bool holds, const std::string& fault) {
  if (!holds) throw InputError(fault);
}

template <class Value>
std::vector<Value> values_of(vtkDataArray* array, const std::string& name, vtkIdType count) {
  std::vector<Value> values(count);
  require(array != nullptr && array->GetNumberOfTuples() == count &&
              array->GetNumberOfComponents() == Value().size(),
          "is damaged: it lacks the array " + printable(name));
  for (vtkIdType i = 0; i < count; ++i) {
    array->GetTuple(i, values[i].data());
    require(std::ranges::all_of(values[i], [](double x) { return std::isfinite(x); }),
            "is damaged: " + printable(name) + " is not finite");
  }
  return values;
}

std::vector<int> cell_numbers(vtkUnstructuredGrid& grid, const char* name) {
  std::vector<int> numbers;
  for (const auto [number] : values_of<std::array<double, 1>>(grid.GetCellData()->GetArray(name),
                                                              name, grid.GetNumberOfCells())) {
    require(number >= 0 && number <= static_cast<double>(grid.GetNumberOfCells()),
            std::string("is damaged: a cell has an impossible ") + name);
    numbers.push_back(static_cast<int>(number));
  }
  return numbers;
}

LoadField load_of(vtkUnstructuredGrid& grid, const Json& about) {
  LoadField load{about.at("name"), about.at("given"), about.at("harmonic"), about.at("mirrors")};
  load.nominal = about.at("nominal_stress");
  load.angle = radians(about.at("angle"));
  const std::string prefix = about.value("arrays", load.name);
  const auto read = [&]<class Value>(const std::string& suffix, std::vector<Value>& sums) {
    const std::string name = prefix + suffix;
    const auto values = values_of<Value>(grid.GetPointData()->GetArray(name.c_str()), name,
                                         grid.GetNumberOfPoints());
    sums.resize(values.size());
    for (size_t i = 0; i < values.size(); ++i)
      std::ranges::transform(sums[i], values[i], sums[i].begin(), std::plus());
  };
  read("_displacement [mm]", load.displacements);
  read("_stress [MPa]", load.stresses);
  if (load.harmonic) {
    read("_displacement_at_90deg [mm]", load.displacements);
    read("_stress_at_90deg [MPa]", load.stresses);
  }
  const std::string name = prefix + "_contact_pressure [MPa]";
  if (vtkDataArray* array = grid.GetPointData()->GetArray(name.c_str())) {
    for (const auto [pressure] :
         values_of<std::array<double, 1>>(array, name, grid.GetNumberOfPoints()))
      load.pressures.push_back(pressure);
  }
  return load;
}

Field field_of(vtkUnstructuredGrid& grid, const Json& about) {
  Field field{about.at("model"), about.at("thickness"),
              values_of<Vec3>(grid.GetPoints()->GetData(), "Points", grid.GetNumberOfPoints())};
  vtkNew<vtkIdList> nodes;
  for (vtkIdType cell = 0; cell < grid.GetNumberOfCells(); ++cell) {
    grid.GetCellPoints(cell, nodes);
    const auto exists = [&](vtkIdType node) {
      return node >= 0 && node < grid.GetNumberOfPoints();
    };
    require(nodes->GetNumberOfIds() == field.nodes_per_cell() &&
                std::all_of(nodes->begin(), nodes->end(), exists),
            "is damaged: a cell has the wrong nodes");
    field.cells.insert(field.cells.end(), nodes->begin(), nodes->end());
  }
  field.bodies = cell_numbers(grid, "body");
  field.elements = cell_numbers(grid, "element");
  for (const Json& load : about.at("loads")) field.loads.push_back(load_of(grid, load));
  require(!field.loads.empty(), "has no load case");
  for (const Json& shift : about.value("explosion", Json::array()))
    field.explosion.emplace_back(shift.at(0), shift.at(1), shift.at(2));
  require(field.explosion.empty() || field.explosion.size() > std::ranges::max(field.bodies),
          "is damaged: a body has no place in the exploded view");
  return field;
}

void read_result(const Json& result, StoredField& stored) {
  stored.name = printable(result.at("name").get<std::string>());
  const Json& inputs = result.at("inputs");
  if (inputs.contains("yield_strength"))
    stored.strength.yield = inputs["yield_strength"].at("value");
  if (inputs.contains("tensile_strength"))
    stored.strength.tensile = inputs["tensile_strength"].at("value");
  if (inputs.contains("compressive_strength"))
    stored.strength.compressive = inputs["compressive_strength"].at("value");
  for (const auto& item : result.at("comparisons").items()) {
    const Json& json = item.value();
    if (!json.contains("fe")) continue;
    const Json& fe = json["fe"];
    Comparison comparison{item.key(),
                          json.at("unit") == "MPa" ? Dimension::stress : Dimension::ratio};
    for (const Json& handbook : json.at("handbook"))
      comparison.handbook.push_back({handbook.at("source").get<std::string>(), handbook.at("value"),
                                     handbook.at("in_range")});
    const Json& at = fe.at("at");
    comparison.fe = {fe.at("value"), std::nullopt,  fe.at("converged"),
                     fe.at("model"), fe.at("load"), {at.at(0), at.at(1), at.at(2)}};
    if (!fe.at("error").is_null()) comparison.fe->error = fe["error"].get<double>();
    if (!fe.at("von_mises").is_null()) comparison.fe->von_mises = fe["von_mises"];
    stored.comparisons.push_back(comparison);
  }
}

StoredField parse(const std::string& content) {
  require(content.find("<VTKFile") < 1000, "is not a VTU file");
  require(trimmed(content).ends_with("</VTKFile>"), "is cut short");
  require(content.find("Name=\"trunnion\"") != std::string::npos,
          "was not written by Trunnion; ParaView shows any VTU file");
  vtkNew<vtkXMLUnstructuredGridReader> reader;
  reader->ReadFromInputStringOn();
  reader->SetInputString(content);
  reader->Update();
  vtkUnstructuredGrid& grid = *reader->GetOutput();
  auto* bytes = vtkUnsignedCharArray::SafeDownCast(grid.GetFieldData()->GetArray("trunnion"));
  require(bytes != nullptr && grid.GetNumberOfCells() > 0 && grid.GetNumberOfPoints() > 0,
          "is damaged: VTK cannot read it");
  try {
    const Json about =
        Json::parse(bytes->GetPointer(0), bytes->GetPointer(0) + bytes->GetNumberOfValues());
    require(about.at("format") == file_format, "is in a format that this release does not read");
    StoredField stored{field_of(grid, about)};
    read_result(about.at("result"), stored);
    return stored;
  } catch (const Json::exception&) {
    throw InputError("is damaged: its description cannot be read");
  }
}

}  // namespace

StoredField read_vtu(const std::string& file) {
  const std::string content = read_file(file, size_t{2000} << 20);
  try {
    return parse(content);
  } catch (const InputError& error) {
    throw InputError(file + " " + error.what());
  }
}

}  // namespace trunnion
