//! Points from a file as people really save it. What is broken or ambiguous is refused by its line.

mod airfoil;
mod fields;
mod header;
mod layout;
mod number;
mod prose;
mod table;
mod text;

use std::fs::File;
use std::io::{self, Read};

use anyhow::{Result, ensure};

use crate::args::Args;

const MOST_BYTES: u64 = 256 << 20;

pub struct Points {
    pub title: Option<String>,
    pub dim: usize,
    pub coordinates: Vec<f64>,
}

pub fn file(args: &Args) -> Result<Points> {
    let too_large = "it is larger than the limit of 256 MiB; thin the points, or use the library";
    let mut bytes = Vec::new();
    if args.reads_stdin() {
        io::stdin().take(MOST_BYTES + 1).read_to_end(&mut bytes)?;
    } else {
        let file = File::open(&args.file)?;
        ensure!(file.metadata()?.len() <= MOST_BYTES, too_large);
        file.take(MOST_BYTES + 1).read_to_end(&mut bytes)?;
    }
    ensure!(bytes.len() as u64 <= MOST_BYTES, too_large);
    parse(&bytes, args)
}

pub fn parse(bytes: &[u8], args: &Args) -> Result<Points> {
    table::read(&text::decode(bytes)?, args)
}

/// Text from a file, with nothing in it that a terminal or a file format would act on.
pub fn printable(text: &str) -> String {
    let is_unprintable =
        |c: char| c.is_control() || matches!(c, '\u{2028}' | '\u{2029}' | '\u{fffe}' | '\u{ffff}');
    text.chars().map(|c| if is_unprintable(c) { ' ' } else { c }).collect()
}

/// At most `length` characters, with an ellipsis if some were cut.
pub fn shortened(text: &str, length: usize) -> String {
    match text.char_indices().nth(length) {
        Some((end, _)) => format!("{}...", &text[..end]),
        None => text.to_owned(),
    }
}
