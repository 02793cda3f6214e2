//! The parts of a style that are not colours.

use core::{fmt, ops};

/// How heavy text is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Intensity {
    /// Neither bold nor faint.
    #[default]
    Normal,
    /// Heavier than normal.
    Bold,
    /// Dimmer than normal.
    Faint,
    /// Heavy and dim at once, as terminals allow and logs contain.
    BoldFaint,
}

impl Intensity {
    /// The intensity that is bold, faint, both or neither.
    #[inline]
    pub const fn new(bold: bool, faint: bool) -> Self {
        match (bold, faint) {
            (false, false) => Self::Normal,
            (true, false) => Self::Bold,
            (false, true) => Self::Faint,
            (true, true) => Self::BoldFaint,
        }
    }

    /// Whether this is [`Bold`](Self::Bold) or [`BoldFaint`](Self::BoldFaint).
    #[inline]
    pub const fn is_bold(self) -> bool {
        matches!(self, Self::Bold | Self::BoldFaint)
    }

    /// Whether this is [`Faint`](Self::Faint) or [`BoldFaint`](Self::BoldFaint).
    #[inline]
    pub const fn is_faint(self) -> bool {
        matches!(self, Self::Faint | Self::BoldFaint)
    }
}

/// The line under text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Underline {
    /// No line.
    #[default]
    None,
    /// One straight line.
    Single,
    /// Two straight lines.
    Double,
    /// A wavy line.
    Curly,
    /// A line of dots.
    Dotted,
    /// A line of dashes.
    Dashed,
}

/// A set of on-or-off text effects.
///
/// A set never holds both [`SUPERSCRIPT`](Self::SUPERSCRIPT) and
/// [`SUBSCRIPT`](Self::SUBSCRIPT): adding one removes the other.
///
/// ```
/// use stylish::Effects;
///
/// let effects = Effects::ITALIC | Effects::STRIKE;
/// assert!(effects.contains(Effects::ITALIC));
/// assert_eq!(effects.toggled(Effects::ITALIC), Effects::STRIKE);
/// assert_eq!(effects.iter().count(), 2);
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Effects(u16);

impl Effects {
    /// The empty set.
    pub const NONE: Self = Self(0);
    /// Slanted text.
    pub const ITALIC: Self = Self(1);
    /// Slowly blinking text.
    pub const BLINK: Self = Self(1 << 1);
    /// Quickly blinking text.
    pub const RAPID_BLINK: Self = Self(1 << 2);
    /// Foreground and background swapped.
    pub const REVERSE: Self = Self(1 << 3);
    /// Text that takes its space but is not drawn. It can still be copied.
    pub const HIDDEN: Self = Self(1 << 4);
    /// A line through the text.
    pub const STRIKE: Self = Self(1 << 5);
    /// A line over the text.
    pub const OVERLINE: Self = Self(1 << 6);
    /// Small, raised text.
    pub const SUPERSCRIPT: Self = Self(1 << 7);
    /// Small, lowered text.
    pub const SUBSCRIPT: Self = Self(1 << 8);

    /// Each effect with its word in the style grammar and the word that turns it off.
    pub(crate) const WORDS: [(Self, &'static str, &'static str); 9] = [
        (Self::ITALIC, "italic", "no_italic"),
        (Self::BLINK, "blink", "no_blink"),
        (Self::RAPID_BLINK, "rapid_blink", "no_rapid_blink"),
        (Self::REVERSE, "reverse", "no_reverse"),
        (Self::HIDDEN, "hidden", "no_hidden"),
        (Self::STRIKE, "strike", "no_strike"),
        (Self::OVERLINE, "overline", "no_overline"),
        (Self::SUPERSCRIPT, "superscript", "no_superscript"),
        (Self::SUBSCRIPT, "subscript", "no_subscript"),
    ];

    const SCRIPTS: u16 = Self::SUPERSCRIPT.0 | Self::SUBSCRIPT.0;

    /// Whether the set is empty.
    #[inline]
    pub const fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// Whether every effect of `other` is in the set.
    #[inline]
    pub const fn contains(self, other: Self) -> bool {
        self.0 & other.0 == other.0
    }

    /// The set with `other` added.
    #[inline]
    #[must_use]
    pub const fn with(self, other: Self) -> Self {
        let displaced = if other.0 & Self::SCRIPTS == 0 { 0 } else { Self::SCRIPTS };
        Self(self.0 & !displaced | other.0)
    }

    /// The set with `other` removed.
    #[inline]
    #[must_use]
    pub const fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    /// The set with each effect of `other` added if it was missing and removed if it was there.
    #[inline]
    #[must_use]
    pub const fn toggled(self, other: Self) -> Self {
        self.without(other).with(other.without(self))
    }

    /// Each effect in the set, on its own.
    pub fn iter(self) -> impl Iterator<Item = Self> + Clone {
        Self::WORDS.iter().map(|entry| entry.0).filter(move |&effect| self.contains(effect))
    }

    #[inline]
    pub(crate) const fn bits(self) -> u16 {
        self.0
    }

    /// Unlike every other constructor this admits both scripts, which a set of effects to turn
    /// off may need.
    #[inline]
    pub(crate) const fn from_bits(bits: u16) -> Self {
        Self(bits)
    }
}

impl ops::BitOr for Effects {
    type Output = Self;

    #[inline]
    fn bitor(self, other: Self) -> Self {
        self.with(other)
    }
}

impl ops::BitOrAssign for Effects {
    #[inline]
    fn bitor_assign(&mut self, other: Self) {
        *self = self.with(other);
    }
}

impl FromIterator<Effects> for Effects {
    fn from_iter<I: IntoIterator<Item = Self>>(effects: I) -> Self {
        effects.into_iter().fold(Self::NONE, Self::with)
    }
}

impl fmt::Debug for Effects {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut set = f.debug_set();
        for (effect, word, _) in Self::WORDS {
            if self.contains(effect) {
                set.entry(&format_args!("{word}"));
            }
        }
        set.finish()
    }
}
