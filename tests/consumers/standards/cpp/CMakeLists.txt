enable_language(CXX)

foreach(library meqspline static)
  add_library(by_default_${library} OBJECT by_default.cpp)
  target_link_libraries(by_default_${library} PRIVATE meqspline::${library})
endforeach()

add_library(pinned OBJECT pinned.cpp)
set_target_properties(pinned PROPERTIES CXX_STANDARD 11)
target_link_libraries(pinned PRIVATE meqspline::meqspline)
