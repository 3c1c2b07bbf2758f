//! The command-line tool, run as a user runs it.

#![cfg(feature = "cli")]

mod commands;
mod output;
mod reading;
mod support;
