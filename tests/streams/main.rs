//! The standard streams, as a real process has them.

mod adapt;
mod child;
mod failures;
mod std_writer;
mod terminal;
