//! Styled output to text sinks: the counterpart of [`core::fmt`].

mod builders;
mod display;
mod formatter;
mod item;
mod link;
pub(crate) mod sink;
mod write;

pub use core::fmt::{Error, Result};

pub use builders::{DebugList, DebugMap, DebugStruct};
pub use display::{Display, FromFn, from_fn};
pub use formatter::Formatter;
pub use item::Item;
pub use write::Write;

pub use crate::template::Arguments;
