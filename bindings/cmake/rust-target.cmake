# Finds the Rust target that links with what the C compiler makes, or stops with the reason.
# Sets rust_target, and is_rust_host if cargo builds for it by default.

include(CheckCSourceCompiles)

# Sets `out` to the name before the first condition that holds in the C compiler, with all its flags.
function(meqspline_ask_compiler out)
  get_directory_property(CMAKE_REQUIRED_FLAGS COMPILE_OPTIONS)
  list(FILTER CMAKE_REQUIRED_FLAGS INCLUDE REGEX "^(-m32|-m64|--target=.*)$")
  list(JOIN CMAKE_REQUIRED_FLAGS " " CMAKE_REQUIRED_FLAGS)
  set(CMAKE_REQUIRED_QUIET ON)
  set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
  set(${out} "" PARENT_SCOPE)
  while(ARGN)
    list(POP_FRONT ARGN name condition)
    check_c_source_compiles("#include <limits.h>\n#if !(${condition})\n#error\n#endif\ntypedef int yes;" meqspline_holds)
    set(holds "${meqspline_holds}")
    unset(meqspline_holds CACHE)
    if(holds)
      set(${out} ${name} PARENT_SCOPE)
      return()
    endif()
  endwhile()
endfunction()

list(LENGTH CMAKE_OSX_ARCHITECTURES architectures)
if(APPLE AND architectures GREATER 1)
  message(FATAL_ERROR "meqspline: CMAKE_OSX_ARCHITECTURES names several. Build each alone, and join them with lipo")
endif()

meqspline_ask_compiler(c_processor
  x86_64 "(defined(__x86_64__) || defined(_M_X64)) && !defined(__ILP32__) && !defined(_M_ARM64EC)"
  i686 "defined(__i386__) || defined(_M_IX86)"
  aarch64 "defined(__aarch64__) || defined(_M_ARM64)")
meqspline_ask_compiler(c_system
  unknown-linux-gnu "defined(__linux__) && defined(__GLIBC__)"
  pc-windows-msvc "defined(_WIN32) && defined(_MSC_VER)"
  pc-windows-gnullvm "defined(__MINGW32__) && defined(__aarch64__)"
  pc-windows-gnu "defined(__MINGW32__)"
  apple-darwin "defined(__ENVIRONMENT_MAC_OS_X_VERSION_MIN_REQUIRED__)")

get_filename_component(cargo_dir "${MEQSPLINE_CARGO}" DIRECTORY)
find_program(MEQSPLINE_RUSTC rustc HINTS "${cargo_dir}" REQUIRED NO_CMAKE_FIND_ROOT_PATH)
execute_process(COMMAND "${MEQSPLINE_RUSTC}" -vV OUTPUT_VARIABLE about WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
string(REGEX REPLACE ".*host: ([^\r\n]+).*" "\\1" rust_host "${about}")

set(ask_for_target "Set MEQSPLINE_RUST_TARGET to the Rust target that you are building for")
if(MEQSPLINE_RUST_TARGET)
  set(rust_target ${MEQSPLINE_RUST_TARGET})
elseif(c_processor AND c_system)
  set(rust_target ${c_processor}-${c_system})
elseif(CMAKE_CROSSCOMPILING)
  message(FATAL_ERROR "meqspline: the C compiler's platform is not one that we can name. ${ask_for_target}")
else()
  set(rust_target ${rust_host})
endif()
string(COMPARE EQUAL ${rust_target} ${rust_host} is_rust_host)

# The vendor and the variant may differ, as in i586 or gnullvm. The processor and the ABI may not.
string(REGEX REPLACE "^i[3-5]86-" "i686-" plain_target ${rust_target})
string(REGEX REPLACE "^x86_64h-" "x86_64-" plain_target ${plain_target})
string(REGEX MATCH "^(x86_64|i686|aarch64)-" rust_processor ${plain_target})
string(REPLACE "-" "" rust_processor "${rust_processor}")
string(REGEX MATCH "linux|windows-msvc|windows-gnu|darwin" c_abi "${c_system}")
if(NOT rust_processor STREQUAL c_processor OR NOT rust_target MATCHES "${c_abi}.*")
  message(FATAL_ERROR "meqspline: Rust's target ${rust_target} does not link with what the C compiler makes "
                      "(${CMAKE_SIZEOF_VOID_P}-byte pointers ${c_processor} ${c_system}). ${ask_for_target}")
endif()

if(NOT is_rust_host AND NOT MEQSPLINE_CARGO_FLAGS MATCHES "build-std" AND NOT DEFINED ENV{RUSTC})
  execute_process(COMMAND "${MEQSPLINE_RUSTC}" --print target-libdir --target ${rust_target}
    OUTPUT_VARIABLE rust_library OUTPUT_STRIP_TRAILING_WHITESPACE WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
  if(NOT IS_DIRECTORY "${rust_library}")
    message(FATAL_ERROR "meqspline: the C compiler needs Rust's target ${rust_target}, which is not installed. "
                        "Run: rustup target add ${rust_target}")
  endif()
endif()
