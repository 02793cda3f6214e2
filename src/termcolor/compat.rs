use std::io::Result;
use std::string::String;

use termcolor::{ColorSpec, HyperlinkSpec, WriteColor};

use super::spec::apply_spec;
use crate::Style;
use crate::io::Write;

/// Makes any stylish `io` writer a termcolor `WriteColor`, so that code written for termcolor can
/// produce HTML.
///
/// ```
/// use std::io::Write;
///
/// use termcolor::{Color, ColorSpec, WriteColor};
///
/// let mut out = stylish::termcolor::Compat::new(stylish::io::html(Vec::new()));
/// out.set_color(ColorSpec::new().set_fg(Some(Color::Red)))?;
/// write!(out, "a<b")?;
/// assert_eq!(out.finish()?.finish()?, br#"<span style="color:red">a&lt;b</span>"#);
/// # Ok::<(), std::io::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Compat<W> {
    inner: W,
    style: Style,
    link: Option<String>,
    /// Whether the inner writer has yet to be told of `link`, as after a flush, which closes it.
    link_is_due: bool,
}

impl<W: Write> Compat<W> {
    /// Writes to `inner`.
    pub fn new(inner: W) -> Self {
        Self { inner, style: Style::new(), link: None, link_is_due: false }
    }

    /// The underlying writer.
    pub fn get_ref(&self) -> &W {
        &self.inner
    }

    /// The underlying writer.
    pub fn get_mut(&mut self) -> &mut W {
        &mut self.inner
    }

    /// Closes the open style and link, and returns the underlying writer, not flushed.
    pub fn finish(mut self) -> Result<W> {
        self.inner.close_style()?;
        Ok(self.inner)
    }

    /// termcolor's clients never finish a writer, so once they have undone all they set, nothing
    /// may stay open.
    fn close_if_plain(&mut self) -> Result<()> {
        if self.style.is_plain() && self.link.is_none() { self.inner.close_style() } else { Ok(()) }
    }
}

impl<W: Write> std::io::Write for Compat<W> {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        if self.link_is_due && !buf.is_empty() {
            self.inner.set_link(self.link.as_deref())?;
            self.link_is_due = false;
        }
        self.inner.write(buf, self.style)
    }

    fn flush(&mut self) -> Result<()> {
        self.link_is_due = true;
        self.inner.flush()
    }
}

impl<W: Write> WriteColor for Compat<W> {
    fn supports_color(&self) -> bool {
        !self.inner.ignores_style()
    }

    fn set_color(&mut self, spec: &ColorSpec) -> Result<()> {
        self.style = apply_spec(spec, self.style);
        self.close_if_plain()
    }

    /// As with termcolor's own writers, a link stays open.
    fn reset(&mut self) -> Result<()> {
        self.style = Style::new();
        self.close_if_plain()
    }

    fn supports_hyperlinks(&self) -> bool {
        self.supports_color()
    }

    fn set_hyperlink(&mut self, link: &HyperlinkSpec<'_>) -> Result<()> {
        self.link = link.uri().map(|uri| String::from_utf8_lossy(uri).into_owned());
        self.link_is_due = true;
        self.close_if_plain()
    }
}
