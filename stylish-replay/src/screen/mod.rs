//! The layout of `Replay`: a cursor on the rows of a terminal whose size may be unknown.
//!
//! `state` defines the [`Screen`], `commands` takes what the interpreter sends, and the other
//! modules each carry out one kind of work on it.

mod annotate;
mod commands;
mod cursor;
mod erase;
mod follow;
mod frame_eraser;
mod page;
mod print;
mod redraws;
mod reflow;
mod rows;
mod scroll;
mod shell;
mod state;
mod tab_stops;

pub(crate) use state::Screen;
