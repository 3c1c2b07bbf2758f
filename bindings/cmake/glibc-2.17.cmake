# A toolchain file for binaries that load on glibc 2.17 and later, on this machine's processor.
# It needs Python's package ziglang, which knows the symbols of every glibc.
set(CMAKE_SYSTEM_NAME Linux)
set(CMAKE_SYSTEM_PROCESSOR ${CMAKE_HOST_SYSTEM_PROCESSOR})
set(CMAKE_C_COMPILER "${CMAKE_CURRENT_LIST_DIR}/glibc-2.17-cc")
# Cargo links with the C compiler above only if it is given a target.
set(MEQSPLINE_RUST_TARGET ${CMAKE_SYSTEM_PROCESSOR}-unknown-linux-gnu CACHE STRING "The Rust target")
