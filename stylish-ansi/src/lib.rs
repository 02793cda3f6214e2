//! The ANSI back end of `stylish`, and a decoder for terminal output.

#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

mod encode;

#[cfg(feature = "std")]
pub use encode::io;
pub use encode::{Ansi, Depth};
#[cfg(feature = "alloc")]
pub use encode::{ToAnsiString, format};
#[cfg(feature = "std")]
#[doc(inline)]
pub use stylish_replay::{Decoder, Replay};
#[doc(inline)]
pub use stylish_style::sgr::{Escape, style_from_sgr};

#[doc(hidden)]
pub mod __private {
    pub use crate::encode::rules::{percent_encode, styled_prefix};
}
