//! The packages for other languages have the crate's version and its licences, and the third-party notices are
//! those of the lock file.

use std::fs;
use std::path::Path;
use std::process::Command;

const VERSION: &str = env!("CARGO_PKG_VERSION");

fn read(file: &str) -> String {
    fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join(file)).unwrap()
}

#[test]
fn every_package_has_the_crates_version() {
    for (file, line) in [
        ("bindings/js/package.json", format!(r#""version": "{VERSION}","#)),
        ("bindings/csharp/MeqSpline.csproj", format!("<Version>{VERSION}</Version>")),
        // Maturin reads the version from Cargo.toml, as CMake and Conan do.
        ("bindings/python/pyproject.toml", r#"dynamic = ["version"]"#.to_owned()),
    ] {
        assert!(read(file).contains(&line), "{file} should have the line {line}");
    }
}

#[test]
fn pythons_copies_of_the_licences_are_current() {
    for licence in ["LICENSE-APACHE", "LICENSE-MIT", "LICENSE-THIRD-PARTY"] {
        assert_eq!(read(&format!("bindings/python/about/{licence}")), read(licence));
    }
}

/// The name and the version of each crate in the notices, from lines such as `libc 0.2.1: MIT`.
fn crates_in(notices: &str) -> Vec<(&str, &str)> {
    let pairs = notices.lines().filter_map(|line| line.split_once(": ")?.0.split_once(' '));
    pairs.filter(|(_, version)| version.starts_with(|first: char| first.is_ascii_digit())).collect()
}

/// `.ci/run` asks the same for the other platforms, whose crates would have to be downloaded.
#[test]
fn the_notices_name_every_crate_that_this_platform_compiles_in() {
    let output = Command::new(env!("CARGO"))
        .args(["tree", "--locked", "--edges=normal", "--prefix=none"])
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));

    let notices = read("LICENSE-THIRD-PARTY");
    let named = crates_in(&notices);
    for line in String::from_utf8(output.stdout).unwrap().lines().skip(1) {
        let (name, rest) = line.split_once(" v").unwrap();
        let version = rest.split(' ').next().unwrap();
        assert!(named.contains(&(name, version)), "the notices lack {name} {version}: run .ci/notices");
    }
}

#[test]
fn every_crate_in_the_notices_is_in_the_lock_file() {
    let lock = read("Cargo.lock");
    for (name, version) in crates_in(&read("LICENSE-THIRD-PARTY")) {
        let entry = format!("name = \"{name}\"\nversion = \"{version}\"");
        assert!(lock.contains(&entry), "{name} {version} has left Cargo.lock: run .ci/notices");
    }
}
