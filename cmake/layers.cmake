# SPDX-License-Identifier: GPL-2.0-or-later

# Lets TARGET, and whatever links it, include the current folder's headers as "folder/name.hpp".
# The project root is on no include path, so an include that goes against the layers fails to build.
function(trunnion_expose_folder target scope)
  cmake_path(GET CMAKE_CURRENT_SOURCE_DIR FILENAME folder)
  set(include_root ${PROJECT_BINARY_DIR}/include/${folder})
  file(MAKE_DIRECTORY ${include_root})
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR} ${include_root}/${folder} SYMBOLIC)
  target_include_directories(${target} ${scope} ${include_root})
endfunction()
