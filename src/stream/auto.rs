use std::io::Result;

use stylish_ansi::io::Ansi;
use stylish_plain::io::Plain;

use super::MaybeTerminal;
use crate::ansi::Depth;
use crate::io::Write;
use crate::{Arguments, ColorChoice, Environment, Style};
use stylish_core::detect::understands_escapes;

/// Writes ANSI or plain text to any sink, as [detection](Environment::detect) decides when the
/// writer is made.
///
/// ```
/// use stylish::ColorChoice;
/// use stylish::io::Auto;
///
/// let mut out = Auto::with_choice(Vec::new(), ColorChoice::Never);
/// stylish::write!(out, "{:(fg=red)}", "error")?;
/// assert_eq!(out.finish()?, b"error");
/// # Ok::<(), std::io::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Auto<W>(Chosen<W>);

#[derive(Clone, Debug)]
enum Chosen<W> {
    Ansi(Ansi<W>, Depth),
    Plain(Plain<W>),
}

macro_rules! either {
    ($chosen:expr, $back_end:ident => $call:expr) => {
        match $chosen {
            Chosen::Ansi($back_end, _) => $call,
            Chosen::Plain($back_end) => $call,
        }
    };
}

impl<W: std::io::Write + MaybeTerminal> Auto<W> {
    /// Follows the [global choice](crate::set_color_choice) and the environment.
    pub fn new(inner: W) -> Self {
        Self::with_choice(inner, ColorChoice::Auto)
    }

    /// Follows `choice`, which unless it is `Auto` outranks the global one.
    pub fn with_choice(inner: W, choice: ColorChoice) -> Self {
        let is_terminal = understands_escapes(inner.reaches_terminal());
        Self::with_depth(inner, Environment::current().detect(choice.or_global(), is_terminal))
    }
}

impl<W: std::io::Write> Auto<W> {
    /// Takes a decision made elsewhere, such as by [`Stream::depth`](crate::Stream::depth): ANSI
    /// at that depth, or plain text for `None`.
    pub fn with_depth(inner: W, depth: Option<Depth>) -> Self {
        Self(match depth.filter(|_| !cfg!(feature = "strip-colors")) {
            Some(depth) => Chosen::Ansi(Ansi::new(inner).depth(depth), depth),
            None => Chosen::Plain(Plain::new(inner)),
        })
    }

    /// The colours that the sink gets, or `None` if it gets no escapes at all.
    pub fn depth(&self) -> Option<Depth> {
        match self.0 {
            Chosen::Ansi(_, depth) => Some(depth),
            Chosen::Plain(_) => None,
        }
    }

    /// The underlying writer.
    pub fn get_ref(&self) -> &W {
        either!(&self.0, out => out.get_ref())
    }

    /// The underlying writer. What is written to it directly lands in the open style.
    pub fn get_mut(&mut self) -> &mut W {
        either!(&mut self.0, out => out.get_mut())
    }

    /// Writes `args`, then closes the style. This is what `write!` calls.
    #[inline]
    pub fn write_fmt(&mut self, args: Arguments<'_>) -> Result<()> {
        either!(&mut self.0, out => out.write_fmt(args))
    }

    /// Closes the open style and link, and returns the underlying writer, not flushed.
    pub fn finish(self) -> Result<W> {
        either!(self.0, out => out.finish())
    }
}

impl<W: std::io::Write> Write for Auto<W> {
    #[inline]
    fn write(&mut self, buf: &[u8], style: Style) -> Result<usize> {
        either!(&mut self.0, out => out.write(buf, style))
    }

    fn flush(&mut self) -> Result<()> {
        either!(&mut self.0, out => out.flush())
    }

    #[inline]
    fn write_fmt(&mut self, args: Arguments<'_>) -> Result<()> {
        Auto::write_fmt(self, args)
    }

    fn set_link(&mut self, url: Option<&str>) -> Result<()> {
        either!(&mut self.0, out => out.set_link(url))
    }

    fn close_style(&mut self) -> Result<()> {
        either!(&mut self.0, out => out.close_style())
    }

    fn ignores_style(&self) -> bool {
        self.depth().is_none()
    }
}
