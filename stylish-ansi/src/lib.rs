//! The ANSI back end of `stylish`. It also re-exports the readers of terminal output.

#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "io")]
extern crate std;

mod fmt;
#[cfg(feature = "io")]
pub mod io;
mod options;

pub use fmt::Ansi;
#[cfg(feature = "alloc")]
pub use fmt::{ToAnsiString, format};
#[cfg(feature = "std")]
#[doc(inline)]
pub use stylish_replay::{Decoder, Parsed, Problem, Replay, Warning, parse};
#[doc(inline)]
pub use stylish_style::Depth;
#[doc(inline)]
pub use stylish_style::sgr::{Escape, style_from_sgr};
