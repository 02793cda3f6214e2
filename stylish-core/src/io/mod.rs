//! Styled output to byte sinks.

mod write;

pub use std::io::{Error, ErrorKind, Result};

pub use write::Write;
