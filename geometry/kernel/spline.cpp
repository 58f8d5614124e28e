// SPDX-License-Identifier: GPL-2.0-or-later
#include "geometry/kernel/spline.hpp"

#include <BSplCLib.hxx>

#include "analytic/core/errors.hpp"
#include "geometry/kernel/brep.hpp"

namespace trunnion {

Handle(Geom_BSplineCurve)
    interpolated(const std::function<Vec3(double)>& path, double end, int degree, int spans) {
  TColStd_Array1OfReal knots(0, spans);
  TColStd_Array1OfInteger repeats(0, spans);
  for (int i = 0; i <= spans; ++i) {
    knots(i) = end * i / spans;
    repeats(i) = i % spans == 0 ? degree + 1 : 1;
  }
  const int count = degree + spans;
  TColStd_Array1OfReal flat(1, count + degree + 1);
  BSplCLib::KnotSequence(knots, repeats, flat);
  TColStd_Array1OfReal places(1, count);
  BSplCLib::BuildSchoenbergPoints(degree, flat, places);
  TColgp_Array1OfPnt poles(1, count);
  for (int i = 1; i <= count; ++i) poles(i) = to_occt(path(places(i) / end));
  TColStd_Array1OfInteger orders(1, count);
  orders.Init(0);
  int fault = 0;
  if (count > 2) BSplCLib::Interpolate(degree, flat, places, orders, poles, fault);
  if (fault != 0) throw Failure("Open CASCADE could not fit a spline");
  return new Geom_BSplineCurve(poles, knots, repeats, degree);
}

}  // namespace trunnion
