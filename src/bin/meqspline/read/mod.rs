//! Points from a file as people really save it. What is broken or ambiguous is refused by its line.

mod airfoil;
mod fields;
mod header;
mod layout;
mod names;
mod number;
mod prose;
mod row;
mod table;
mod text;

use std::fs::File;
use std::io::{self, Read};

use anyhow::{Result, ensure};

use crate::args::Args;
pub use table::Points;

const MOST_BYTES: u64 = 256 << 20;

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
