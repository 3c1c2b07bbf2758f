//! Compiles the C and C++ programs through `cc`, and runs each with the static and the shared library.
//!
//! `MEQSPLINE_RUNNER` names a command to run them under, such as valgrind.

#![cfg(unix)]

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

#[derive(Clone, Copy, Debug)]
enum Link {
    Static,
    Shared,
}

struct Program {
    source: PathBuf,
    include: PathBuf,
    is_watched: bool,
}

impl Program {
    fn new(source: impl AsRef<Path>) -> Self {
        Self {
            source: Path::new(ROOT).join(source),
            include: Path::new(ROOT).join("include"),
            is_watched: true,
        }
    }

    fn run(&self, link: Link) -> String {
        let is_cpp = self.source.extension().unwrap() == "cpp";
        let (target, folder) = (env!("MEQSPLINE_TARGET"), tempfile::tempdir().unwrap());
        let executable = folder.path().join("program");
        // Cargo leaves the libraries beside the test's own executable.
        let libraries = env::current_exe().unwrap().parent().unwrap().to_owned();

        let mut build = cc::Build::new();
        build.cpp(is_cpp).std(if is_cpp { "c++17" } else { "c99" }).target(target).host(target).opt_level(1);
        let mut compile =
            build.cargo_metadata(false).debug(false).include(&self.include).get_compiler().to_command();
        compile
            .args(["-Wall", "-Wextra", "-Werror", "-pedantic"])
            .arg(&self.source)
            .arg("-o")
            .arg(&executable);
        match link {
            Link::Static => compile.arg(libraries.join("libmeqspline.a")),
            Link::Shared => compile
                .arg("-L")
                .arg(&libraries)
                .arg("-lmeqspline")
                .arg(format!("-Wl,-rpath,{}", libraries.display())),
        };
        output_of(compile.args(["-lm", "-lpthread", "-ldl"]));

        let runner = env::var("MEQSPLINE_RUNNER").ok().filter(|_| self.is_watched).unwrap_or_default();
        let mut run = Command::new("env");
        // Cargo's own search path may lead to an older copy of the shared library.
        run.env_remove("LD_LIBRARY_PATH").current_dir(Path::new(ROOT).join("tests/data"));
        output_of(run.args(runner.split_whitespace()).arg(executable))
    }

    fn run_both(&self) -> String {
        let output = self.run(Link::Static);
        assert_eq!(output, self.run(Link::Shared));
        output
    }
}

/// Nothing may go to standard error: not the compiler's warnings, and not a word from the library.
fn output_of(command: &mut Command) -> String {
    let output = command.output().unwrap();
    let complaint = String::from_utf8_lossy(&output.stderr);
    assert!(
        output.status.success() && complaint.is_empty(),
        "{:?}: {}\n{complaint}",
        command.get_args(),
        output.status
    );
    String::from_utf8(output.stdout).unwrap()
}

macro_rules! snapshots {
    ($($name:ident: $source:literal,)*) => {$(
        #[test]
        fn $name() {
            insta::assert_snapshot!(Program::new($source).run_both());
        }
    )*};
}

snapshots! {
    paper: "tests/c/paper.c",
    tasks: "tests/c/tasks.c",
    errors: "tests/c/errors.c",
    hostile: "tests/c/hostile.c",
    wrapper: "tests/cpp/wrapper.cpp",
    threads: "tests/cpp/threads.cpp",
    sample: "examples/sample.c",
    gcode: "examples/gcode.c",
}

/// A controller refuses an arc whose ends are not equally far from its centre.
#[test]
fn the_g_code_has_true_arcs() {
    let (code, mut at, mut arcs) = (Program::new("examples/gcode.c").run(Link::Shared), [0.0; 2], 0);
    for line in code.lines().filter(|line| line.contains('X')) {
        let numbers: Vec<f64> = line.split(' ').skip(1).map(|word| word[1..].parse().unwrap()).collect();
        if let [x, y, i, j] = numbers[..] {
            assert!((i.hypot(j) - (at[0] + i - x).hypot(at[1] + j - y)).abs() < 3e-4, "{line}");
            arcs += 1;
        }
        at = [numbers[0], numbers[1]];
    }
    assert!(arcs > 10);
}

#[test]
#[cfg(target_os = "linux")]
fn memory_cap() {
    // A runner such as valgrind could not live under the cap itself.
    insta::assert_snapshot!(Program { is_watched: false, ..Program::new("tests/c/memory_cap.c") }.run_both());
}

#[test]
fn programs_built_with_the_first_header_still_run() {
    for source in ["tests/c/paper.c", "tests/c/tasks.c"] {
        let old = Program { include: Path::new(ROOT).join("tests/release"), ..Program::new(source) };
        assert_eq!(old.run(Link::Shared), Program::new(source).run(Link::Shared));
    }
}

#[test]
fn each_releases_c_program_still_runs_with_either_header() {
    for release in ["second", "third"] {
        let source = Path::new(ROOT).join("tests/release").join(release).with_extension("c");
        let folder = tempfile::tempdir().unwrap();
        fs::copy(source.with_extension("h"), folder.path().join("meqspline.h")).unwrap();
        let old = Program { include: folder.path().to_owned(), ..Program::new(&source) };
        assert_eq!([old.run(Link::Shared), Program::new(source).run(Link::Shared)], ["", ""]);
    }
}

#[test]
fn each_releases_cpp_program_still_runs() {
    for source in ["tests/release/first.cpp", "tests/release/second.cpp", "tests/release/third.cpp"] {
        assert_eq!(Program::new(source).run(Link::Shared), "");
    }
}

#[test]
#[cfg(feature = "cli")]
fn each_releases_flags_still_work() {
    for script in ["tests/release/first.sh", "tests/release/second.sh", "tests/release/third.sh"] {
        let (script, folder) = (Path::new(ROOT).join(script), tempfile::tempdir().unwrap());
        output_of(Command::new("sh").arg(script).arg(env!("CARGO_BIN_EXE_meqspline")).current_dir(&folder));
    }
}

/// A sample without a `main` goes on from the first one of its page, before that one frees its spline.
#[test]
fn samples_in_the_docs_run() {
    let folder = tempfile::tempdir().unwrap();
    let pages = fs::read_dir(Path::new(ROOT).join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let mut count = 0;
    for page in pages
        .filter(|page| page.extension() == Some("md".as_ref()))
        .chain([Path::new(ROOT).join("README.md")])
    {
        let text = fs::read_to_string(page).unwrap();
        for language in ["c", "cpp"] {
            let fence = format!("```{language}\n");
            let samples: Vec<_> =
                text.split(&fence).skip(1).map(|rest| rest.split("```").next().unwrap()).collect();
            for sample in &samples {
                let end = "    meq_spline_free(spline);";
                let program = if sample.contains("int main") {
                    sample.to_string()
                } else {
                    samples[0].replace(end, &format!("{{\n{sample}}}\n{end}"))
                };
                assert!(program.contains(sample));
                let source = folder.path().join("sample").with_extension(language);
                fs::write(&source, program).unwrap();
                Program { is_watched: false, ..Program::new(source) }.run(Link::Shared);
                count += 1;
            }
        }
    }
    assert!(count > 0);
}
