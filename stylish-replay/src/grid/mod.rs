//! The rows that can still change, with no cursor: a `Window` of `Row`s.

mod annotations;
mod line;
mod row;
mod skipped;
mod stamp;
mod window;

pub(crate) use line::Line;
pub(crate) use row::Row;
pub(crate) use stamp::Stamp;
pub(crate) use window::{WINDOW_ROWS, Window};
