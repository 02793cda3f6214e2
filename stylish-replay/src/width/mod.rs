//! Infers the width of the terminal from the lines that a program redraws.
//!
//! indicatif, and so nextest and uv, never sends a line feed. It pads every row to the width of
//! the terminal and lets it wrap. A frame is then one long line whose length is a multiple of the
//! width, with a run of blanks before each wrap.

mod bars;
mod gaps;
mod guess;

pub(crate) use bars::{ends_line, has_bar};
pub(crate) use guess::{Frame, MIN_COLUMNS, NextMove, Verdict, WidthGuess};
