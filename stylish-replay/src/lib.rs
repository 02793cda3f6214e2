//! Reads terminal output as the styled text that a terminal showed.
//!
//! Programs depend on `stylish`, which re-exports all of this in `stylish::ansi`.

#![no_std]
#![forbid(unsafe_code)]

extern crate alloc;
extern crate std;

mod decode;
mod read_sgr;
mod replay;

pub use decode::Decoder;
pub use replay::Replay;
