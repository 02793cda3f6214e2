//! Styles to escapes.

mod depth;
mod encoder;
mod fmt;
#[cfg(feature = "std")]
pub mod io;
mod led;
mod mixed;
mod openings;
mod prepared;
pub(crate) mod rules;

pub use fmt::Ansi;
#[cfg(feature = "alloc")]
pub use fmt::{ToAnsiString, format};
#[doc(inline)]
pub use stylish_style::Depth;
