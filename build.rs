//! Generates the C header if the `header` feature asks for it, and tells the tests their target.

#[cfg(feature = "header")]
#[path = "bindings/header.rs"]
mod header;

fn main() {
    #[cfg(feature = "header")]
    header::generate();
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-env=MEQSPLINE_TARGET={}", std::env::var("TARGET").expect("cargo sets TARGET"));
}
