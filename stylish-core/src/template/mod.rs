//! What the macros compile a format string to, and the code that writes it.
//!
//! A call site holds only data: a constant [`Template`] and one [`Value`] for each placeholder.
//! The loop that writes them exists once for each type of writer. So call sites are small, and a
//! writer behind `dyn` costs one virtual call for a whole `write!`.

mod arguments;
mod cast;
mod decimal;
mod field;
mod needs;
mod pad;
mod radix;
mod run;
mod value;

pub use arguments::{Arguments, Deferred};
pub use needs::Needs;
pub use pad::{Flags, Padded, Scratch};
pub(crate) use run::{write_nested, write_outermost};
pub use value::Value;

use core::num::NonZeroU16;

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
    /// For ANSI: the same after the escape that ends the style of the last field.
    pub prepared_tail: &'static str,
    /// What the fields need, all together.
    pub needs: Needs,
}

impl Template {
    /// `"{:s}"`.
    pub const LONE_VALUE: &'static Self =
        &Self::new(const { &[Field::new("", "", StyleDiff::new(), Next::End, None)] }, "", "");

    /// Puts the parts together.
    pub const fn new(
        fields: &'static [Field],
        tail: &'static str,
        prepared_tail: &'static str,
    ) -> Self {
        let (mut needs, mut rest) = (Needs::NONE, fields);
        while let [field, later @ ..] = rest {
            (needs, rest) = (needs.with(field.needs), later);
        }
        Self { fields, tail, prepared_tail, needs }
    }

    /// Whether at least `closes` follows the last field, so that its style may be closed.
    #[inline(always)]
    pub fn may_close(&self, closes: Next) -> bool {
        closes == Next::End || !self.tail.is_empty()
    }
}

/// A placeholder and the text before it.
#[derive(Debug)]
pub struct Field {
    /// The text before the placeholder.
    pub before: &'static str,
    pub(crate) detail: Option<&'static Detail>,
    overlay: Overlay,
    next: Next,
    /// The same as `next` if `swatch` is all there is to the placeholder; otherwise `Next::Field`.
    quick: Next,
    swatch: Swatch,
    /// The index of the argument for [`chosen_style`](Self::chosen_style).
    chooser: Option<NonZeroU16>,
    /// For ANSI: the end of the last field's style, `before`, and the start of this one's style.
    /// A style that takes arguments has no start here, and is taken to need an end.
    pub lead: &'static str,
    /// What it takes for `lead` to be right.
    pub needs: Needs,
}

/// How much of a template has been written.
#[derive(Debug)]
pub enum Progress {
    /// So many fields.
    Fields(usize),
    /// All of it, tail included.
    Finished,
}

impl Field {
    /// A placeholder whose attributes start with the literal ones in `diff`.
    #[inline]
    pub const fn new(
        before: &'static str,
        lead: &'static str,
        diff: StyleDiff,
        next: Next,
        detail: Option<&'static Detail>,
    ) -> Self {
        let overlay = Overlay::of(&diff);
        let style = Packed::PLAIN.with(overlay);
        let if_constant = match detail {
            Some(detail) if !detail.layers.is_empty() => Next::Field,
            // With no style to close, what follows makes no difference.
            _ if style.is_plain() => Next::Text,
            _ => next,
        };
        let (quick, swatch) = match Swatch::of_packed(style) {
            Some(swatch) if detail.is_none() => (if_constant, swatch),
            _ => (Next::Field, Swatch::from_index(0)),
        };
        let mut needs = Needs::colors_of(style);
        if detail.is_some() {
            needs = needs.with(Needs::PADDING);
        }
        if style.background().0 != 0 {
            needs = needs.with(Needs::NO_BREAKS);
        }
        if matches!(if_constant, Next::Field) {
            needs = needs.with(Needs::ENCODING);
        }
        let chooser = match (detail, next) {
            (
                Some(Detail {
                    layers: [Layer::Foreground(index) | Layer::Restyle(index)],
                    has_flags: false,
                    ..
                }),
                Next::End | Next::Text,
            ) if *index <= u16::MAX as u32 => NonZeroU16::new(*index as u16),
            _ => None,
        };
        Self { before, detail, overlay, next, quick, swatch, chooser, lead, needs }
    }

    /// The text and padding of `value`, if it needs no help from std.
    #[inline(always)]
    pub fn padded<'a>(
        &self,
        value: &'a Value<'_>,
        args: &Arguments<'_>,
        scratch: &'a mut Scratch,
    ) -> Option<Padded<'a>> {
        let detail = self.detail.unwrap_or(&Detail::NONE);
        pad::Layout::of(detail, args.__values)?.pad(value, detail, scratch)
    }

    /// Writes `value`, which is not stylish, with the flags of the placeholder.
    #[inline(always)]
    pub fn write_by_std(
        &self,
        out: &mut dyn core::fmt::Write,
        value: &Value<'_>,
        args: &Arguments<'_>,
    ) -> core::fmt::Result {
        field::write_by_std(out, value, self.detail, args.__values)
    }

    /// The style that the attributes give to ordinary text, if the last is `fg=arg$` or `style=arg$`
    /// and is the only one with an argument, there are no flags, and no field follows at once.
    #[inline(always)]
    pub fn chosen_style(&self, args: &Arguments<'_>) -> Option<Packed> {
        match args.__values.get(usize::from(self.chooser?.get()))? {
            Value::Color(color) => Some(self.literal_style().with_foreground(*color)),
            Value::Restyle(restyle) => Some(restyle.apply_packed(self.literal_style())),
            _ => None,
        }
    }

    /// The style that the literal attributes give to ordinary text.
    #[inline]
    pub const fn literal_style(&self) -> Packed {
        Packed::PLAIN.with(self.overlay)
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
    /// Whether there is a `+`.
    pub plus: bool,
    /// Whether there is a `0`.
    pub zero: bool,
    /// Hands the flags to std, which takes them only as a literal. `None` if there are none.
    pub std: Option<StdFormat>,
}

impl Detail {
    const NONE: Self = Self {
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
