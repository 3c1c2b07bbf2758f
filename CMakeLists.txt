# Builds the library with cargo. Targets: meqspline::meqspline (shared) and meqspline::static.
cmake_minimum_required(VERSION 3.20)

file(STRINGS Cargo.toml version REGEX "^version = " LIMIT_COUNT 1)
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" version "${version}")
project(meqspline VERSION ${version} DESCRIPTION "Fair cubic splines through points" LANGUAGES C)

include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

find_program(MEQSPLINE_CARGO cargo HINTS ENV CARGO_HOME "$ENV{HOME}/.cargo" PATH_SUFFIXES bin REQUIRED NO_CMAKE_FIND_ROOT_PATH)
set(MEQSPLINE_RUST_TARGET "" CACHE STRING "The Rust target, if it cannot be told from the C compiler")
set(MEQSPLINE_CARGO_FLAGS "" CACHE STRING "More arguments for cargo, as a list")
set(MEQSPLINE_CARGO_DIR "${PROJECT_BINARY_DIR}/cargo" CACHE PATH "Where cargo builds")
string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" is_top_level)
option(MEQSPLINE_INSTALL "Install meqspline with this project" ${is_top_level})
option(MEQSPLINE_TOOL "Build and install the command-line tool too" OFF)

include(bindings/cmake/rust-target.cmake)

# What cargo calls the libraries, what we call them, and what the static one needs from the system.
# The API only ever grows, so the number in the shared library's name never changes.
set(cargo_static libmeqspline.a)
set(rustc_flags -Cstrip=symbols)
set(shared_flags "")
set(import_library "")
set(link_name "")
set(pc_library meqspline)
set(cargo_environment "")
if(WIN32)
  set(cargo_shared meqspline.dll)
  set(shared_library meqspline.dll)
  set(shared_dir "${CMAKE_INSTALL_BINDIR}")
  set(import_library libmeqspline.dll.a)
  set(system_libraries kernel32 ntdll userenv ws2_32 dbghelp)
  if(rust_target MATCHES msvc)
    set(cargo_static meqspline.lib)
    set(import_library meqspline.dll.lib)
    # There -lNAME means NAME.lib, and meqspline.lib is the static library.
    set(pc_library meqspline.dll)
  endif()
elseif(APPLE)
  set(cargo_shared libmeqspline.dylib)
  set(shared_library libmeqspline.0.dylib)
  set(system_libraries m)
  set(shared_flags "-Clink-arg=-Wl,-install_name,@rpath/${shared_library}")
  if(CMAKE_OSX_DEPLOYMENT_TARGET)
    set(cargo_environment "MACOSX_DEPLOYMENT_TARGET=${CMAKE_OSX_DEPLOYMENT_TARGET}")
  endif()
else()
  set(cargo_shared libmeqspline.so)
  set(shared_library libmeqspline.so.0)
  set(system_libraries m pthread ${CMAKE_DL_LIBS})
  set(shared_flags "-Clink-arg=-Wl,-soname,${shared_library}")
endif()
if(NOT WIN32)
  set(shared_dir "${CMAKE_INSTALL_LIBDIR}")
  set(link_name ${cargo_shared})
endif()

set(cargo_flags ${MEQSPLINE_CARGO_FLAGS})
set(target_folder "")
if(MEQSPLINE_RUST_TARGET OR NOT is_rust_host)
  set(target_folder /${rust_target})
  list(APPEND cargo_flags --target ${rust_target})
  if((CMAKE_CROSSCOMPILING OR NOT is_rust_host) AND NOT rust_target MATCHES msvc)
    list(APPEND cargo_flags --config "target.${rust_target}.linker='${CMAKE_C_COMPILER}'")
    if(CMAKE_C_COMPILER_TARGET AND CMAKE_C_COMPILER_ID MATCHES Clang)
      list(APPEND rustc_flags "-Clink-arg=--target=${CMAKE_C_COMPILER_TARGET}")
    endif()
  endif()
endif()

set(built "${MEQSPLINE_CARGO_DIR}${target_folder}/dist")
set(out "${PROJECT_BINARY_DIR}/lib")
file(MAKE_DIRECTORY "${out}")
set(outputs "${out}/${shared_library}" "${out}/${cargo_static}")
set(finish COMMAND "${CMAKE_COMMAND}" -E copy "${built}/${cargo_shared}" "${out}/${shared_library}")
if(WIN32)
  list(APPEND outputs "${out}/${import_library}")
  list(APPEND finish COMMAND "${CMAKE_COMMAND}" -E copy "${built}/${import_library}" "${out}")
else()
  list(APPEND finish COMMAND "${CMAKE_COMMAND}" -E create_symlink ${shared_library} "${out}/${link_name}")
endif()

if(WIN32 OR APPLE)
  list(APPEND finish COMMAND "${CMAKE_COMMAND}" -E copy "${built}/${cargo_static}" "${out}")
else()
  list(APPEND finish COMMAND "${CMAKE_COMMAND}" -E chdir "${PROJECT_BINARY_DIR}" "${CMAKE_COMMAND}"
    "-DRAW=${built}/${cargo_static}" "-DSEALED=${out}/${cargo_static}" "-DLINKER=${CMAKE_LINKER}"
    "-DOBJCOPY=${CMAKE_OBJCOPY}" "-DAR=${CMAKE_AR}" -P "${PROJECT_SOURCE_DIR}/bindings/cmake/seal-archive.cmake")
endif()

# Leaving `lib` out of the crate types is what turns link-time optimisation on.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.rs)
add_custom_command(
  OUTPUT ${outputs}
  COMMAND "${CMAKE_COMMAND}" -E env ${cargo_environment}
          "${MEQSPLINE_CARGO}" rustc --locked --profile dist --lib --no-default-features --crate-type staticlib,cdylib
          --target-dir "${MEQSPLINE_CARGO_DIR}" ${cargo_flags} -- ${rustc_flags} ${shared_flags}
  ${finish}
  DEPENDS ${sources} Cargo.toml Cargo.lock build.rs include/meqspline.h
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
  COMMENT "Building meqspline with cargo"
  USES_TERMINAL VERBATIM)
add_custom_target(meqspline_cargo ALL DEPENDS ${outputs})

# The tool is built as `cargo install` builds it. In `dist`, cargo would write other libraries over those above.
if(MEQSPLINE_TOOL)
  set(tool "${MEQSPLINE_CARGO_DIR}${target_folder}/release/meqspline${CMAKE_EXECUTABLE_SUFFIX}")
  add_custom_target(meqspline_tool ALL
    COMMAND "${CMAKE_COMMAND}" -E env ${cargo_environment}
            "${MEQSPLINE_CARGO}" rustc --locked --release --bin meqspline
            --target-dir "${MEQSPLINE_CARGO_DIR}" ${cargo_flags} -- ${rustc_flags}
    WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
    COMMENT "Building meqspline's tool with cargo"
    USES_TERMINAL VERBATIM)
endif()

# The build tree and the installed package define their targets from one template.
set(PACKAGE_include_dir "${PROJECT_SOURCE_DIR}/include")
set(PACKAGE_library_dir "${out}")
set(PACKAGE_shared_dir "${out}")
set(scope GLOBAL)
configure_file(bindings/cmake/meqspline-config.cmake.in targets.cmake @ONLY)
include("${PROJECT_BINARY_DIR}/targets.cmake")
add_dependencies(meqspline::meqspline meqspline_cargo)
add_dependencies(meqspline::static meqspline_cargo)

if(NOT MEQSPLINE_INSTALL)
  return()
endif()

set(include_dir "${CMAKE_INSTALL_INCLUDEDIR}")
set(library_dir "${CMAKE_INSTALL_LIBDIR}")
set(scope "")
configure_package_config_file(bindings/cmake/meqspline-config.cmake.in package/meqspline-config.cmake
  INSTALL_DESTINATION "${library_dir}/cmake/meqspline" PATH_VARS include_dir library_dir shared_dir)
write_basic_package_version_file(package/meqspline-config-version.cmake COMPATIBILITY AnyNewerVersion)

file(RELATIVE_PATH pc_to_include "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
list(JOIN system_libraries " -l" pc_private)
configure_file(bindings/cmake/meqspline.pc.in meqspline.pc @ONLY)

install(FILES include/meqspline.h include/meqspline.hpp DESTINATION "${include_dir}")
install(PROGRAMS "${out}/${shared_library}" DESTINATION "${shared_dir}")
install(FILES "${out}/${import_library}${link_name}" DESTINATION "${library_dir}")
install(FILES "${out}/${cargo_static}" DESTINATION "${library_dir}" OPTIONAL)
install(FILES "${PROJECT_BINARY_DIR}/meqspline.pc" DESTINATION "${library_dir}/pkgconfig")
install(DIRECTORY "${PROJECT_BINARY_DIR}/package/" DESTINATION "${library_dir}/cmake/meqspline")
install(FILES LICENSE-APACHE LICENSE-MIT LICENSE-THIRD-PARTY DESTINATION "${CMAKE_INSTALL_DOCDIR}")
if(MEQSPLINE_TOOL)
  install(PROGRAMS "${tool}" DESTINATION "${CMAKE_INSTALL_BINDIR}")
endif()

# An enclosing project may have CPack settings of its own.
if(is_top_level)
  include(bindings/cmake/archive.cmake)
endif()
