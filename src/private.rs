//! What the macros expand to. None of it is public API.

pub use stylish_core::__private::{Arguments, Deferred, Template, Value, template};
#[cfg(feature = "std")]
pub use stylish_core::__private::{Batch, send_all, write_layered};
#[cfg(feature = "macros")]
pub use stylish_macros::arguments;

#[cfg(all(feature = "std", feature = "ansi", feature = "macros"))]
pub use crate::stream::print;
