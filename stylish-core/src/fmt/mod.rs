//! Styled output to text sinks: the counterpart of [`core::fmt`].

pub(crate) mod arguments;
mod builders;
pub(crate) mod entries;
mod formatter;
mod from_fn;
mod item;
mod link;
mod pointers;
pub(crate) mod traits;

pub use core::fmt::{Error, Result};

pub use builders::{DebugList, DebugMap, DebugStruct};
pub use from_fn::{FromFn, from_fn};
pub use item::Item;
pub use traits::{Arguments, Display, Formatter, Write};
