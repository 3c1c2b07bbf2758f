//! Generates the C header into `OUT_DIR`. A test compares it with the committed one.

use std::path::PathBuf;
use std::{env, fs};

use cbindgen::{Builder, Config, DocumentationStyle, FunctionConfig, Language, Style};

#[path = "header_tasks.rs"]
mod tasks;

/// The files of the C ABI.
const SOURCES: &[&str] = &[
    "status",
    "handle",
    "results",
    "options",
    "parabola",
    "hermite",
    "points",
    "spline",
    "fit",
    "derive",
    "export",
    "query",
    "machine",
    "region",
    "arcs",
    "edit",
    "store",
    "import",
    "shape",
    "route",
    "transition",
];

const PREAMBLE: &str = "\
/* meqspline: fair cubic splines through points, after Steven Benoit's minimum-energy parabola.
 * MIT OR Apache-2.0. Generated from src/ffi by cbindgen; do not edit.
 *
 * - Points are packed doubles, and `dim` is 2 or 3. Numbers must be finite, with magnitudes within 1e150.
 * - A point that repeats its neighbour, to within rounding error, is merged with it. So is a closed curve's last
 *   point if it repeats the first. Indices of points always refer to the caller's array.
 * - A call that fails returns an error status and sets meq_last_error(). It changes no object and writes
 *   no output, other than a needed count. Nothing prints, aborts or unwinds, and no result is NaN.
 *   A dangling pointer, or a buffer that is smaller than stated, cannot be detected.
 * - The caller owns all buffers, and frees each object that a call makes. An output must not overlap an
 *   input array or another output. NULL with a count of 0 is fine.
 * - Calls that take `capacity` and `count` report in `count` how many items there are. With NULL buffers
 *   they do only that. If the capacity is too small, they report the count and fail.
 * - A call whose name ends in _with works like the call without that ending, but takes a struct of settings.
 *
 * A span runs from one of the caller's points to the next, and is one cubic segment or three. A knot is the
 * parameter t at which a segment starts or ends.
 *
 * Start with meq_spline_new, meq_spline_eval and meq_spline_free. The sections are:
 *
CONTENTS */";

const MACROS: &str = concat!(
    "
// The release that this header belongs to; meq_version() tells that of the library. As one number, 1.2.3 is 1002003.
#define MEQ_VERSION_MAJOR ",
    env!("CARGO_PKG_VERSION_MAJOR"),
    "
#define MEQ_VERSION_MINOR ",
    env!("CARGO_PKG_VERSION_MINOR"),
    "
#define MEQ_VERSION_PATCH ",
    env!("CARGO_PKG_VERSION_PATCH"),
    "
#define MEQ_VERSION (MEQ_VERSION_MAJOR * 1000000 + MEQ_VERSION_MINOR * 1000 + MEQ_VERSION_PATCH)

#if defined(__GNUC__)
#define MEQ_MUST_USE __attribute__((warn_unused_result))
#else
#define MEQ_MUST_USE
#endif

// The calling convention, whatever the default of the host's compiler is.
#if defined(_WIN32) && (defined(_M_IX86) || defined(__i386__))
#define MEQ_CALL __cdecl
#else
#define MEQ_CALL
#endif"
);

pub fn generate() {
    let entry = |(number, (title, _))| format!(" * {number:>2}. {title}\n");
    let contents: String = (1..).zip(tasks::TASKS.iter().copied()).map(entry).collect();
    let config = Config {
        language: Language::C,
        style: Style::Both,
        documentation_style: DocumentationStyle::C99,
        header: Some(PREAMBLE.replace("CONTENTS", &contents)),
        include_guard: Some("MEQSPLINE_H".into()),
        no_includes: true,
        sys_includes: vec!["stddef.h".into(), "stdint.h".into()],
        after_includes: Some(MACROS.into()),
        function: FunctionConfig { must_use: Some("MEQ_MUST_USE".into()), ..Default::default() },
        cpp_compat: true,
        usize_is_size_t: true,
        line_length: 101,
        ..Default::default()
    };
    let mut builder = Builder::new().with_config(config);
    for source in SOURCES {
        builder = builder.with_src(format!("src/ffi/{source}.rs"));
    }
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    let mut header = Vec::new();
    builder.generate().expect("the C ABI parses").write(&mut header);
    let header = name_convention(&by_task(&group_constants(&String::from_utf8_lossy(&header))));
    fs::write(out.join("meqspline.h"), header).expect("OUT_DIR is writable");
    println!("cargo::rerun-if-changed=src/ffi");
}

/// cbindgen lists constants apart from the types that they belong to. This puts each under its own.
fn group_constants(header: &str) -> String {
    let owner = |paragraph: &str| {
        let name = paragraph.strip_prefix("//")?.lines().last()?.strip_prefix("#define MEQ_")?;
        Some(match name.split(['_', ' ']).next()? {
            "VERSION" => return None,
            "OK" | "ERROR" => "meq_status;".to_owned(),
            "CONSTRAINT" => "meq_constraint_kind;".to_owned(),
            family => format!("meq_{};", family.to_lowercase()),
        })
    };
    let paragraphs = || header.split("\n\n");
    let with_constants = |paragraph: &str| {
        let is_own = |constant: &&str| owner(constant).is_some_and(|owner| paragraph.ends_with(&owner));
        paragraphs().filter(is_own).fold(paragraph.to_owned(), |text, constant| text + "\n" + constant)
    };
    paragraphs()
        .filter(|paragraph| owner(paragraph).is_none())
        .map(with_constants)
        .collect::<Vec<_>>()
        .join("\n\n")
}

/// cbindgen lists all types before all functions. This puts each under the heading of its task.
fn by_task(header: &str) -> String {
    let (declarations, frame): (Vec<_>, Vec<_>) =
        header.split("\n\n").partition(|paragraph| declared_in(paragraph).is_some());
    let mut body = Vec::new();
    for (number, (title, names)) in (1..).zip(tasks::TASKS) {
        body.push(format!("// ---- {number}. {title} ----"));
        for name in names.split_whitespace() {
            let paragraph = declarations.iter().find(|paragraph| declared_in(paragraph) == Some(name));
            body.push(paragraph.unwrap_or_else(|| panic!("meq_{name} is not declared")).to_string());
        }
    }
    assert_eq!(
        body.len() - tasks::TASKS.len(),
        declarations.len(),
        "list each name in bindings/header_tasks.rs"
    );
    let opening =
        frame.iter().position(|paragraph| paragraph.contains("extern \"C\" {")).expect("C++ may include it");
    [frame[..=opening].join("\n\n"), body.join("\n\n"), frame[opening + 1..].join("\n\n")].join("\n\n")
}

/// The name of the function or the type that a paragraph declares, without its `meq_`.
fn declared_in(paragraph: &str) -> Option<&str> {
    let is_declaration = |line: &&str| line.starts_with(char::is_alphabetic) && line.contains("meq_");
    let before_arguments = paragraph.lines().find(is_declaration)?.split('(').next()?;
    Some(before_arguments.rsplit("meq_").next()?.trim_end_matches([';', ' ', '{']))
}

/// cbindgen has no place for a word between a function's type and its name.
fn name_convention(header: &str) -> String {
    const WORD: &str = "MEQ_CALL ";
    let mut is_in_function = false;
    let with_word = |line: &str| {
        let name = line.split_once('(').and_then(|(start, _)| start.rfind("meq_"));
        let line = match name.filter(|_| line.starts_with(char::is_alphabetic)) {
            Some(name) => {
                is_in_function = true;
                format!("{}{WORD}{}\n", &line[..name], &line[name..])
            }
            None if is_in_function => format!("{}{line}\n", " ".repeat(WORD.len())),
            None => format!("{line}\n"),
        };
        is_in_function &= !line.ends_with(");\n");
        line
    };
    header.lines().map(with_word).collect()
}
