//! Parses a format string. Nothing here touches the compiler, so it can be tested and fuzzed.

mod attributes;
mod cursor;
mod parse;
mod placeholder;
pub(crate) mod syntax;

pub(crate) use parse::parse;
