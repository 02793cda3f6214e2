//! Writers that choose between ANSI and plain text for themselves.

mod auto;
mod staged;
mod standard;
mod terminal;

pub use auto::Auto;
#[cfg(feature = "macros")]
pub use standard::print;
pub use standard::{StandardStream, stderr, stdout};
pub use terminal::MaybeTerminal;
