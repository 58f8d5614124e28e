// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <string>

#include <vtkActor2D.h>
#include <vtkAxesActor.h>
#include <vtkNew.h>
#include <vtkRenderer.h>
#include <vtkScalarBarActor.h>
#include <vtkSmartPointer.h>
#include <vtkTextActor.h>

#include "analytic/core/vec3.hpp"

namespace trunnion {

/// All that is drawn over the part: the headings, the keys, the legend, the axes and two call-outs.
class Overlay {
 public:
  /// `corner` is a second renderer, for the axes.
  Overlay(vtkRenderer& scene, vtkRenderer& corner);

  void set_headings(const std::string& title, const std::string& details);
  void set_keys(const std::string& keys);
  void set_legend(vtkScalarsToColors* colours, const std::string& unit, bool with_beyond);
  void set_peak(Vec3 at, const std::string& text);

  /// No text takes it away.
  void set_probe(Vec3 at, const std::string& text);

  /// Before each frame: follows the camera and the window's size.
  void lay_out();

 private:
  struct Callout {
    Vec3 at;
    vtkNew<vtkTextActor> label;
    vtkNew<vtkActor2D> halo;
    vtkNew<vtkActor2D> pointer;
  };
  void place(Callout& callout, double rise);

  vtkRenderer& _scene;
  vtkRenderer& _corner;
  vtkNew<vtkTextActor> _title, _details, _keys;
  vtkNew<vtkScalarBarActor> _legend;
  vtkNew<vtkAxesActor> _axes;
  Callout _peak, _probe;
};

}  // namespace trunnion
