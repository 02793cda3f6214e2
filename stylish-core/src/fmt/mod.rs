//! Styled output to text sinks: the counterpart of [`core::fmt`].

mod builders;
pub(crate) mod entries;
mod item;
mod write;

pub use core::fmt::{Error, Result};

pub use builders::{DebugList, DebugMap, DebugStruct};
pub use item::Item;
pub(crate) use write::AsTarget;
pub use write::Write;

pub use crate::display::{Arguments, Display, Formatter, FromFn, from_fn};
