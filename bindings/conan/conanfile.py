"""The Conan 2 recipe. It drives the project's CMake build, so building it needs Rust."""

import re
from pathlib import Path
from typing import ClassVar

from conan import ConanFile
from conan.errors import ConanException
from conan.tools.cmake import CMake, cmake_layout
from conan.tools.files import copy, load, rm, rmdir
from conan.tools.microsoft import is_msvc

SOURCES = ["CMakeLists.txt", "Cargo.*", "LICENSE-*", "build.rs", "src/*", "include/*", "bindings/cmake/*"]
# These are not compiled, but cargo refuses a manifest whose tests, benchmarks or members are missing.
NAMED_BY_THE_MANIFEST = ["tests/*.rs", "benches/*.rs", "benches/races/Cargo.toml"]


class MeqsplineRecipe(ConanFile):
    name = "meqspline"
    description = "Fair cubic splines through points in 2D and 3D"
    license = "MIT OR Apache-2.0"
    topics = ("spline", "interpolation", "cad", "hermite", "curve")

    package_type = "library"
    languages = "C"
    settings = ("os", "arch", "compiler", "build_type")
    options: ClassVar = {"shared": [True, False]}
    # Without Conan too, meqspline::meqspline is the shared library.
    default_options: ClassVar = {"shared": True}
    generators = "CMakeToolchain"

    @property
    def _checkout(self) -> Path:
        return Path(self.recipe_folder).parents[1]

    def set_version(self) -> None:
        manifest = load(self, self._checkout / "Cargo.toml")
        self.version = re.findall(r'^version = "(.+)"', manifest, re.MULTILINE)[0]

    def export_sources(self) -> None:
        for pattern in SOURCES + NAMED_BY_THE_MANIFEST:
            folder, _, name = pattern.rpartition("/")
            copy(
                self,
                name,
                self._checkout / folder,
                Path(self.export_sources_folder, folder),
                excludes="*target",
            )

    def layout(self) -> None:
        cmake_layout(self)

    def package_id(self) -> None:
        # Cargo always optimises the library, so one binary serves every build type.
        del self.info.settings.build_type
        self.info.settings.rm_safe("compiler.runtime_type")

    def build(self) -> None:
        cmake = CMake(self)
        cmake.configure()
        cmake.build()

    def package(self) -> None:
        CMake(self).install()
        package = Path(self.package_folder)
        copy(self, "LICENSE-*", self.source_folder, package / "licenses")
        # Conan's generators write CMake and pkg-config files of their own.
        for folder in ("share", "lib/cmake", "lib/pkgconfig"):
            rmdir(self, package / folder)

        # CMake installs both libraries, and a linker that finds both takes the shared one.
        static = "meqspline.lib" if is_msvc(self) else "libmeqspline.a"
        if self.options.shared:
            rm(self, static, package / "lib")
        elif (package / "lib" / static).exists():
            rm(self, "*", package / "lib", excludes=static)
            rmdir(self, package / "bin")
        else:
            raise ConanException("CMake left the static library out. Its warning above says why")

    def package_info(self) -> None:
        self.cpp_info.libs = ["meqspline.dll" if self.options.shared and is_msvc(self) else "meqspline"]
        if self.options.shared:
            return
        self.cpp_info.set_property("cmake_target_aliases", ["meqspline::static"])
        if self.settings.os == "Windows":
            self.cpp_info.system_libs = ["kernel32", "ntdll", "userenv", "ws2_32", "dbghelp"]
        elif self.settings.os == "Linux":
            self.cpp_info.system_libs = ["m", "pthread", "dl"]
