//! SGR codes, the numbers in `ESC [ … m` by which a terminal is told a style, in both directions.

mod read;
mod write;

pub use read::{Param, apply, params, params_of_sequence, style_from_sgr};
pub use write::Escape;
