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

# Sets VARIABLE to every .cpp file under the folders that follow, so that a new file or family needs
# no line here. CMake runs again when one of those folders changes. CONFIGURE_DEPENDS would search
# them at every build, and so at every ./run.
function(trunnion_find_sources variable)
  set(sources)
  foreach(folder IN LISTS ARGN)
    file(GLOB_RECURSE found LIST_DIRECTORIES true ${folder}/*)
    foreach(path IN LISTS found ITEMS ${CMAKE_CURRENT_SOURCE_DIR}/${folder})
      if(IS_DIRECTORY ${path})
        set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${path})
      elseif(path MATCHES "/[a-z_0-9]+\\.cpp$")
        list(APPEND sources ${path})
      endif()
    endforeach()
  endforeach()
  set(${variable} ${sources} PARENT_SCOPE)
endfunction()
