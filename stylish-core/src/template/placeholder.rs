//! What is known about a placeholder at compile time.

use core::num::NonZeroU16;

use super::{Arguments, Detail, Layer, Needs, Padded, Scratch, Value, field, pad};
use crate::StyleDiff;
use crate::encode::Swatch;
use crate::style::{Overlay, Packed};

/// A placeholder and the text before it.
#[derive(Debug)]
pub struct Field {
    /// The text before the placeholder.
    pub before: &'static str,
    pub(crate) detail: Option<&'static Detail>,
    pub(super) overlay: Overlay,
    pub(super) next: Next,
    /// The same as `next` if `swatch` is all there is to the placeholder; otherwise `Next::Field`.
    pub(super) quick: Next,
    pub(super) swatch: Swatch,
    /// The index of the argument for [`chosen_style`](Self::chosen_style).
    chooser: Option<NonZeroU16>,
    /// For ANSI: the end of the last field's style, `before`, and the start of this one's style.
    /// A style that takes arguments has no start here, and is taken to need an end.
    pub lead: &'static str,
    /// What it takes for `lead` to be right.
    pub needs: Needs,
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

    /// The style that the attributes give to ordinary text, if only the last takes an argument and
    /// is `fg=` or `style=`, there are no flags, and no field follows at once.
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
