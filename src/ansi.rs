//! Styles as ANSI escapes, and back.

#[cfg(feature = "alloc")]
pub use stylish_ansi::format;
#[cfg(feature = "std")]
pub use stylish_ansi::{Decoder, Parsed, Problem, Replay, Warning, parse};
pub use stylish_ansi::{Depth, Escape, style_from_sgr};

#[cfg(all(feature = "alloc", feature = "macros"))]
#[doc(inline)]
pub use crate::__ansi_format as format;
#[cfg(feature = "macros")]
#[doc(inline)]
pub use crate::__ansi_literal as literal;
