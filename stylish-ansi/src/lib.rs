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
pub use encode::{Ansi, Depth, Escape};
#[cfg(feature = "alloc")]
pub use encode::{ToAnsiString, format};
