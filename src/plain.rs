//! Text without its styles.

#[cfg(feature = "alloc")]
pub use stylish_plain::format;

#[cfg(all(feature = "alloc", feature = "macros"))]
#[doc(inline)]
pub use crate::__plain_format as format;
#[cfg(feature = "macros")]
#[doc(inline)]
pub use crate::__plain_literal as literal;
