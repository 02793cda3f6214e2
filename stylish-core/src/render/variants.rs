//! Renderers for `Option` and `Result`.

use super::renderer::Render;
use crate::fmt::{self, Formatter};
use crate::{Color, StyleDiff};

/// The text around what a variant holds.
#[derive(Clone, Copy, Debug)]
struct Variant<'a> {
    prefix: &'a str,
    suffix: &'a str,
    style: StyleDiff,
}

impl<'a> Variant<'a> {
    const fn new(prefix: &'a str, suffix: &'a str) -> Self {
        Self { prefix, suffix, style: StyleDiff::new() }
    }

    fn write<T>(&self, renderer: &impl Render<T>, value: &T, f: &mut Formatter<'_>) -> fmt::Result {
        f.with(self.style).write_str(self.prefix)?;
        renderer.render(value, f)?;
        f.with(self.style).write_str(self.suffix)
    }
}

macro_rules! variant_options {
    ($($variant:ident $style:ident $name:literal),*) => {$(
        #[doc = concat!("Sets the text before and after the value in `", $name, "`.")]
        #[must_use]
        pub const fn $variant(mut self, prefix: &'a str, suffix: &'a str) -> Self {
            (self.$variant.prefix, self.$variant.suffix) = (prefix, suffix);
            self
        }

        #[doc = concat!("Sets the style of the text around the value in `", $name, "`.")]
        #[must_use]
        pub const fn $style(mut self, style: StyleDiff) -> Self {
            self.$variant.style = style;
            self
        }
    )*};
}

/// Renders an `Option` as `Some(value)` or `None`.
///
/// ```
/// use stylish::Render;
/// use stylish::render::{Optional, Scalar};
///
/// let cell = Optional::monochrome(Scalar::monochrome()).some("", "").none("-");
/// assert_eq!(stylish::plain::format!("{:s} {:s}", cell.bind(&Some(1)), cell.bind(&None::<u8>)), "1 -");
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Optional<'a, R> {
    value: R,
    some: Variant<'a>,
    none: Variant<'a>,
}

impl<'a, R> Optional<'a, R> {
    /// Shows the value with `value`, and the rest unstyled.
    pub const fn monochrome(value: R) -> Self {
        Self { value, some: Variant::new("Some(", ")"), none: Variant::new("None", "") }
    }

    /// Shows the value with `value`, and the rest in magenta.
    pub const fn colored(value: R) -> Self {
        let style = StyleDiff::new().fg(Color::Magenta);
        Self::monochrome(value).some_style(style).none_style(style)
    }

    variant_options!(some some_style "Some");

    /// Sets the text for `None`.
    #[must_use]
    pub const fn none(mut self, text: &'a str) -> Self {
        self.none.prefix = text;
        self
    }

    /// Sets the style of the text for `None`.
    #[must_use]
    pub const fn none_style(mut self, style: StyleDiff) -> Self {
        self.none.style = style;
        self
    }
}

impl<T, R: Render<T>> Render<Option<T>> for Optional<'_, R> {
    fn render(&self, option: &Option<T>, f: &mut Formatter<'_>) -> fmt::Result {
        match option {
            Some(value) => self.some.write(&self.value, value, f),
            None => f.with(self.none.style).write_str(self.none.prefix),
        }
    }
}

/// Renders a `Result` as `Ok(value)` or `Err(error)`.
#[derive(Clone, Copy, Debug)]
pub struct Fallible<'a, V, E> {
    value: V,
    error: E,
    ok: Variant<'a>,
    err: Variant<'a>,
}

impl<'a, V, E> Fallible<'a, V, E> {
    /// Shows the two sides with `value` and `error`, and the rest unstyled.
    pub const fn monochrome(value: V, error: E) -> Self {
        Self { value, error, ok: Variant::new("Ok(", ")"), err: Variant::new("Err(", ")") }
    }

    /// Shows the two sides with `value` and `error`, `Ok` in green and `Err` in red.
    pub const fn colored(value: V, error: E) -> Self {
        Self::monochrome(value, error)
            .ok_style(StyleDiff::new().fg(Color::Green))
            .err_style(StyleDiff::new().fg(Color::Red))
    }

    variant_options!(ok ok_style "Ok", err err_style "Err");
}

impl<T, U, V: Render<T>, E: Render<U>> Render<Result<T, U>> for Fallible<'_, V, E> {
    fn render(&self, result: &Result<T, U>, f: &mut Formatter<'_>) -> fmt::Result {
        match result {
            Ok(value) => self.ok.write(&self.value, value, f),
            Err(error) => self.err.write(&self.error, error, f),
        }
    }
}
