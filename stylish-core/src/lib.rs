//! Styles, writer traits and formatting machinery of `stylish`.
//!
//! Programs depend on `stylish`, which re-exports all of this. A crate that only implements
//! [`Display`] or a back end may depend on this one alone.

#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;
mod adapter;
mod bridge;
pub mod css;
mod encode;
pub mod fmt;
mod grammar;
mod interop;
#[cfg(feature = "std")]
pub mod io;
pub mod render;
#[cfg(feature = "alloc")]
mod string;
mod style;
mod template;

pub use adapter::{Indent, Sanitize};
pub use fmt::{Arguments, Display, Error, Formatter, Result, Write, from_fn};
pub use grammar::ParseStyleError;
pub use render::Render;
#[cfg(feature = "alloc")]
pub use string::{Span, String, ToStylishString, format};
pub use style::{
    Background, Color, Effects, Foreground, Intensity, Restyle, Style, StyleDiff, Underline,
};
