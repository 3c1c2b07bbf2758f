//! Generates the C header if the `header` feature asks for it, tells the tests their target, and keeps the tool's
//! linker off the shared library's files.

#[cfg(feature = "header")]
#[path = "bindings/header.rs"]
mod header;

fn main() {
    #[cfg(feature = "header")]
    header::generate();
    let target = std::env::var("TARGET").expect("cargo sets TARGET");
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-env=MEQSPLINE_TARGET={target}");
    // meqspline.exe and meqspline.dll would both write meqspline.pdb. The library keeps it, as hosts debug into it.
    // Cargo compares the names alone, so it still warns of a collision.
    if target.ends_with("-msvc") {
        println!("cargo::rustc-link-arg-bins=/DEBUG:NONE");
    }
}
