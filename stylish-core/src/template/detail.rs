//! The flags of a placeholder, and its attributes that take arguments.

use super::Value;
use crate::style::Overlay;

/// The parts of a placeholder that most do without.
#[derive(Debug)]
pub struct Detail {
    /// The attributes from the first one that takes an argument.
    pub layers: &'static [Layer],
    /// Whether the placeholder has any of what follows.
    pub has_flags: bool,
    /// What to pad with.
    pub fill: char,
    /// Where the padding goes, if the placeholder says.
    pub align: Option<core::fmt::Alignment>,
    /// The least number of characters.
    pub width: Count,
    /// The precision.
    pub precision: Count,
    /// Whether there is a `#`.
    pub alternate: bool,
    /// Whether there is a `+`.
    pub plus: bool,
    /// Whether there is a `0`.
    pub zero: bool,
    /// Hands the flags to std, which takes them only as a literal. `None` if there are none.
    pub std: Option<StdFormat>,
}

impl Detail {
    pub(super) const NONE: Self = Self {
        layers: &[],
        has_flags: false,
        fill: ' ',
        align: None,
        width: Count::Absent,
        precision: Count::Absent,
        alternate: false,
        plus: false,
        zero: false,
        std: None,
    };
}

/// Writes a value with the flags of its placeholder, given the width and the precision.
pub type StdFormat = fn(&mut dyn core::fmt::Write, &Value<'_>, usize, usize) -> core::fmt::Result;

/// A width or a precision.
#[derive(Clone, Copy, Debug)]
pub enum Count {
    /// Not given.
    Absent,
    /// Given as a number.
    Literal(u16),
    /// Given by the value at this index.
    Operand(u32),
}

/// One step from the surrounding style to that of a placeholder. Numbers index the values.
#[derive(Debug)]
pub enum Layer {
    /// Literal attributes.
    Literal(Overlay),
    /// `fg=arg$`
    Foreground(u32),
    /// `bg=arg$`
    Background(u32),
    /// `ul=arg$`
    UnderlineColor(u32),
    /// `style=arg$`
    Restyle(u32),
    /// `link=arg$`
    Link(u32),
}
