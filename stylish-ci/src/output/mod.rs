//! Where parsers write: terminal output and annotations, with markup kept, dropped or hidden.
//!
//! `state` defines the [`Output`], and `text`, `markup`, `structure` and `prefixes` each give it
//! one kind of method.

mod markup;
mod prefixes;
mod sections;
mod sources;
mod state;
mod structure;
mod terminal;
mod text;

pub(crate) use state::{Out, Output};
pub(crate) use terminal::{Screen, Terminal};
