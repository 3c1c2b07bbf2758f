use std::fs;
use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};

/// Standard output and standard error, or standard error alone if the tool fails.
pub fn run_with_warnings(folder: &Path, args: &str, input: &[u8]) -> Result<(String, String), String> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_meqspline"));
    command.current_dir(folder).args(args.split_whitespace());
    let mut child =
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let _ = child.stdin.take().unwrap().write_all(input);
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    if output.status.success() {
        Ok((text(output.stdout), text(output.stderr)))
    } else {
        Err(text(output.stderr))
    }
}

pub fn run(folder: &Path, args: &str, input: &[u8]) -> Result<String, String> {
    run_with_warnings(folder, args, input).map(|(report, _)| report)
}

/// What the tool warns of.
pub fn warnings(input: &str, flags: &str) -> String {
    run_with_warnings(tempfile::tempdir().unwrap().path(), &format!("- {flags}"), input.as_bytes()).unwrap().1
}

/// The points that the tool read: at a huge tolerance, the polyline has no others.
pub fn points_in(input: impl AsRef<[u8]>, flags: &str) -> Result<String, String> {
    let folder = tempfile::tempdir().unwrap();
    run(folder.path(), &format!("- -o out.csv --tolerance 1e30 {flags}"), input.as_ref())?;
    Ok(fs::read_to_string(folder.path().join("out.csv"))
        .unwrap()
        .lines()
        .skip(1)
        .collect::<Vec<_>>()
        .join(" "))
}

/// Whether a row of a comparison in 2D has the mark on its score, which stands before the overshoot.
pub fn has_best_score(row: &str) -> bool {
    row.split_whitespace().rev().nth(1).is_some_and(|score| score.ends_with('*'))
}
