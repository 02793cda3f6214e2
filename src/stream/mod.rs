//! Writers that choose between ANSI and plain text for themselves.

mod adapt;
mod auto;
mod filter;
mod handle;
#[cfg(feature = "macros")]
mod print;
mod staged;
mod standard;
mod terminal;

pub use adapt::adapt_escapes;
pub use auto::Auto;
#[cfg(feature = "macros")]
pub use print::print;
pub use standard::{StandardStream, stderr, stdout};
pub use terminal::MaybeTerminal;
