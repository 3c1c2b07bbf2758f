//! The committed declarations are current, and keep all that releases declared.
//!
//! `MEQSPLINE_REFRESH=1 cargo test --test declarations` writes the generated files anew.

#[path = "../bindings/javascript.rs"]
mod javascript;

use std::path::Path;
use std::{env, fs};

const HEADER: &str = include_str!(concat!(env!("OUT_DIR"), "/meqspline.h"));

fn assert_current(path: &str, generated: &str) {
    if env::var_os("MEQSPLINE_REFRESH").is_some() {
        fs::write(path, generated).unwrap();
    }
    let is_current = fs::read_to_string(path).unwrap().lines().eq(generated.lines());
    assert!(is_current, "{path} is stale; run MEQSPLINE_REFRESH=1 cargo test --test declarations");
}

#[test]
fn the_c_header_is_current() {
    assert_current("include/meqspline.h", HEADER);
}

#[test]
fn the_csharp_declarations_are_current() {
    let mut sources: Vec<_> = fs::read_dir("src/ffi").unwrap().map(|entry| entry.unwrap().path()).collect();
    sources.retain(|source| !source.ends_with("wasm.rs"));
    sources.sort();
    let generated = Path::new(env!("CARGO_TARGET_TMPDIR")).join("NativeMethods.g.cs");
    let builder = sources
        .iter()
        .fold(csbindgen::Builder::default(), |builder, source| builder.input_extern_file(source));
    builder
        .csharp_dll_name("meqspline")
        .csharp_namespace("MeqSpline.Native")
        .csharp_use_nint_types(false)
        .csharp_use_function_pointer(false)
        .csharp_generate_const_filter(|name| name.starts_with("MEQ_"))
        .generate_csharp_file(&generated)
        .unwrap();
    assert_current("bindings/csharp/NativeMethods.g.cs", &fs::read_to_string(generated).unwrap());
}

#[test]
fn the_javascript_declarations_are_current() {
    assert_current("bindings/js/src/native.g.js", &javascript::generate(&declarations(HEADER)));
}

/// Each constant, type and function of a header, on one line and without comments.
fn declarations(header: &str) -> Vec<String> {
    let code = header.split_once("*/").unwrap().1.lines().map(|line| line.split("//").next().unwrap().trim());
    let (mut all, mut open) = (Vec::new(), String::new());
    for line in
        code.filter(|line| !line.is_empty() && !matches!(*line, "MEQ_MUST_USE" | "extern \"C\" {" | "}"))
    {
        if line.starts_with('#') {
            // The version is the one constant that a release changes.
            let is_constant = line.starts_with("#define MEQ_") && !line.starts_with("#define MEQ_VERSION");
            all.extend(is_constant.then(|| line.to_owned()));
            continue;
        }
        open = format!("{open} {}", line.replace("MEQ_CALL ", "").replace("MEQ_MUST_USE ", ""))
            .trim()
            .to_owned();
        if line.ends_with(';') && open.matches('{').count() == open.matches('}').count() {
            all.push(std::mem::take(&mut open));
        }
    }
    all
}

#[test]
fn nothing_released_has_changed_or_gone() {
    let current = declarations(HEADER);
    let headers = [
        include_str!("release/meqspline.h"),
        include_str!("release/second.h"),
        include_str!("release/third.h"),
    ];
    for released in headers.into_iter().flat_map(declarations) {
        // Only a struct of options may grow, and only at its end.
        let is_kept = match released.rsplit_once('}').filter(|(_, name)| name.ends_with("_options;")) {
            Some((fields, _)) => current.iter().any(|declaration| declaration.starts_with(fields)),
            None => current.contains(&released),
        };
        assert!(is_kept, "the header no longer has: {released}");
    }
}

#[test]
fn every_function_names_its_calling_convention() {
    let functions = declarations(HEADER).iter().filter(|declaration| declaration.ends_with(");")).count();
    assert_eq!(HEADER.matches("MEQ_CALL meq_").count(), functions);
}

#[test]
fn every_function_meets_hostile_arguments() {
    let programs = concat!(include_str!("c/hostile.c"), include_str!("c/errors.c"));
    let declarations = declarations(HEADER);
    let functions = declarations.iter().filter(|declaration| declaration.ends_with(");"));
    let names: Vec<_> = functions
        .map(|function| function.split('(').next().unwrap().rsplit([' ', '*']).next().unwrap())
        .collect();
    assert!(names.len() > 30);
    for name in names {
        assert!(
            programs.contains(&format!("X({name},")) || programs.contains(&format!("{name}(")),
            "{name} is not in hostile.c"
        );
    }
}
