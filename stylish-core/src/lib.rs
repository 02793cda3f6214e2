//! Styles, writer traits and formatting machinery of `stylish`.

#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

#[cfg(feature = "std")]
pub mod io;
mod style;

pub use style::{
    Background, Color, Effects, Foreground, Intensity, Restyle, Style, StyleDiff, Underline,
};
