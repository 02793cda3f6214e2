use crate::attributes::{Effects, Intensity, Underline};
use crate::builders;
use crate::color::Color;

/// Everything about how a piece of text looks.
///
/// `Display` and `FromStr` use the grammar of format strings.
///
/// ```
/// use stylish::{Color, Style};
///
/// const WARN: Style = Style::new().fg(Color::Yellow).bold();
///
/// assert_eq!(WARN.to_string(), "fg=yellow,bold");
/// assert_eq!("bold, fg=yellow".parse(), Ok(WARN));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct Style {
    /// The colour of the text.
    pub foreground: Color,
    /// The colour behind the text.
    pub background: Color,
    /// How heavy the text is.
    pub intensity: Intensity,
    /// The line under the text.
    pub underline: Underline,
    /// The colour of that line; the default is the colour of the text.
    pub underline_color: Color,
    /// Italics and the other on-or-off effects.
    pub effects: Effects,
}

const _: () = assert!(size_of::<Style>() <= 16);

impl Style {
    /// The style of ordinary text.
    #[inline]
    pub const fn new() -> Self {
        Self {
            foreground: Color::Default,
            background: Color::Default,
            intensity: Intensity::Normal,
            underline: Underline::None,
            underline_color: Color::Default,
            effects: Effects::NONE,
        }
    }

    /// Whether this is the style of ordinary text.
    #[inline]
    pub const fn is_plain(&self) -> bool {
        self.foreground.is_default()
            & self.background.is_default()
            & self.underline_color.is_default()
            & matches!(self.intensity, Intensity::Normal)
            & matches!(self.underline, Underline::None)
            & self.effects.is_empty()
    }

    /// Sets the colour of the text.
    #[inline]
    #[must_use]
    pub const fn fg(self, foreground: Color) -> Self {
        Self { foreground, ..self }
    }

    /// Sets the colour behind the text.
    #[inline]
    #[must_use]
    pub const fn bg(self, background: Color) -> Self {
        Self { background, ..self }
    }

    /// Sets how heavy the text is.
    #[inline]
    #[must_use]
    pub const fn intensity(self, intensity: Intensity) -> Self {
        Self { intensity, ..self }
    }

    /// Sets the line under the text.
    #[inline]
    #[must_use]
    pub const fn underline_shape(self, underline: Underline) -> Self {
        Self { underline, ..self }
    }

    /// Sets the colour of the underline, without turning one on.
    #[inline]
    #[must_use]
    pub const fn underline_color(self, underline_color: Color) -> Self {
        Self { underline_color, ..self }
    }

    /// Turns `effects` on.
    #[inline]
    #[must_use]
    pub const fn effects(self, effects: Effects) -> Self {
        Self { effects: self.effects.with(effects), ..self }
    }

    /// Turns `effects` off.
    #[inline]
    #[must_use]
    pub const fn without(self, effects: Effects) -> Self {
        Self { effects: self.effects.without(effects), ..self }
    }

    builders::shorthand_builders!();
}

/// Text in that colour.
impl From<Color> for Style {
    #[inline]
    fn from(foreground: Color) -> Self {
        Self::new().fg(foreground)
    }
}
