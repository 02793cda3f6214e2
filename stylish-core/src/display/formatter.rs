use core::fmt::Result;

use stylish_style::packed::PackedStyle;
use stylish_style::{Restyle, Style};

use super::link::Linked;
use super::traits::{Arguments, Formatter, Write};

impl<'a> Formatter<'a> {
    #[inline]
    pub(crate) fn new(out: &'a mut dyn Write, style: PackedStyle) -> Self {
        Self { out, style, alternate: false }
    }

    /// The style that text is written in.
    #[inline]
    pub fn style(&self) -> Style {
        self.style.unpack()
    }

    /// Whether the placeholder had the `#` flag, as in `{:#s}`.
    #[inline]
    pub fn alternate(&self) -> bool {
        self.alternate
    }

    /// A formatter for the same destination whose style is changed by `restyle`.
    pub fn with(&mut self, restyle: impl Restyle) -> Formatter<'_> {
        let style = PackedStyle::of(&restyle.apply(self.style()));
        Formatter { out: self.out, style, alternate: self.alternate }
    }

    /// Makes everything that `write` writes a link to `url`.
    ///
    /// ```
    /// let docs = stylish::from_fn(|f| f.linked("https://example.com/", |f| f.write_str("docs")));
    /// assert_eq!(stylish::html::format!("{docs:s}"), r#"<a href="https://example.com/">docs</a>"#);
    /// ```
    pub fn linked(
        &mut self,
        url: &str,
        write: impl FnOnce(&mut Formatter<'_>) -> Result,
    ) -> Result {
        let (style, alternate) = (self.style, self.alternate);
        let mut linked = Linked::new(self.out, url);
        let written = write(&mut Formatter { out: &mut linked, style, alternate });
        written.and(linked.end())
    }

    /// Writes `s` in the current style.
    #[inline]
    pub fn write_str(&mut self, s: &str) -> Result {
        if s.is_empty() { Ok(()) } else { self.out.write_packed(s, self.style) }
    }

    /// Writes `args`, whose attributes layer over the current style. This is what `write!` calls.
    #[inline]
    pub fn write_fmt(&mut self, args: Arguments<'_>) -> Result {
        args.write_inside(self.out, self.style)
    }
}

/// Here the style given with the text replaces the current one.
impl Write for Formatter<'_> {
    #[inline]
    fn write_str(&mut self, s: &str, style: Style) -> Result {
        if s.is_empty() { Ok(()) } else { self.out.write_str(s, style) }
    }

    fn write_fmt(&mut self, args: Arguments<'_>) -> Result {
        Formatter::write_fmt(self, args)
    }

    fn set_link(&mut self, url: Option<&str>) -> Result {
        self.out.set_link(url)
    }

    fn passes_escapes(&self) -> bool {
        self.out.passes_escapes()
    }
}

impl core::fmt::Debug for Formatter<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> Result {
        f.debug_struct("Formatter").field("style", &self.style()).finish_non_exhaustive()
    }
}
