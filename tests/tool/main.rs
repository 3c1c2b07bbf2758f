//! The command-line tool, run as a user runs it.

#![cfg(feature = "cli")]

mod commands;
mod doubts;
mod output;
mod reading;
mod support;
