/// A colour for text, its background or its underline.
///
/// The sixteen named colours are looked up in the reader's terminal palette or page theme, so
/// they suit light and dark backgrounds alike. [`Rgb`](Self::Rgb) is exact.
///
/// ```
/// use stylish::Color;
///
/// assert_eq!("bright_red".parse(), Ok(Color::BrightRed));
/// assert_eq!("#f80".parse(), Ok(Color::Rgb(255, 136, 0)));
/// assert_eq!(Color::Indexed(208).to_string(), "208");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Color {
    /// Whatever the destination uses when no colour is set.
    #[default]
    Default,
    /// Palette entry 0.
    Black,
    /// Palette entry 1.
    Red,
    /// Palette entry 2.
    Green,
    /// Palette entry 3.
    Yellow,
    /// Palette entry 4.
    Blue,
    /// Palette entry 5.
    Magenta,
    /// Palette entry 6.
    Cyan,
    /// Palette entry 7, usually a light grey.
    White,
    /// Palette entry 8, usually a dark grey.
    BrightBlack,
    /// Palette entry 9.
    BrightRed,
    /// Palette entry 10.
    BrightGreen,
    /// Palette entry 11.
    BrightYellow,
    /// Palette entry 12.
    BrightBlue,
    /// Palette entry 13.
    BrightMagenta,
    /// Palette entry 14.
    BrightCyan,
    /// Palette entry 15.
    BrightWhite,
    /// An entry of the 256-colour palette: the named colours, a 6×6×6 cube, then 24 greys.
    Indexed(u8),
    /// An sRGB colour.
    Rgb(u8, u8, u8),
}

/// What xterm shows for the named colours.
const NAMED_RGB: [(u8, u8, u8); 16] = [
    (0, 0, 0),
    (205, 0, 0),
    (0, 205, 0),
    (205, 205, 0),
    (0, 0, 238),
    (205, 0, 205),
    (0, 205, 205),
    (229, 229, 229),
    (127, 127, 127),
    (255, 0, 0),
    (0, 255, 0),
    (255, 255, 0),
    (92, 92, 255),
    (255, 0, 255),
    (0, 255, 255),
    (255, 255, 255),
];

impl Color {
    /// The sixteen named colours, in palette order.
    pub const NAMED: [Self; 16] = [
        Self::Black,
        Self::Red,
        Self::Green,
        Self::Yellow,
        Self::Blue,
        Self::Magenta,
        Self::Cyan,
        Self::White,
        Self::BrightBlack,
        Self::BrightRed,
        Self::BrightGreen,
        Self::BrightYellow,
        Self::BrightBlue,
        Self::BrightMagenta,
        Self::BrightCyan,
        Self::BrightWhite,
    ];

    /// The place of a named or indexed colour in the 256-colour palette.
    #[inline]
    pub const fn index(self) -> Option<u8> {
        match self {
            Self::Default | Self::Rgb(..) => None,
            Self::Indexed(index) => Some(index),
            named => Some(named.tag() - 1),
        }
    }

    /// The position of the variant, which compiles to reading one byte.
    #[inline]
    pub(super) const fn tag(&self) -> u8 {
        match self {
            Self::Default => 0,
            Self::Black => 1,
            Self::Red => 2,
            Self::Green => 3,
            Self::Yellow => 4,
            Self::Blue => 5,
            Self::Magenta => 6,
            Self::Cyan => 7,
            Self::White => 8,
            Self::BrightBlack => 9,
            Self::BrightRed => 10,
            Self::BrightGreen => 11,
            Self::BrightYellow => 12,
            Self::BrightBlue => 13,
            Self::BrightMagenta => 14,
            Self::BrightCyan => 15,
            Self::BrightWhite => 16,
            Self::Indexed(_) => 17,
            Self::Rgb(..) => 18,
        }
    }

    /// The bright form of the first eight named colours; any other colour is unchanged.
    #[inline]
    #[must_use]
    pub const fn bright(self) -> Self {
        match (self, self.index()) {
            (Self::Indexed(_), _) => self,
            (_, Some(index @ 0..8)) => Self::NAMED[index as usize + 8],
            _ => self,
        }
    }

    /// Red, green and blue as xterm shows the colour, or `None` for [`Default`](Self::Default).
    ///
    /// ```
    /// # use stylish::Color;
    /// assert_eq!(Color::Indexed(208).to_rgb(), Some((255, 135, 0)));
    /// ```
    #[inline]
    pub const fn to_rgb(self) -> Option<(u8, u8, u8)> {
        const fn cube_level(step: u8) -> u8 {
            if step == 0 { 0 } else { 55 + 40 * step }
        }
        Some(match (self, self.index()) {
            (Self::Rgb(red, green, blue), _) => (red, green, blue),
            (_, None) => return None,
            (_, Some(index @ 0..16)) => NAMED_RGB[index as usize],
            (_, Some(index @ 16..232)) => {
                let cell = index - 16;
                (cube_level(cell / 36), cube_level(cell / 6 % 6), cube_level(cell % 6))
            }
            (_, Some(index)) => {
                let grey = 8 + 10 * (index - 232);
                (grey, grey, grey)
            }
        })
    }

    /// `self == other`, for `const` code.
    #[inline]
    pub(crate) const fn is_same(&self, other: &Self) -> bool {
        match (*self, *other) {
            (Self::Rgb(r, g, b), Self::Rgb(red, green, blue)) => {
                r == red && g == green && b == blue
            }
            (Self::Indexed(one), Self::Indexed(other)) => one == other,
            _ => self.tag() == other.tag(),
        }
    }

    /// `self == Color::Default`, for `const` code.
    #[inline]
    pub const fn is_default(self) -> bool {
        matches!(self, Self::Default)
    }
}

impl From<u8> for Color {
    fn from(index: u8) -> Self {
        Self::Indexed(index)
    }
}

impl From<(u8, u8, u8)> for Color {
    fn from((red, green, blue): (u8, u8, u8)) -> Self {
        Self::Rgb(red, green, blue)
    }
}

impl From<Option<Color>> for Color {
    fn from(color: Option<Color>) -> Self {
        color.unwrap_or_default()
    }
}
