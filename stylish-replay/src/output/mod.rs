//! Styled text, and its way to the writer.

mod links;
mod outbox;
mod runs;

pub(crate) use links::LinkId;
pub(crate) use outbox::Outbox;
pub(crate) use runs::{Pen, Runs};
