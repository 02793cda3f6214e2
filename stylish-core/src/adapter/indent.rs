use crate::detect::Escapes;
use crate::{Style, fmt};

/// Puts a prefix before every line that is not empty.
///
/// ```
/// use stylish::Indent;
///
/// let mut out = Indent::new(stylish::plain(String::new()), "> ");
/// stylish::write!(out, "one\n\ntwo\n")?;
/// assert_eq!(out.get_ref().get_ref(), "> one\n\n> two\n");
/// # Ok::<(), stylish::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Indent<'a, W> {
    inner: W,
    prefix: &'a str,
    prefix_style: Style,
    /// How much of the prefix this line has had.
    written: usize,
}

impl<'a, W> Indent<'a, W> {
    /// Indents what is written to `inner`, which is taken to be at the start of a line.
    pub fn new(inner: W, prefix: &'a str) -> Self {
        Self { inner, prefix, prefix_style: Style::new(), written: 0 }
    }

    /// Sets the style of the prefix, which is otherwise plain.
    #[must_use]
    pub fn prefix_style(self, prefix_style: Style) -> Self {
        Self { prefix_style, ..self }
    }

    super::common::common_methods!();

    fn needs_prefix(&self, text: &[u8]) -> bool {
        self.written < self.prefix.len() && !matches!(text, [] | [b'\n' | b'\r', ..])
    }
}

/// The length of the first line, or of the line-end character that `text` starts with.
fn first_piece(text: &[u8]) -> usize {
    match text {
        [b'\r', ..] => 1,
        _ => text.iter().position(|&byte| byte == b'\n').map_or(text.len(), |end| end + 1),
    }
}

impl<W: fmt::Write> Indent<'_, W> {
    fn start_line(&mut self) -> fmt::Result {
        self.written = self.prefix.len();
        self.inner.write_str(self.prefix, self.prefix_style)
    }
}

impl<W: fmt::Write> fmt::Write for Indent<'_, W> {
    fn write_str(&mut self, mut s: &str, style: Style) -> fmt::Result {
        while !s.is_empty() {
            let (piece, rest) = s.split_at(first_piece(s.as_bytes()));
            if self.needs_prefix(piece.as_bytes()) {
                self.start_line()?;
            }
            self.inner.write_str(piece, style)?;
            if piece.ends_with('\n') {
                self.written = 0;
            }
            s = rest;
        }
        Ok(())
    }

    fn set_link(&mut self, url: Option<&str>) -> fmt::Result {
        // A link that starts a line leaves the prefix outside.
        if url.is_some() && self.written < self.prefix.len() {
            self.start_line()?;
        }
        self.inner.set_link(url)
    }

    fn close_style(&mut self) -> fmt::Result {
        self.inner.close_style()
    }

    fn passes_escapes(&self) -> bool {
        self.inner.passes_escapes()
    }

    fn accepted_escapes(&self) -> Option<Escapes> {
        self.inner.accepted_escapes()
    }
}

impl fmt::Formatter<'_> {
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
        write: impl FnOnce(&mut fmt::Formatter<'_>) -> fmt::Result,
    ) -> fmt::Result {
        let (style, alternate) = (self.style, self.alternate);
        let mut indent = Indent::new(self, prefix).prefix_style(style.unpack());
        write(&mut fmt::Formatter { out: &mut fmt::AsTarget(&mut indent), style, alternate })
    }
}

#[cfg(feature = "std")]
mod io {
    use std::io::Result;

    use super::{Indent, first_piece};
    use crate::Style;
    use crate::backend::send_all;
    use crate::detect::Escapes;
    use crate::io::{Annotation, Write};

    impl<W: Write> Indent<'_, W> {
        fn finish_prefix(&mut self) -> Result<()> {
            let mut unsent = self.prefix.as_bytes().get(self.written..).unwrap_or_default();
            send_all(&mut unsent, |rest| {
                self.inner.write(rest, self.prefix_style).inspect(|taken| self.written += taken)
            })
        }
    }

    impl<W: Write> Write for Indent<'_, W> {
        fn write(&mut self, buf: &[u8], style: Style) -> Result<usize> {
            if buf.is_empty() {
                return Ok(0);
            }
            if self.needs_prefix(buf) {
                self.finish_prefix()?;
            }
            let taken = self.inner.write(&buf[..first_piece(buf)], style)?;
            if buf[..taken].ends_with(b"\n") {
                self.written = 0;
            }
            Ok(taken)
        }

        fn flush(&mut self) -> Result<()> {
            self.inner.flush()
        }

        fn set_link(&mut self, url: Option<&str>) -> Result<()> {
            if url.is_some() {
                self.finish_prefix()?;
            }
            self.inner.set_link(url)
        }

        fn close_style(&mut self) -> Result<()> {
            self.inner.close_style()
        }

        fn annotate(&mut self, annotation: Annotation) -> Result<()> {
            self.inner.annotate(annotation)
        }

        fn passes_escapes(&self) -> bool {
            self.inner.passes_escapes()
        }

        fn accepted_escapes(&self) -> Option<Escapes> {
            self.inner.accepted_escapes()
        }

        fn ignores_style(&self) -> bool {
            self.inner.ignores_style()
        }
    }
}
