// SPDX-License-Identifier: GPL-2.0-or-later
#include "geometry/kernel/exchange.hpp"

#include <algorithm>
#include <bit>
#include <fstream>
#include <sstream>

#include <APIHeaderSection_MakeHeader.hxx>
#include <BRepBuilderAPI_Copy.hxx>
#include <BRepMesh_IncrementalMesh.hxx>
#include <BRepTools.hxx>
#include <Interface_Static.hxx>
#include <Message.hxx>
#include <Message_PrinterOStream.hxx>
#include <STEPCAFControl_Controller.hxx>
#include <STEPCAFControl_Reader.hxx>
#include <STEPCAFControl_Writer.hxx>
#include <StlAPI_Writer.hxx>
#include <TCollection_HAsciiString.hxx>
#include <TDataStd_Name.hxx>
#include <TDocStd_Document.hxx>
#include <XCAFDoc_DocumentTool.hxx>
#include <XCAFDoc_ShapeTool.hxx>
#include <fmt/format.h>

#include "analytic/core/text.hpp"
#include "geometry/kernel/brep.hpp"

namespace trunnion {
namespace {

Handle(TDocStd_Document) step_document() {
  Message::DefaultMessenger()->RemovePrinters(STANDARD_TYPE(Message_PrinterOStream));
  STEPCAFControl_Controller::Init();  // the settings below do not exist before it
  Interface_Static::SetCVal("write.step.schema", "AP242DIS");
  Interface_Static::SetCVal("write.step.unit", "MM");
  Interface_Static::SetIVal("write.stepcaf.subshapes.name", 1);
  Interface_Static::SetIVal("read.stepcaf.subshapes.name", 1);
  return new TDocStd_Document("MDTV-XCAF");
}

void set_name(const TDF_Label& label, const std::string& name) {
  TDataStd_Name::Set(label, TCollection_ExtendedString(name.c_str(), true));
}

std::string name_on(const TDF_Label& label) {
  Handle(TDataStd_Name) name;
  if (!label.FindAttribute(TDataStd_Name::GetID(), name)) return "";
  return TCollection_AsciiString(name->Get()).ToCString();
}

TDF_Label add_part(XCAFDoc_ShapeTool& shapes, const Body& body) {
  const TDF_Label part = shapes.AddShape(body.shape.brep->shape, false);
  set_name(part, body.name);
  for (const auto& [name, face] : body.shape.brep->names) {
    const TDF_Label label = shapes.AddSubShape(part, face);
    if (!label.IsNull()) set_name(label, name);
  }
  return part;
}

Body body_on(const TDF_Label& part) {
  Brep brep{XCAFDoc_ShapeTool::GetShape(part)};
  TDF_LabelSequence faces;
  XCAFDoc_ShapeTool::GetSubShapes(part, faces);
  for (const TDF_Label& face : faces)
    brep.names.emplace_back(name_on(face), XCAFDoc_ShapeTool::GetShape(face));
  return {name_on(part), shape_of(brep)};
}

Shape whole_of(const Assembly& assembly) {
  std::vector<Shape> shapes(assembly.bodies.size());
  std::ranges::transform(assembly.bodies, shapes.begin(), &Body::shape);
  return assembled(shapes);
}

void require_written(bool written, const std::filesystem::path& file) {
  if (!written)
    throw Failure("could not write " + file.filename().string() + "; is the disk full?");
}

// UTF-8 as the inside of a string of ISO 10303-21, which has ASCII alone.
std::string escaped(std::string_view text) {
  std::string ascii;
  size_t end_of_run = std::string::npos;
  while (!text.empty()) {
    const auto first = static_cast<unsigned char>(text[0]);
    const size_t length = std::clamp<size_t>(std::countl_one(first), 1, text.size());
    uint32_t code = length == 1 ? first : first & (0x7F >> length);
    for (const char next : text.substr(1, length - 1)) code = code << 6 | (next & 0x3F);
    text.remove_prefix(length);
    if (code > 0xFFFF) {
      ascii += fmt::format(R"(\X4\{:08X}\X0\)", code);
    } else if (code > '~' || code < ' ') {
      // A run of such characters shares one escape.
      const bool in_run = ascii.size() == end_of_run;
      if (in_run) ascii.resize(ascii.size() - 4);
      ascii += fmt::format(R"({}{:04X}\X0\)", in_run ? "" : R"(\X2\)", code);
      end_of_run = ascii.size();
    } else {
      ascii.append(code == '\'' || code == '\\' ? 2 : 1, static_cast<char>(code));
    }
  }
  return ascii;
}

// Open CASCADE writes UTF-8 as it is, would double the backslashes of an escape, and breaks a long
// string at any byte. So it is given this, and the name is put into the file afterwards.
constexpr const char* name_placeholder = "TRUNNION-NAME";

void put_name_in(const std::filesystem::path& file, const std::string& name) {
  std::ostringstream text;
  text << std::ifstream(file, std::ios::binary).rdbuf();
  std::ofstream out(file, std::ios::binary);
  out << replaced(text.str(), name_placeholder, escaped(name));
  out.close();
  require_written(text.good() && out.good(), file);
}

}  // namespace

void write_step(const Assembly& assembly, const std::filesystem::path& file) {
  guarded("write STEP", [&] {
    const Handle(TDocStd_Document) document = step_document();
    const Handle(XCAFDoc_ShapeTool) shapes = XCAFDoc_DocumentTool::ShapeTool(document->Main());
    if (assembly.bodies.size() == 1) {
      add_part(*shapes, {name_placeholder, assembly.bodies.front().shape});
    } else {
      const TDF_Label whole = shapes->NewShape();
      set_name(whole, name_placeholder);
      for (const Body& body : assembly.bodies)
        set_name(shapes->AddComponent(whole, add_part(*shapes, body), TopLoc_Location()),
                 body.name);
      shapes->UpdateAssemblies();
    }
    STEPCAFControl_Writer writer;
    if (!writer.Transfer(document))
      throw Failure("Open CASCADE could not turn the solid into STEP");
    APIHeaderSection_MakeHeader header(writer.ChangeWriter().Model());
    header.SetOriginatingSystem(new TCollection_HAsciiString("Trunnion"));
    require_written(writer.Write(file.c_str()) == IFSelect_RetDone, file);
  });
  put_name_in(file, assembly.name);
}

void write_brep(const Assembly& assembly, const std::filesystem::path& file) {
  guarded("write BREP", [&] {
    // Version 1 is the one that every release of OCCT and FreeCAD reads.
    require_written(BRepTools::Write(whole_of(assembly).brep->shape, file.c_str(), false, false,
                                     TopTools_FormatVersion_VERSION_1),
                    file);
  });
}

void write_stl(const Assembly& assembly, const std::filesystem::path& file) {
  guarded("write STL", [&] {
    const Shape whole = whole_of(assembly);
    const TopoDS_Shape copy = BRepBuilderAPI_Copy(whole.brep->shape).Shape();
    const BRepMesh_IncrementalMesh facets(copy, 1e-4 * extent_of(whole), false, radians(10));
    StlAPI_Writer writer;
    writer.ASCIIMode() = false;
    // The writer does not check its last flush. A whole file is a header and 50 bytes a facet.
    require_written(writer.Write(copy, file.c_str()) && std::filesystem::file_size(file) % 50 == 34,
                    file);
  });
}

Assembly read_step(const std::filesystem::path& file) {
  return guarded("read STEP", [&] {
    Handle(TDocStd_Document) document = step_document();
    STEPCAFControl_Reader reader;
    TDF_LabelSequence parts;
    if (reader.ReadFile(file.c_str()) == IFSelect_RetDone && reader.Transfer(document)) {
      XCAFDoc_DocumentTool::ShapeTool(document->Main())->GetFreeShapes(parts);
    }
    if (parts.IsEmpty()) throw Failure("no part could be read from " + file.string());
    Assembly assembly{name_on(parts.First())};
    TDF_LabelSequence components;
    XCAFDoc_ShapeTool::GetComponents(parts.First(), components);
    for (const TDF_Label& component : components) {
      TDF_Label part;
      XCAFDoc_ShapeTool::GetReferredShape(component, part);
      assembly.bodies.push_back(body_on(part));
    }
    if (components.IsEmpty()) assembly.bodies = {body_on(parts.First())};
    return assembly;
  });
}

}  // namespace trunnion
