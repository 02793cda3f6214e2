//! What the macros compile a format string to, and the code that writes it.
//!
//! A call site holds only data: a constant [`Template`] and one [`Value`] for each placeholder.
//! The loop that writes them exists once for each type of writer. So call sites are small, and a
//! writer behind `dyn` costs one virtual call for a whole `write!`.

mod arguments;
mod cast;
mod field;
mod pad;
mod run;
mod value;

pub use arguments::{Arguments, Deferred};
pub use pad::Flags;
pub(crate) use run::{write_nested, write_outermost};
pub use value::Value;

use crate::StyleDiff;
use crate::encode::Swatch;
use crate::style::{Overlay, Packed};

/// A format string, parsed.
#[derive(Debug)]
pub struct Template {
    /// The placeholders, in order.
    pub fields: &'static [Field],
    /// The text after the last of them.
    pub tail: &'static str,
}

impl Template {
    /// `"{}"` or `"{:s}"`, depending on the value.
    pub const LONE_VALUE: &'static Self =
        &Self { fields: &[Field::new("", StyleDiff::new(), Next::End, None)], tail: "" };
}

/// A placeholder and the text before it.
#[derive(Debug)]
pub struct Field {
    before: &'static str,
    detail: Option<&'static Detail>,
    overlay: Overlay,
    /// What follows, if `swatch` is all there is to the placeholder; otherwise `Next::Field`.
    quick: Next,
    swatch: Swatch,
}

impl Field {
    /// A placeholder whose attributes start with the literal ones in `diff`.
    pub const fn new(
        before: &'static str,
        diff: StyleDiff,
        next: Next,
        detail: Option<&'static Detail>,
    ) -> Self {
        let overlay = Overlay::of(&diff);
        let (quick, swatch) = match (Swatch::of_packed(Packed::PLAIN.with(overlay)), detail) {
            // With no style to close, what follows makes no difference.
            (Some(swatch), None) if swatch.is_plain() => (Next::Text, swatch),
            (Some(swatch), None) => (next, swatch),
            _ => (Next::Field, Swatch::from_index(0)),
        };
        Self { before, detail, overlay, quick, swatch }
    }
}

/// What follows a placeholder. A style may be closed at once only if unstyled text is sure to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Next {
    /// Another placeholder.
    Field,
    /// The end of the format string.
    End,
    /// Literal text.
    Text,
}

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
    /// Whether there is a sign, a `#` or a `0`.
    pub numeric_flags: bool,
    /// Hands the flags to std, which takes them only as a literal. `None` if there are none.
    pub std: Option<StdFormat>,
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
