//! The plain-text back end of `stylish`: it keeps the text and drops styles and links.

#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod encoder;
mod fmt;
#[cfg(feature = "std")]
pub mod io;

pub use fmt::Plain;
#[cfg(feature = "alloc")]
pub use fmt::{ToPlainString, format};
