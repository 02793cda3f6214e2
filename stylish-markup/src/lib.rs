//! The markup back end of `stylish`: it writes styles in the syntax of regions, and reads them back.
//!
//! ```
//! let markup = stylish::markup::format!("{:(fg=red,bold)}: no {{", "error");
//! assert_eq!(markup, "{(fg=red,bold)}error{/}: no {{");
//!
//! let text = stylish::markup::parse(&markup)?;
//! assert_eq!(stylish::ansi::format!("{text}"), "\x1b[31;1merror\x1b[0m: no {");
//! # Ok::<(), stylish::markup::ParseError>(())
//! ```

#![no_std]
#![forbid(unsafe_code)]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod encoder;
mod error;
mod fmt;
#[cfg(feature = "std")]
pub mod io;
mod parse;
mod url;

pub use error::ParseError;
pub use fmt::{Markup, ToMarkupString, format};
pub use parse::parse;
