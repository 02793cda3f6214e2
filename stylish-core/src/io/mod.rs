//! Styled output to byte sinks: the counterpart of [`std::io`].

mod annotation;
pub(crate) mod batch;
mod tee;
mod text;
mod write;

pub use std::io::{Error, ErrorKind, Result};

pub use annotation::{Annotation, Fold, Mark, Time};
pub use tee::Tee;
pub(crate) use text::format_error;
pub use write::Write;
