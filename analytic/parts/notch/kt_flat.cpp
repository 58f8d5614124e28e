// SPDX-License-Identifier: GPL-2.0-or-later
#include <algorithm>

#include "analytic/parts/notch/kt_fits.hpp"

namespace trunnion::notch {
namespace {

// Every transcription of Pilkey's bending fit ends its blunt range with -0.200. It is +0.200 here:
// only then do the two ranges meet, and Kt tend to 1 at x = 1.
// clang-format off
constexpr DepthFit pilkey_flat_shoulder_tension{
    Origin::pilkey, 0.1, 20,
    {{{1.006, 1.008, -0.044}, {-0.115, -0.584, 0.315}, {0.245, -1.006, -0.257}, {-0.135, 0.582, -0.017}}},
    Coefficients{{{1.020, 1.009, -0.048}, {-0.065, -0.165, -0.007}, {-3.459, 1.266, -0.016}, {3.505, -2.109, 0.069}}}};
constexpr DepthFit pilkey_flat_shoulder_bending{
    Origin::pilkey, 0.1, 20,
    {{{1.006, 0.967, 0.013}, {-0.270, -2.372, 0.708}, {0.662, 1.157, -0.908}, {-0.405, 0.249, 0.200}}},
    Coefficients{{{1.058, 1.002, -0.038}, {-3.652, 1.639, -0.436}, {6.170, -5.687, 1.175}, {-2.558, 3.046, -0.701}}}};
constexpr DepthFit roark_flat_shoulder_tension{
    Origin::roark, 0.1, 20,
    {{{1.007, 1.000, -0.031}, {-0.114, -0.585, 0.314}, {0.241, -0.992, -0.271}, {-0.134, 0.577, -0.012}}},
    Coefficients{{{1.042, 0.982, -0.036}, {-0.074, -0.156, -0.010}, {-3.418, 1.220, -0.005}, {3.450, -2.046, 0.051}}}};
constexpr DepthFit roark_flat_shoulder_bending{
    Origin::roark, 0.1, 20,
    {{{1.007, 1.000, -0.031}, {-0.270, -2.404, 0.749}, {0.677, 1.133, -0.904}, {-0.414, 0.271, 0.186}}},
    Coefficients{{{1.042, 0.982, -0.036}, {-3.599, 1.619, -0.431}, {6.084, -5.607, 1.158}, {-2.527, 3.006, -0.691}}}};
// clang-format on

// clang-format off
constexpr DepthFit pilkey_notch_tension{
    Origin::pilkey, 0.1, 50,
    {{{0.955, 2.169, -0.081}, {-1.557, -4.046, 1.032}, {4.013, 0.424, -0.748}, {-2.461, 1.538, -0.236}}},
    Coefficients{{{1.037, 1.991, 0.002}, {-1.886, -2.181, -0.048}, {0.649, 1.086, 0.142}, {1.218, -0.922, -0.086}}}};
constexpr DepthFit pilkey_notch_bending{
    Origin::pilkey, 0.1, 50,
    {{{1.024, 2.092, -0.051}, {-0.630, -7.194, 1.288}, {2.117, 8.574, -2.160}, {-1.420, -3.494, 0.932}}},
    Coefficients{{{1.113, 1.957, 0.000}, {-2.579, -4.017, -0.013}, {4.100, 3.922, 0.083}, {-1.528, -1.893, -0.066}}}};
constexpr DepthFit roark_notch_tension{
    Origin::roark, 0.1, 50,
    {{{0.850, 2.628, -0.413}, {-1.119, -4.826, 2.575}, {3.563, -0.514, -2.402}, {-2.294, 2.713, 0.240}}},
    Coefficients{{{0.833, 2.069, -0.009}, {2.732, -4.157, 0.176}, {-8.859, 5.327, -0.320}, {6.294, -3.239, 0.154}}}};
constexpr DepthFit roark_notch_bending{
    Origin::roark, 0.25, 50,
    {{{0.723, 2.845, -0.504}, {-1.836, -5.746, 1.314}, {7.254, -1.885, 1.646}, {-5.140, 4.785, -2.456}}},
    Coefficients{{{0.833, 2.069, -0.009}, {0.024, -5.383, 0.126}, {-0.856, 6.460, -0.199}, {0.999, -3.146, 0.082}}}};
// clang-format on

// V-notch fits are published for 2h/D = 0.4 and 2/3; between them they are interpolated.
void make_v_notch(HandbookValue& kt, const Specimen& s, double shallow, double deep) {
  const double x = 1 - s.small / s.large;
  const double t = std::clamp((x - 0.4) / (2.0 / 3 - 0.4), 0.0, 1.0);
  shallow = std::min(kt.value, shallow);
  deep = std::min(kt.value, deep);
  kt.value = std::lerp(shallow, deep, t);
  kt.working = worked("{w1}·{Kv(0.4)} + {w2}·{Kv(2/3)}",
                      {{"w1", 1 - t}, {"w2", t}, {"Kv(0.4)", shallow}, {"Kv(2/3)", deep}});
  kt.working.formula += ", Kv(2h/D) from the U notch's Kt and the angle";
  restrict(kt, within(x, 0.398, 0.667), "0.4 <= 2h/D <= 2/3");
}

void roark_v_notch(HandbookValue& kt, const Specimen& s) {
  const double u = kt.value;
  const double wide = std::pow(s.angle / 120, 8);
  const auto v = [&](double g) { return 1.11 * u - g * u * u; };
  make_v_notch(kt, s, v(0.0275 + 0.000145 * s.angle + 0.0164 * wide),
               v(0.0275 + 0.00042 * s.angle + 0.0075 * wide));
  // Roark gives no limit on the U-notch's Kt, but the parabola turns over. This is the limit that
  // Pilkey gives for the same chart.
  restrict(kt, s.angle <= 120 && u <= 3.5, "angle <= 120, U-notch Kt <= 3.5");
}

void pilkey_v_notch(HandbookValue& kt, const Specimen& s) {
  const double u = kt.value;
  const double a = s.angle;
  const auto v = [&](const Coefficients& c) {
    const auto term = [&](size_t i) { return c[i][0] + a * (c[i][1] + a * c[i][2]); };
    return term(0) + term(1) * std::sqrt(u) + term(2) * u;
  };
  const double shallow =
      v({{{5.294, -0.1225, 0.000523}, {-5.0002, 0.1171, -0.000434}, {1.423, -0.01197, -0.000004}}});
  const double deep =
      v({{{-10.01, 0.1534, -0.000647}, {13.60, -0.2140, 0.000973}, {-3.781, 0.07875, -0.000392}}});
  make_v_notch(kt, s, a < 90 ? u : shallow, a < 60 ? u : deep);
  const bool only_shallow = 1 - s.small / s.large < 0.401;
  restrict(kt, a <= 150 && within(u, 1.6, only_shallow ? 3.5 : 2.8),
           only_shallow ? "angle <= 150, 1.6 <= U-notch Kt <= 3.5"
                        : "angle <= 150, 1.6 <= U-notch Kt <= 2.8");
}

HandbookValue semicircular_notches(const Specimen& s, Load load) {
  const double x = 1 - s.small / s.large;
  constexpr std::array tension = {3.065, -3.472, 1.009, 0.405};
  constexpr std::array bending = {3.065, -6.637, 8.229, -3.636};
  return cubic_fit(cited(Origin::peterson, ", semicircle"),
                   load == Load::tension ? tension : bending, x, "2r/D", true, "h = r");
}

std::vector<HandbookValue> round_hole_in_tension(double x) {
  const bool in_range = within(x, 0, 0.9);
  const std::string range = "d/w <= 0.9";
  return {cubic_fit(cited(Origin::roark), {3, -3.13, 3.66, -1.53}, x, "d/w", in_range, range),
          cubic_fit(cited(Origin::peterson), {2, 0.284, -0.600, 1.32}, 1 - x, "1 − d/w", in_range,
                    range),
          cubic_fit(cited(Origin::pilkey), {3, -3.140, 3.667, -1.527}, x, "d/w", in_range, range),
          {"Heywood", 2 + cube(1 - x), in_range, range, worked("2 + (1 − {d/w})³", {{"d/w", x}})}};
}

}  // namespace

std::vector<HandbookValue> flat_shoulder_fits(const Specimen& s, Load load) {
  if (load == Load::tension)
    return {evaluate(roark_flat_shoulder_tension, s), evaluate(pilkey_flat_shoulder_tension, s)};
  return {evaluate(pilkey_flat_shoulder_bending, s), evaluate(roark_flat_shoulder_bending, s)};
}

std::vector<HandbookValue> flat_notch_fits(const Specimen& s, Load load) {
  const bool tension = load == Load::tension;
  HandbookValue roark = evaluate(tension ? roark_notch_tension : roark_notch_bending, s);
  HandbookValue pilkey = evaluate(tension ? pilkey_notch_tension : pilkey_notch_bending, s);
  if (s.angle > 0 && has_flanks(s)) {
    if (tension) {
      roark_v_notch(roark, s);
      pilkey_v_notch(pilkey, s);
    } else {
      restrict(roark, false, "U-notches");
      restrict(pilkey, false, "U-notches");
    }
  } else if (within(2 * s.radius / (s.large - s.small), 1, 1)) {
    return {semicircular_notches(s, load), roark, pilkey};
  }
  // In bending the two are about as close, but Roark's sags as the notch gets deeper.
  return tension ? std::vector{roark, pilkey} : std::vector{pilkey, roark};
}

std::vector<HandbookValue> flat_hole_fits(const Specimen& s, Load load) {
  const double x = s.small / s.large;
  const double y = s.small / s.hole_length;
  const bool round = within(y, 1, 1);
  const auto with = [&](const std::string& pattern) {
    return worked(pattern, {{"d/w", x}, {"a/b", y}});
  };
  if (load == Load::bending) {
    // The hole doubles the net section's stress at its rim. Below d/w = 0.5 the plate's edge
    // governs.
    if (round)
      return {
          {cited(Origin::roark), std::max(1.0, 2 * x), true, "d/w < 1", with("max(1, 2·{d/w})")}};
    return {{"Neuber, wide plate", std::max(1.0, (1 + y) * x), within(x, 0, 0.5), "d/w <= 0.5",
             with("max(1, (1 + {a/b})·{d/w})")}};
  }
  if (round) return round_hole_in_tension(x);
  // Peterson's chart 4.51, and Inglis's exact factor (Bhandari eq. 5.7) put on the net section.
  constexpr Coefficients ellipse = {{{1.109, -0.188, 2.086},
                                     {-0.486, 0.213, -2.588},
                                     {3.816, -5.510, 4.638},
                                     {-2.438, 5.485, -4.126}}};
  return {cubic_fit(cited(Origin::peterson), coefficients_at(ellipse, y), x, "d/w, C from a/b",
                    within(y, 1, 8) && within(x, 0, 0.9), "1 <= d/hole_length <= 8, d/w <= 0.9"),
          {"Inglis, wide plate", (1 + 2 * y) * (1 - x), within(x, 0, 0.1), "d/w <= 0.1",
           with("(1 + 2·{a/b})·(1 − {d/w})")}};
}

}  // namespace trunnion::notch
