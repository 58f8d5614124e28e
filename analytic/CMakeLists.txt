# SPDX-License-Identifier: GPL-2.0-or-later
add_library(trunnion_analytic STATIC
  beam_section.cpp curved_beam.cpp keys.cpp kt_shaft_features.cpp
  kt.cpp kt_fits.cpp kt_flat.cpp kt_norton.cpp kt_round.cpp materials.cpp outline.cpp result.cpp
  sketch.cpp specimen.cpp specimen_outline.cpp stress.cpp text.cpp units.cpp)
trunnion_expose_folder(trunnion_analytic PUBLIC)
target_link_libraries(trunnion_analytic PUBLIC fmt::fmt)
