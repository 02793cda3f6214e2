//! Styles as ANSI escapes, and back.

#[cfg(feature = "alloc")]
pub use stylish_ansi::format;
pub use stylish_ansi::{Depth, Escape};

#[cfg(all(feature = "alloc", feature = "macros"))]
#[doc(inline)]
pub use crate::__ansi_format as format;
