//! Styles written as the regions of a format string, for snapshots that a person can read, and
//! read back for translations and settings.

pub use stylish_markup::{ParseError, format, parse};

#[cfg(feature = "macros")]
#[doc(inline)]
pub use crate::__markup_format as format;
