//! Tests of the built `stylish` binary.

mod command;
mod conversion;
mod files;
#[cfg(target_os = "linux")]
mod limits;
mod pipes;
#[cfg(unix)]
mod run;
