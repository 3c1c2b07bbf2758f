//! The tool's file reader on any bytes: points within the limits, or an error.

#![no_main]
#![allow(dead_code)]

#[path = "../../src/bin/meqspline/args.rs"]
mod args;
#[path = "../../src/bin/meqspline/quote.rs"]
mod quote;
#[path = "../../src/bin/meqspline/read/mod.rs"]
mod read;

use std::sync::LazyLock;

use clap::Parser;

static FLAGS: LazyLock<[args::Args; 4]> = LazyLock::new(|| {
    ["", "--columns 3,1", "--columns a,y,2", "--decimal comma"]
        .map(|flags| args::Args::parse_from(["meqspline", "-"].into_iter().chain(flags.split_whitespace())))
});

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(points) = read::parse(bytes, &FLAGS[bytes.len() % 4]) {
        assert!(matches!(points.dim, 2 | 3) && points.coordinates.len() % points.dim == 0);
        assert!(points.coordinates.iter().all(|coordinate| coordinate.abs() <= 1e150));
    }
});
