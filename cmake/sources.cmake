# SPDX-License-Identifier: GPL-2.0-or-later
# How source files become translation units. Most of the time of compiling a file goes on the
# standard headers and their templates, so the files of one folder are compiled together.

# Sets VARIABLE to every .cpp file in FOLDER and below it, so that a new file or family needs no line
# of CMake. CMake runs again when one of those folders changes. CONFIGURE_DEPENDS would search them
# at every build, and so at every ./run.
function(trunnion_find_sources variable folder)
  cmake_path(ABSOLUTE_PATH folder NORMALIZE)
  file(GLOB_RECURSE found LIST_DIRECTORIES true ${folder}/*)
  foreach(path IN LISTS folder found)
    if(IS_DIRECTORY ${path})
      set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${path})
    endif()
  endforeach()
  list(FILTER found INCLUDE REGEX "/[a-z_0-9]+\\.cpp$")
  set(${variable} ${found} PARENT_SCOPE)
endfunction()

# Adds the files that follow to TARGET, as one translation unit called NAME. CMake's own unity files
# hold absolute paths, which would keep a second clone from using the compiler's cache.
function(trunnion_add_unit target name)
  if(NOT TRUNNION_UNITY)
    target_sources(${target} PRIVATE ${ARGN})
    return()
  endif()
  set(includes "")
  foreach(path IN LISTS ARGN)
    cmake_path(ABSOLUTE_PATH path NORMALIZE)
    cmake_path(RELATIVE_PATH path BASE_DIRECTORY ${PROJECT_SOURCE_DIR})
    string(APPEND includes "#include \"${path}\"\n")
  endforeach()
  set(unit ${CMAKE_CURRENT_BINARY_DIR}/units/${name}.cpp)
  file(CONFIGURE OUTPUT ${unit} CONTENT "${includes}")
  target_sources(${target} PRIVATE ${unit})
endfunction()

# Adds to TARGET one unit for each of FOLDERS and for each folder below them. Files whose paths
# match the expression EXCEPT are left out.
function(trunnion_add_folders target)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" EXCEPT FOLDERS)
  set(names)
  foreach(top IN LISTS arg_FOLDERS)
    trunnion_find_sources(sources ${top})
    if(arg_EXCEPT)
      list(FILTER sources EXCLUDE REGEX "${arg_EXCEPT}")
    endif()
    foreach(path IN LISTS sources)
      cmake_path(GET path PARENT_PATH name)
      cmake_path(RELATIVE_PATH name)
      list(APPEND names ${name})
      list(APPEND files_in_${name} ${path})
    endforeach()
  endforeach()
  list(REMOVE_DUPLICATES names)
  foreach(name IN LISTS names)
    trunnion_add_unit(${target} ${name} ${files_in_${name}})
  endforeach()
endfunction()
