use super::link::Linked;
use super::sink::{Foreign, Sink};
use super::{Arguments, Result, Write};
use crate::adapter::Indent;
use crate::bridge::Bridge;
use crate::style::Packed;
use crate::{Restyle, Style};

/// Where a [`Display`](super::Display) implementation writes: a destination, and the style of
/// the surrounding text.
///
/// ```
/// use stylish::{Color, Display, Foreground, Formatter, Result};
///
/// struct Passed(u32);
///
/// impl Display for Passed {
///     fn fmt(&self, f: &mut Formatter<'_>) -> Result {
///         f.with(Foreground(Color::Green)).write_str("ok")?;
///         stylish::write!(f, " ({:(bold)})", self.0)
///     }
/// }
///
/// assert_eq!(stylish::ansi::format!("{:s}", Passed(3)), "\x1b[32mok\x1b[0m (\x1b[1m3\x1b[0m)");
/// ```
pub struct Formatter<'a> {
    sink: &'a mut dyn Sink,
    style: Packed,
    alternate: bool,
}

impl<'a> Formatter<'a> {
    #[inline]
    pub(crate) fn new(sink: &'a mut dyn Sink, style: Packed, alternate: bool) -> Self {
        Self { sink, style, alternate }
    }

    #[inline]
    pub(crate) fn parts(&mut self) -> (&mut dyn Sink, Packed) {
        (self.sink, self.style)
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
    #[inline]
    pub fn with(&mut self, restyle: impl Restyle) -> Formatter<'_> {
        Formatter::new(self.sink, restyle.apply_packed(self.style), self.alternate)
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
        let mut linked = Linked::new(self.sink, url);
        let written =
            write(&mut Formatter::new(&mut Foreign(&mut linked), self.style, self.alternate));
        written.and(linked.end())
    }

    /// Puts `prefix` before every line that `write` writes, the first included, unless the line
    /// is empty.
    ///
    /// ```
    /// let list = stylish::from_fn(|f| {
    ///     f.write_str("causes:\n")?;
    ///     f.indented("  ", |f| f.write_str("disk full\nquota reached"))
    /// });
    /// assert_eq!(stylish::plain::format!("{list:s}"), "causes:\n  disk full\n  quota reached");
    /// ```
    pub fn indented(
        &mut self,
        prefix: &str,
        write: impl FnOnce(&mut Formatter<'_>) -> Result,
    ) -> Result {
        let (style, alternate) = (self.style, self.alternate);
        let mut indent = Indent::new(self, prefix).prefix_style(style.unpack());
        write(&mut Formatter::new(&mut Foreign(&mut indent), style, alternate))
    }

    /// Writes `s` in the current style.
    #[inline]
    pub fn write_str(&mut self, s: &str) -> Result {
        self.sink.write_text(s, self.style)
    }

    /// Writes `args`, whose attributes layer over the current style. This is what `write!` calls.
    #[inline]
    pub fn write_fmt(&mut self, args: Arguments<'_>) -> Result {
        self.sink.write_nested(&args, self.style)
    }
}

/// Here the style given with the text replaces the current one.
impl Write for Formatter<'_> {
    #[inline]
    fn write_str(&mut self, s: &str, style: Style) -> Result {
        self.sink.write_text(s, Packed::of(&style))
    }

    #[inline]
    fn write_fmt(&mut self, args: Arguments<'_>) -> Result {
        Formatter::write_fmt(self, args)
    }

    #[inline]
    fn set_link(&mut self, url: Option<&str>) -> Result {
        self.sink.set_link(url)
    }
}

impl core::fmt::Write for Formatter<'_> {
    #[inline]
    fn write_str(&mut self, s: &str) -> Result {
        Formatter::write_str(self, s)
    }

    #[inline]
    fn write_fmt(&mut self, args: core::fmt::Arguments<'_>) -> Result {
        core::fmt::write(&mut Bridge::new(self.sink, self.style), args)
    }
}

impl core::fmt::Debug for Formatter<'_> {
    #[inline]
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> Result {
        f.debug_struct("Formatter").field("style", &self.style()).finish_non_exhaustive()
    }
}
