use crate::style::{Packed, PackedColor};

/// What it takes for the prepared ANSI escapes of a field to be right, as a set that can be tested
/// in one step.
#[derive(Clone, Copy, Debug)]
pub struct Needs(u8);

impl Needs {
    /// Nothing.
    pub const NONE: Self = Self(0);
    /// A terminal with the sixteen named colours.
    pub const NAMED_COLORS: Self = Self(1);
    /// A terminal with 256 colours.
    pub const INDEXED_COLORS: Self = Self(1 << 1);
    /// A terminal with RGB colours.
    pub const RGB_COLORS: Self = Self(1 << 2);
    /// Width, precision or other flags applied.
    pub const PADDING: Self = Self(1 << 3);
    /// Text with no line break, because there is a background.
    pub const NO_BREAKS: Self = Self(1 << 4);
    /// More than can be prepared: the style depends on arguments, or another field follows at once.
    pub const ENCODING: Self = Self(1 << 5);

    /// The colours that `style` needs.
    #[inline(always)]
    pub const fn colors_of(style: Packed) -> Self {
        match style.deepest_tag() {
            0 => Self::NONE,
            PackedColor::INDEXED => Self::INDEXED_COLORS,
            PackedColor::RGB => Self::RGB_COLORS,
            _ => Self::NAMED_COLORS,
        }
    }

    /// Both sets.
    #[inline(always)]
    #[must_use]
    pub const fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// Whether the sets overlap.
    #[inline(always)]
    pub const fn any_of(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }
}
