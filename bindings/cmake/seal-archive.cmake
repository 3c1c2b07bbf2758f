# Run with -P: turns cargo's archive RAW into SEALED, one object in which only our own functions are global.
# A raw Rust archive replaces the host's sqrt and fmod, and clashes with any other Rust archive.
#
# A failure is a warning, and leaves no archive: the shared library does not depend on these tools.

file(READ "${CMAKE_CURRENT_LIST_DIR}/../../include/meqspline.h" header)
string(REGEX MATCHALL "meq_[a-z0-9_]+\\(" exports "${header}")
list(TRANSFORM exports REPLACE "(.*)\\(" "--undefined=\\1")

macro(run)
  execute_process(COMMAND ${ARGV} RESULT_VARIABLE result ERROR_VARIABLE complaint)
  if(NOT result EQUAL 0)
    message(WARNING "meqspline: the static library is left out, as ${ARGV0} failed (${result}). "
                    "It needs GNU binutils, or lld and LLVM's objcopy. ${complaint}")
    return()
  endif()
endmacro()

# GNU's objcopy cannot read what lld makes of this, but comes with a linker of its own.
string(REGEX REPLACE "objcopy$" "ld.bfd" gnu_linker "${OBJCOPY}")
if(gnu_linker MATCHES "ld.bfd$" AND EXISTS "${gnu_linker}")
  set(LINKER "${gnu_linker}")
endif()

file(REMOVE "${SEALED}")
# lld tells the platform from an object, and will not look for one in an archive.
run("${AR}" t "${RAW}" OUTPUT_VARIABLE members)
string(REGEX MATCH "meqspline[^\n]*\\.o" member "${members}")
run("${AR}" p "${RAW}" "${member}" OUTPUT_FILE first.o)
run("${LINKER}" -r --gc-sections ${exports} first.o "${RAW}" -o used.o)
# Without section groups, no part of ours can be swapped for another Rust library's.
run("${OBJCOPY}" -R .llvmbc -R .llvmcmd -R .group --wildcard "--keep-global-symbol=meq_*" used.o)
run("${LINKER}" -r -T "${CMAKE_CURRENT_LIST_DIR}/merge-sections.ld" used.o -o meqspline.o)
run("${OBJCOPY}" --strip-unneeded meqspline.o)
run("${AR}" rcs "${SEALED}" meqspline.o)
