//! The ANSI back end of `stylish`, and a decoder for terminal output.

#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

#[cfg(feature = "std")]
mod decode;
mod encode;
mod read_sgr;
#[cfg(feature = "std")]
mod replay;

#[cfg(feature = "std")]
pub use decode::Decoder;
#[cfg(feature = "std")]
pub use encode::io;
pub use encode::{Ansi, Depth, Escape};
#[cfg(feature = "alloc")]
pub use encode::{ToAnsiString, format};
pub use read_sgr::style_from_sgr;
#[cfg(feature = "std")]
pub use replay::Replay;

#[doc(hidden)]
pub mod __private {
    pub use crate::encode::rules::{percent_encode, styled_prefix};
}
