//! Renderers for values that hold no others.

use core::fmt::{Display, Write};

use super::renderer::Render;
use crate::fmt::{Formatter, Result};
use crate::{Color, StyleDiff};

/// Renders a number, a `bool`, a `char` or anything else with a std `Display`.
#[derive(Clone, Copy, Debug)]
pub struct Scalar<'a> {
    style: StyleDiff,
    prefix: &'a str,
    suffix: &'a str,
    precision: Option<u16>,
}

impl<'a> Scalar<'a> {
    /// Shows values unstyled.
    pub const fn monochrome() -> Self {
        Self { style: StyleDiff::new(), prefix: "", suffix: "", precision: None }
    }

    /// Shows values in cyan.
    pub const fn colored() -> Self {
        Self::monochrome().style(StyleDiff::new().fg(Color::Cyan))
    }

    /// Sets the style.
    #[must_use]
    pub const fn style(self, style: StyleDiff) -> Self {
        Self { style, ..self }
    }

    /// Sets text to put before the value, such as a currency sign.
    #[must_use]
    pub const fn prefix(self, prefix: &'a str) -> Self {
        Self { prefix, ..self }
    }

    /// Sets text to put after the value, such as a unit.
    #[must_use]
    pub const fn suffix(self, suffix: &'a str) -> Self {
        Self { suffix, ..self }
    }

    /// Sets the precision, as `{:.2}` does.
    #[must_use]
    pub const fn precision(self, precision: u16) -> Self {
        Self { precision: Some(precision), ..self }
    }
}

impl<T: Display + ?Sized> Render<T> for Scalar<'_> {
    fn render(&self, value: &T, f: &mut Formatter<'_>) -> Result {
        let Self { prefix, suffix, .. } = self;
        let f = &mut f.with(self.style);
        match self.precision.map(usize::from) {
            Some(digits) => Write::write_fmt(f, format_args!("{prefix}{value:.digits$}{suffix}")),
            None => Write::write_fmt(f, format_args!("{prefix}{value}{suffix}")),
        }
    }
}

/// Renders a string as Rust writes it: in quotes, with control characters escaped.
#[derive(Clone, Copy, Debug)]
pub struct Text {
    style: StyleDiff,
    quoted: bool,
}

impl Text {
    /// Shows strings unstyled.
    pub const fn monochrome() -> Self {
        Self { style: StyleDiff::new(), quoted: true }
    }

    /// Shows strings in green.
    pub const fn colored() -> Self {
        Self::monochrome().style(StyleDiff::new().fg(Color::Green))
    }

    /// Sets the style.
    #[must_use]
    pub const fn style(self, style: StyleDiff) -> Self {
        Self { style, ..self }
    }

    /// Shows strings as they are, with no quotes and no escapes.
    #[must_use]
    pub const fn verbatim(self) -> Self {
        Self { quoted: false, ..self }
    }
}

impl<T: AsRef<str> + ?Sized> Render<T> for Text {
    fn render(&self, value: &T, f: &mut Formatter<'_>) -> Result {
        let (text, f) = (value.as_ref(), &mut f.with(self.style));
        if self.quoted { Write::write_fmt(f, format_args!("{text:?}")) } else { f.write_str(text) }
    }
}
