use super::{Color, Effects, Intensity, Style, Underline};

/// Something that changes a [`Style`].
///
/// Tuples, arrays and slices apply their items in order, and `None` changes nothing. A whole
/// `Style` replaces the one it is applied to; convert it to a [`StyleDiff`](super::StyleDiff) to
/// layer it instead.
///
/// ```
/// use stylish_core::{Color, Restyle, Style};
///
/// struct Severity(u8);
///
/// impl Restyle for Severity {
///     fn apply(&self, style: Style) -> Style {
///         if self.0 > 3 { style.fg(Color::Red) } else { style }
///     }
/// }
///
/// assert_eq!(Style::new().with(Severity(5)).foreground, Color::Red);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a change of style",
    note = "use a `Style`, a `StyleDiff`, or a colour wrapped in `Foreground` or `Background`"
)]
pub trait Restyle {
    /// `style` after the change.
    fn apply(&self, style: Style) -> Style;
}

/// Changes the colour of the text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Foreground(pub Color);

/// Changes the colour behind the text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Background(pub Color);

impl Restyle for Foreground {
    #[inline]
    fn apply(&self, style: Style) -> Style {
        style.fg(self.0)
    }
}

impl Restyle for Background {
    #[inline]
    fn apply(&self, style: Style) -> Style {
        style.bg(self.0)
    }
}

impl Restyle for Intensity {
    #[inline]
    fn apply(&self, style: Style) -> Style {
        style.intensity(*self)
    }
}

impl Restyle for Underline {
    #[inline]
    fn apply(&self, style: Style) -> Style {
        style.underline_shape(*self)
    }
}

impl Restyle for Effects {
    #[inline]
    fn apply(&self, style: Style) -> Style {
        style.effects(*self)
    }
}

impl Restyle for Style {
    #[inline]
    fn apply(&self, _: Style) -> Style {
        *self
    }
}

impl Restyle for () {
    #[inline]
    fn apply(&self, style: Style) -> Style {
        style
    }
}

impl<T: Restyle + ?Sized> Restyle for &T {
    fn apply(&self, style: Style) -> Style {
        T::apply(self, style)
    }
}

impl<T: Restyle> Restyle for Option<T> {
    fn apply(&self, style: Style) -> Style {
        self.as_slice().apply(style)
    }
}

impl<T: Restyle> Restyle for [T] {
    fn apply(&self, style: Style) -> Style {
        self.iter().fold(style, Style::with)
    }
}

impl<T: Restyle, const N: usize> Restyle for [T; N] {
    fn apply(&self, style: Style) -> Style {
        self.as_slice().apply(style)
    }
}

impl<T: Restyle, U: Restyle> Restyle for (T, U) {
    fn apply(&self, style: Style) -> Style {
        style.with(&self.0).with(&self.1)
    }
}

impl<T: Restyle, U: Restyle, V: Restyle> Restyle for (T, U, V) {
    fn apply(&self, style: Style) -> Style {
        style.with(&self.0).with(&self.1).with(&self.2)
    }
}
