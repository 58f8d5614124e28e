// SPDX-License-Identifier: GPL-2.0-or-later
#include "geometry/kernel/exchange.hpp"

#include <algorithm>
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

#include "geometry/kernel/brep.hpp"
#include "geometry/kernel/step_names.hpp"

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

TDF_Label add_part(XCAFDoc_ShapeTool& shapes, const Body& body, StepNames& names) {
  const TDF_Label part = shapes.AddShape(body.shape.brep->shape, false);
  set_name(part, body.name);
  for (const auto& [name, face] : body.shape.brep->names) {
    const TDF_Label label = shapes.AddSubShape(part, face);
    if (!label.IsNull()) set_name(label, names.stand_in(name));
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

void put_names_in(const std::filesystem::path& file, const StepNames& names) {
  std::ostringstream text;
  text << std::ifstream(file, std::ios::binary).rdbuf();
  std::ofstream out(file, std::ios::binary);
  out << names.restored(text.str());
  out.close();
  require_written(text.good() && out.good(), file);
}

}  // namespace

void write_step(const Assembly& assembly, const std::filesystem::path& file) {
  StepNames names(assembly.name);
  guarded("write STEP", [&] {
    const Handle(TDocStd_Document) document = step_document();
    const Handle(XCAFDoc_ShapeTool) shapes = XCAFDoc_DocumentTool::ShapeTool(document->Main());
    if (assembly.bodies.size() == 1) {
      add_part(*shapes, {StepNames::whole, assembly.bodies.front().shape}, names);
    } else {
      const TDF_Label whole = shapes->NewShape();
      set_name(whole, StepNames::whole);
      for (const Body& body : assembly.bodies) {
        const std::string name = names.stand_in(body.name);
        const TDF_Label part = add_part(*shapes, {name, body.shape}, names);
        set_name(shapes->AddComponent(whole, part, TopLoc_Location()), name);
      }
      shapes->UpdateAssemblies();
    }
    STEPCAFControl_Writer writer;
    if (!writer.Transfer(document))
      throw Failure("Open CASCADE could not turn the solid into STEP");
    APIHeaderSection_MakeHeader header(writer.ChangeWriter().Model());
    header.SetOriginatingSystem(new TCollection_HAsciiString("Trunnion"));
    require_written(writer.Write(file.c_str()) == IFSelect_RetDone, file);
  });
  put_names_in(file, names);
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
