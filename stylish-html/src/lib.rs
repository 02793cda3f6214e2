//! The HTML back end of `stylish`: spans, themes and a page for logs.
//!
//! Programs depend on `stylish`, which re-exports all of this.

#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

#[cfg(feature = "std")]
mod batch;
#[cfg(feature = "std")]
mod buffer;
mod encoder;
mod escape;
mod fmt;
#[cfg(feature = "std")]
pub mod io;
mod link;
mod names;
mod options;
#[cfg(feature = "std")]
mod page;
mod sheet;
mod tag;
#[cfg(feature = "std")]
mod tag_cache;
mod theme;

pub use fmt::Html;
#[cfg(feature = "alloc")]
pub use fmt::{ToHtmlString, format};
pub use options::Styling;
#[cfg(feature = "std")]
pub use page::Page;
pub use sheet::StyleSheet;
pub use theme::{Palette, Theme};

#[cfg(doctest)]
#[doc = include_str!("../../docs/html.md")]
struct Manual;
