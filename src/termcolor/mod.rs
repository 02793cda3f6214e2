//! Bridges to and from termcolor's `WriteColor`.

mod compat;
mod spec;
mod writer;

pub use compat::Compat;
pub use writer::Writer;
