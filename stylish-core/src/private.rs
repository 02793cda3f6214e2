//! What the macros expand to. None of it is public API.

pub use crate::fmt::arguments::{Deferred, for_writer};
pub use crate::fmt::traits::{Argument, Arguments};
pub use crate::template::Template;

/// Every name that the source of a template uses, whatever the caller has shadowed.
pub mod template {
    pub use core::fmt::{Alignment, write};
    pub use core::option::Option::{None, Some};

    pub use stylish_style::packed::PackedDiff;
    pub use stylish_style::{Color, Depth, Effects, Intensity, StyleDiff, Underline};

    pub use crate::template::{
        Content, Count, Field, Flags, Layer, Prepared, PreparedField, Template,
    };
}
