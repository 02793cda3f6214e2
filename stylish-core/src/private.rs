//! What the sibling crates and the macros' output use. None of it is public API.

pub use itoa::Buffer as Digits;

pub use crate::bridge::{Bridge, Channel};
pub use crate::encode::*;
#[cfg(feature = "std")]
pub use crate::io::batch::{Batch, Run};
#[cfg(feature = "alloc")]
pub use crate::string::write_layered;
pub use crate::style::{Overlay, Packed, PackedColor};
pub use crate::template::{
    Arguments, Deferred, Field, Flags, Needs, Next, Padded, Progress, Scratch, Template, Value,
};

/// Every name that the source of a template uses, whatever the caller has shadowed.
pub mod template {
    pub use core::fmt::{Alignment, write};
    pub use core::option::Option::{None, Some};

    pub use crate::style::Overlay;
    pub use crate::template::{Count, Detail, Field, Layer, Next, StdFormat, Template};
    pub use crate::{Color, Effects, Intensity, StyleDiff, Underline};
}

use crate::fmt::Display;

/// Why formatting to memory can fail.
pub const FORMAT_FAILED: &str = "a formatting trait implementation returned an error";

/// Calls `consume` with the arguments of `"{:s}", value`.
#[inline]
pub fn with_arguments<R>(value: &dyn Display, consume: impl FnOnce(Arguments<'_>) -> R) -> R {
    consume(Arguments { __template: Template::LONE_VALUE, __values: &[Value::Stylish(value)] })
}
