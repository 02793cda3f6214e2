use std::fmt::Arguments;
use std::io::{self, Write};

/// Tells standard error of a problem with logging itself.
pub(crate) fn warn(problem: Arguments<'_>) {
    // If standard error fails too, there is nobody left to tell.
    let _ = io::stderr().write_all(format!("warning: {problem}\n").as_bytes());
}
