use crate::style::Packed;
use crate::{Color, Intensity, Style};

/// One of the commonest styles, as a small number that an encoder can look its markup up by: a
/// named or default foreground, and normal, bold or faint text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Swatch(u8);

/// The default colour, then the named ones.
const COLORS: u8 = 17;

impl Swatch {
    /// How many there are.
    pub const COUNT: usize = 3 * COLORS as usize;

    /// The swatch for `style`, if it has one.
    #[inline(always)]
    pub const fn of_packed(style: Packed) -> Option<Self> {
        let (color, weight) = (style.foreground().0, style.intensity() as u8);
        // A background would make this number larger than any tag.
        let colors = (style.background().0 as u64) << 32 | color as u64;
        if style.is_basic() && colors < COLORS as u64 && weight < 3 {
            Some(Self(weight * COLORS + color as u8))
        } else {
            None
        }
    }

    /// The swatch with this [`index`](Self::index), for building a table.
    pub const fn from_index(index: usize) -> Self {
        Self((index % Self::COUNT) as u8)
    }

    /// A number below [`COUNT`](Self::COUNT).
    #[inline]
    pub const fn index(self) -> usize {
        self.0 as usize
    }

    /// Whether this is the style of ordinary text.
    #[inline]
    pub const fn is_plain(self) -> bool {
        self.0 == 0
    }

    /// The same in the default colour.
    #[inline]
    #[must_use]
    pub const fn without_color(self) -> Self {
        Self(self.0 - self.0 % COLORS)
    }

    /// The style itself.
    #[inline]
    pub const fn style(self) -> Style {
        let foreground = match self.0 % COLORS {
            0 => Color::Default,
            color => Color::NAMED[color as usize - 1],
        };
        let weight = self.0 / COLORS;
        Style::new().fg(foreground).intensity(Intensity::new(weight == 1, weight == 2))
    }
}
