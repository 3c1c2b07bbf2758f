//! The packages for other languages have the crate's version and its licences.

use std::fs;
use std::path::Path;

const VERSION: &str = env!("CARGO_PKG_VERSION");

fn read(file: &str) -> String {
    fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join(file)).unwrap()
}

#[test]
fn every_package_has_the_crates_version() {
    for (file, line) in [
        ("bindings/js/package.json", format!(r#""version": "{VERSION}","#)),
        ("bindings/csharp/MeqSpline.csproj", format!("<Version>{VERSION}</Version>")),
        // Maturin reads the version from Cargo.toml, as CMake does.
        ("bindings/python/pyproject.toml", r#"dynamic = ["version"]"#.to_owned()),
    ] {
        assert!(read(file).contains(&line), "{file} should have the line {line}");
    }
}

#[test]
fn pythons_copies_of_the_licences_are_current() {
    for licence in ["LICENSE-APACHE", "LICENSE-MIT"] {
        assert_eq!(read(&format!("bindings/python/about/{licence}")), read(licence));
    }
}
