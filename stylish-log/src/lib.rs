//! A [`log`] logger and a `tracing` layer that write to any [`stylish`] back end.
//!
//! Styles in a message, such as `"ok".green()`, become colours in a terminal, spans in HTML and
//! nothing in a plain file. Control characters in data become visible text in all three, and data
//! cannot start a line of its own.
//!
//! ```
//! # #[cfg(feature = "log")] {
//! use stylish::Stylize;
//!
//! stylish_log::Logger::stderr().init()?;
//! log::info!("{} in {} ms", "ready".green(), 12);
//! # }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! For `tracing` that first line is `stylish_log::Layer::stderr().init()?`.

#![forbid(unsafe_code)]
#![cfg_attr(
    not(all(feature = "log", feature = "tracing")),
    allow(dead_code, unused_imports, unused_macros, reason = "each front uses part of the rest")
)]

mod captured;
mod clock;
mod destination;
mod field;
mod filter;
#[cfg(feature = "tracing")]
mod layer;
mod layout;
mod line;
#[cfg(feature = "log")]
mod logger;
mod outlet;
mod record;
mod scratch;
mod sink;
mod text;
mod theme;

pub use captured::Captured;
pub use field::Field;
pub use filter::{Filter, ParseFilterError};
#[cfg(feature = "tracing")]
pub use layer::Layer;
pub use layout::default_layout;
#[doc(no_inline)]
pub use log::Level;
#[cfg(feature = "log")]
pub use logger::Logger;
pub use record::{Record, Span};
pub use theme::Theme;

#[cfg(all(doctest, feature = "log", feature = "tracing"))]
#[doc = include_str!("../../docs/logging.md")]
struct Manual;
