// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/viewer/overlay.hpp"

#include <algorithm>
#include <filesystem>

#include <vtkCamera.h>
#include <vtkCaptionActor2D.h>
#include <vtkCellArray.h>
#include <vtkDoubleArray.h>
#include <vtkPolyData.h>
#include <vtkPolyDataMapper2D.h>
#include <vtkProperty2D.h>
#include <vtkScalarsToColors.h>
#include <vtkTextProperty.h>

#include "analytic/core/text.hpp"
#include "plugin/scene/colours.hpp"

namespace trunnion {
namespace {

// VTK's own font silently drops Greek and other letters.
void style(vtkTextProperty& text, int size, double grey, bool bold = false) {
  const std::string font =
      std::string("/usr/share/fonts/truetype/dejavu/DejaVuSans") + (bold ? "-Bold.ttf" : ".ttf");
  if (std::filesystem::exists(font)) {
    text.SetFontFamily(VTK_FONT_FILE);
    text.SetFontFile(font.c_str());
  }
  text.SetFontSize(size);
  text.SetColor(grey, grey, grey);
  text.SetBold(0);
  text.SetItalic(0);
  text.SetShadow(0);
  text.SetLineSpacing(1.25);
}

// VTK takes text with two dollar signs, or a bar, for a formula or a table.
std::string literal(const std::string& text) {
  return replaced(replaced(text, "$", "\\$"), "|", "¦");
}

}  // namespace

Overlay::Overlay(vtkRenderer& scene, vtkRenderer& corner) : _scene(scene), _corner(corner) {
  style(*_title->GetTextProperty(), 21, 0.1, true);
  style(*_details->GetTextProperty(), 15, 0.25);
  style(*_keys->GetTextProperty(), 13, 0.35);
  _title->GetTextProperty()->SetVerticalJustificationToTop();
  _details->GetTextProperty()->SetVerticalJustificationToTop();

  style(*_legend->GetLabelTextProperty(), 15, 0.1);
  style(*_legend->GetTitleTextProperty(), 16, 0.1, true);
  // The title stands above the legend's own background.
  _legend->GetTitleTextProperty()->SetBackgroundColor(1, 1, 1);
  _legend->GetTitleTextProperty()->SetBackgroundOpacity(1);
  _legend->UnconstrainedFontSizeOn();
  _legend->SetLabelFormat(" %.5g");
  _legend->SetBarRatio(0.22);
  _legend->SetVerticalTitleSeparation(16);
  _legend->DrawAnnotationsOff();
  _legend->DrawBackgroundOn();
  _legend->GetBackgroundProperty()->SetColor(1, 1, 1);
  _legend->GetBackgroundProperty()->SetOpacity(0.9);
  _legend->GetPositionCoordinate()->SetCoordinateSystemToViewport();
  _legend->GetPosition2Coordinate()->SetCoordinateSystemToViewport();
  _legend->SetUseCustomLabels(true);

  for (vtkTextActor* text :
       {_title.Get(), _details.Get(), _keys.Get(), _peak.label.Get(), _probe.label.Get()}) {
    text->GetTextProperty()->SetBackgroundColor(1, 1, 1);
    text->GetTextProperty()->SetBackgroundOpacity(0.85);
  }
  for (Callout* callout : {&_peak, &_probe}) {
    style(*callout->label->GetTextProperty(), 15, 0.05);
    callout->label->GetTextProperty()->SetJustificationToCentered();
    for (const bool halo : {true, false}) {
      vtkActor2D* actor = halo ? callout->halo.Get() : callout->pointer.Get();
      actor->SetMapper(vtkNew<vtkPolyDataMapper2D>());
      actor->GetProperty()->SetColor(halo ? 1 : 0, halo ? 1 : 0, halo ? 1 : 0);
      actor->GetProperty()->SetLineWidth(halo ? 4 : 1.5);
      scene.AddActor2D(actor);
    }
    scene.AddActor2D(callout->label);
  }
  for (vtkActor2D* actor : std::initializer_list<vtkActor2D*>{_title, _details, _keys, _legend})
    scene.AddActor2D(actor);
  set_probe({}, "");

  for (vtkCaptionActor2D* caption :
       {_axes->GetXAxisCaptionActor2D(), _axes->GetYAxisCaptionActor2D(),
        _axes->GetZAxisCaptionActor2D()}) {
    caption->GetTextActor()->SetTextScaleModeToNone();
    style(*caption->GetCaptionTextProperty(), 14, 0.1);
    caption->SetWidth(0.1);
    caption->SetHeight(0.1);
  }
  _axes->SetXAxisLabelText("x");
  _axes->SetYAxisLabelText("y");
  _axes->SetZAxisLabelText("z");
  corner.AddActor(_axes);
}

void Overlay::set_headings(const std::string& title, const std::string& details) {
  _title->SetInput(literal(title).c_str());
  _details->SetInput(literal(details).c_str());
}

void Overlay::set_keys(const std::string& keys) { _keys->SetInput(keys.c_str()); }

void Overlay::set_legend(vtkScalarsToColors* colours, const std::string& unit, bool with_beyond) {
  _legend->SetLookupTable(colours);
  _legend->SetTitle(unit.c_str());
  // Both ends, and round values between them.
  const double low = colours->GetRange()[0];
  const double high = colours->GetRange()[1];
  vtkNew<vtkDoubleArray> labels;
  labels->InsertNextValue(low);
  const double step = round_step(high - low, 7);
  for (auto i = static_cast<long>(std::ceil(low / step + 0.3));
       static_cast<double>(i) < high / step - 0.3; ++i)
    labels->InsertNextValue(static_cast<double>(i) * step);
  labels->InsertNextValue(high);
  _legend->SetCustomLabels(labels);
  _legend->SetDrawAboveRangeSwatch(with_beyond);
}

void Overlay::set_peak(Vec3 at, const std::string& text) {
  _peak.at = at;
  _peak.label->SetInput(literal(text).c_str());
}

void Overlay::set_probe(Vec3 at, const std::string& text) {
  _probe.at = at;
  _probe.label->SetInput(text.c_str());
  for (vtkActor2D* actor :
       std::initializer_list<vtkActor2D*>{_probe.label, _probe.halo, _probe.pointer})
    actor->SetVisibility(!text.empty());
}

// A ring on the point, and a line from it to the label, which stays inside the window.
void Overlay::place(Callout& callout, double rise) {
  _scene.SetWorldPoint(callout.at.x(), callout.at.y(), callout.at.z(), 1);
  _scene.WorldToDisplay();
  const Vec3 point{_scene.GetDisplayPoint()[0], _scene.GetDisplayPoint()[1]};
  std::array<double, 2> size{};
  callout.label->GetSize(&_scene, size.data());
  const int* window = _scene.GetSize();
  const Vec3 foot{std::max(size[0] / 2 + 10, std::min(point.x() + (rise > 0 ? 0.2 * window[0] : 40),
                                                      window[0] - 130 - size[0] / 2)),
                  std::max(70.0, std::min(point.y() + rise, window[1] - 100 - size[1]))};
  callout.label->SetPosition(foot.x(), foot.y());

  vtkNew<vtkPoints> points;
  vtkNew<vtkCellArray> line;
  const Vec3 end = foot + Vec3{0, foot.y() < point.y() ? size[1] : 0};
  const double start = std::atan2(end.y() - point.y(), end.x() - point.x());
  constexpr int steps = 24;
  line->InsertNextCell(steps + 2);
  line->InsertCellPoint(points->InsertNextPoint(end.data()));
  for (int i = 0; i <= steps; ++i) {
    const double angle = start + 2 * pi * i / steps;
    line->InsertCellPoint(
        points->InsertNextPoint((point + 6 * Vec3{std::cos(angle), std::sin(angle)}).data()));
  }
  vtkNew<vtkPolyData> pointer;
  pointer->SetPoints(points);
  pointer->SetLines(line);
  for (vtkActor2D* actor : {callout.halo.Get(), callout.pointer.Get()})
    vtkPolyDataMapper2D::SafeDownCast(actor->GetMapper())->SetInputData(pointer);
}

void Overlay::lay_out() {
  const double width = _scene.GetSize()[0];
  const double height = _scene.GetSize()[1];
  _title->SetPosition(20, height - 16);
  _details->SetPosition(20, height - 48);
  _keys->SetPosition(140, 14);
  _legend->SetPosition(width - 120, 0.22 * height);
  _legend->SetPosition2(112, 0.58 * height);
  place(_peak, height);
  place(_probe, -70);

  _corner.SetViewport(0, 0, std::min(130 / width, 1.0), std::min(130 / height, 1.0));
  vtkCamera& main = *_scene.GetActiveCamera();
  vtkCamera& small = *_corner.GetActiveCamera();
  const double* sight = main.GetDirectionOfProjection();
  small.SetPosition(-6 * sight[0], -6 * sight[1], -6 * sight[2]);
  small.SetFocalPoint(0, 0, 0);
  small.SetViewUp(main.GetViewUp());
  small.SetClippingRange(3, 9);
}

}  // namespace trunnion
