//! Reads terminal output as the styled text that a terminal showed.
//!
//! [`Replay`] carries out cursor moves and erases, [`Decoder`] keeps every frame, and [`parse()`]
//! makes a value of text that holds colours. `stylish` re-exports them in `stylish::ansi`.

// Data passes through the modules in this order:
//
//     pipeline -> tokenizer -> interpret -> screen or every_frame -> output -> the writer
//
// `screen` moves a cursor over the rows of `grid`, and asks `width` where they wrapped.
//
// The steps for text and SGR, which nearly all tokens are, are always inlined in an optimised
// build, so that they compile to one loop.

#![forbid(unsafe_code)]

mod cells;
mod decoder;
mod every_frame;
mod grid;
mod hint;
mod interpret;
mod output;
mod parse;
mod pipeline;
mod replay;
mod screen;
mod tokenizer;
mod utf8;
mod warning;
mod width;
mod words;

pub use cells::char_width;
pub use decoder::Decoder;
pub use parse::{Parsed, parse};
pub use replay::Replay;
pub use warning::{Problem, Warning};

#[cfg(doctest)]
#[doc = include_str!("../../docs/replay.md")]
struct Manual;
