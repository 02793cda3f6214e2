//! What the terminal showed.
//!
//! A `window` keeps the latest `row`s open to change, and the `screen` moves a cursor over them.
//! A log does not say how large its terminal was, so `width` infers where rows wrapped.

mod cells;
mod row;
mod screen;
mod width;
mod window;
mod writer;

pub use writer::Replay;
