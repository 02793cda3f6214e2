use super::{Color, Effects, Intensity, Style, Underline, builders};

/// A change to some parts of a [`Style`] that leaves the others as they are.
///
/// This is what an attribute list such as `(fg=red,no_italic)` means.
///
/// ```
/// use stylish::{Color, Effects, Style, StyleDiff};
///
/// const CALM: StyleDiff = StyleDiff::new().fg(Color::Default).without(Effects::BLINK);
///
/// let alarm = Style::new().fg(Color::Red).bold().blink();
/// assert_eq!(alarm.with(CALM), Style::new().bold());
/// assert_eq!(CALM.to_string(), "fg=default,no_blink");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct StyleDiff {
    /// The new colour of the text.
    pub foreground: Option<Color>,
    /// The new colour behind the text.
    pub background: Option<Color>,
    /// The new intensity.
    pub intensity: Option<Intensity>,
    /// The new line under the text.
    pub underline: Option<Underline>,
    /// The new colour of that line.
    pub underline_color: Option<Color>,
    pub(crate) added: Effects,
    pub(crate) removed: Effects,
}

/// `Option::unwrap_or`, which `const` code cannot call.
macro_rules! or {
    ($option:expr, $fallback:expr) => {
        match $option {
            Some(value) => value,
            None => $fallback,
        }
    };
}

impl StyleDiff {
    /// The change that changes nothing.
    #[inline]
    pub const fn new() -> Self {
        Self {
            foreground: None,
            background: None,
            intensity: None,
            underline: None,
            underline_color: None,
            added: Effects::NONE,
            removed: Effects::NONE,
        }
    }

    #[inline]
    fn between(old: Style, new: Style) -> Self {
        fn changed<T: PartialEq>(old: T, new: T) -> Option<T> {
            (old != new).then_some(new)
        }
        Self {
            foreground: changed(old.foreground, new.foreground),
            background: changed(old.background, new.background),
            intensity: changed(old.intensity, new.intensity),
            underline: changed(old.underline, new.underline),
            underline_color: changed(old.underline_color, new.underline_color),
            added: new.effects.without(old.effects),
            removed: old.effects.without(new.effects),
        }
    }

    /// `style` after this change; [`Restyle::apply`](super::Restyle::apply) for `const` code.
    #[inline]
    pub const fn over(&self, style: Style) -> Style {
        Style {
            foreground: or!(self.foreground, style.foreground),
            background: or!(self.background, style.background),
            intensity: or!(self.intensity, style.intensity),
            underline: or!(self.underline, style.underline),
            underline_color: or!(self.underline_color, style.underline_color),
            effects: style.effects.without(self.removed).with(self.added),
        }
    }

    /// This change followed by `later`, as one change.
    #[inline]
    #[must_use]
    pub fn then(self, later: Self) -> Self {
        Self {
            foreground: later.foreground.or(self.foreground),
            background: later.background.or(self.background),
            intensity: later.intensity.or(self.intensity),
            underline: later.underline.or(self.underline),
            underline_color: later.underline_color.or(self.underline_color),
            ..self.without(later.removed).effects(later.added)
        }
    }

    /// Each effect that this change turns on.
    pub fn added_effects(&self) -> impl Iterator<Item = Effects> + Clone + use<> {
        self.added.iter()
    }

    /// Each effect that this change turns off.
    pub fn removed_effects(&self) -> impl Iterator<Item = Effects> + Clone + use<> {
        self.removed.iter()
    }

    /// Sets the colour of the text.
    #[inline]
    #[must_use]
    pub const fn fg(self, color: Color) -> Self {
        Self { foreground: Some(color), ..self }
    }

    /// Sets the colour behind the text.
    #[inline]
    #[must_use]
    pub const fn bg(self, color: Color) -> Self {
        Self { background: Some(color), ..self }
    }

    /// Sets how heavy the text is.
    #[inline]
    #[must_use]
    pub const fn intensity(self, intensity: Intensity) -> Self {
        Self { intensity: Some(intensity), ..self }
    }

    /// Sets the line under the text.
    #[inline]
    #[must_use]
    pub const fn underline_shape(self, underline: Underline) -> Self {
        Self { underline: Some(underline), ..self }
    }

    /// Sets the colour of the underline, without turning one on.
    #[inline]
    #[must_use]
    pub const fn underline_color(self, color: Color) -> Self {
        Self { underline_color: Some(color), ..self }
    }

    /// Turns `effects` on.
    #[inline]
    #[must_use]
    pub const fn effects(self, effects: Effects) -> Self {
        Self { added: self.added.with(effects), removed: self.removed.without(effects), ..self }
    }

    /// Turns `effects` off.
    #[inline]
    #[must_use]
    pub const fn without(self, effects: Effects) -> Self {
        // Turning a script on turned the other one off, and that still holds.
        let both_scripts = Effects::SUPERSCRIPT.bits() | Effects::SUBSCRIPT.bits();
        let undoes_script = self.added.bits() & effects.bits() & both_scripts != 0;
        let scripts = if undoes_script { both_scripts } else { 0 };
        Self {
            added: self.added.without(effects),
            removed: Effects::from_bits(self.removed.bits() | effects.bits() | scripts),
            ..self
        }
    }

    builders::shorthand_builders!();
}

impl Style {
    /// The smallest change that turns `original` into this style.
    ///
    /// ```
    /// use stylish::{Color, Style, StyleDiff};
    ///
    /// let red = Style::new().fg(Color::Red);
    /// assert_eq!(red.bold().diff_from(red), StyleDiff::new().bold());
    /// ```
    #[inline]
    pub fn diff_from(self, original: Self) -> StyleDiff {
        StyleDiff::between(original, self)
    }
}

/// The parts of the style that differ from ordinary text, to layer over another style.
impl From<Style> for StyleDiff {
    #[inline]
    fn from(style: Style) -> Self {
        Self::between(Style::new(), style)
    }
}
