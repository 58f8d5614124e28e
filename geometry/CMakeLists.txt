# SPDX-License-Identifier: GPL-2.0-or-later
find_package(OpenCASCADE REQUIRED)
# Open CASCADE 7.8 regrouped the libraries that read and write files.
if(TARGET TKDESTEP)
  set(exchange_libraries TKDESTL TKDESTEP)
else()
  set(exchange_libraries TKSTL TKSTEPBase TKSTEP TKXDESTEP)
endif()

add_library(trunnion_geometry STATIC)
trunnion_add_folders(trunnion_geometry FOLDERS kernel parts)
trunnion_expose_folder(trunnion_geometry PUBLIC)
target_include_directories(trunnion_geometry SYSTEM PRIVATE ${OpenCASCADE_INCLUDE_DIR})
target_link_libraries(trunnion_geometry
  PUBLIC trunnion_analytic
  PRIVATE TKernel TKMath TKG2d TKG3d TKGeomBase TKBRep TKGeomAlgo TKTopAlgo TKPrim TKBO TKShHealing
          TKFillet TKOffset TKMesh ${exchange_libraries} TKXSBase TKXCAF TKLCAF TKCDF)
