use std::io::Result;

use super::Auto;
use super::staged::write_staged;
use crate::ansi::Depth;
use crate::io::Write;
use crate::{Arguments, ColorChoice, Stream, Style};

/// A styled writer for standard output; see [`StandardStream`].
#[inline]
pub fn stdout() -> StandardStream {
    StandardStream::new(Stream::Stdout)
}

/// A styled writer for standard error; see [`StandardStream`].
#[inline]
pub fn stderr() -> StandardStream {
    StandardStream::new(Stream::Stderr)
}

/// Writes to standard output or standard error: ANSI or plain text, as suits that stream at the
/// time.
///
/// Each `write!` holds the stream's lock throughout, so output from other threads never lands
/// inside it. To hold the lock for longer, use `io::Auto::new(std::io::stdout().lock())`.
///
/// ```
/// use stylish::ColorChoice;
///
/// let mut out = stylish::stderr().color_choice(ColorChoice::Never);
/// assert_eq!(out.depth(), None);
/// stylish::writeln!(out, "{:(fg=red,bold)}: no input", "error")?;
/// # Ok::<(), std::io::Error>(())
/// ```
#[derive(Debug)]
pub struct StandardStream {
    choice: ColorChoice,
    /// Remembers the style that direct writes leave open.
    direct: Auto<Unlocked>,
}

impl StandardStream {
    /// A writer for `stream`.
    #[inline]
    pub fn new(stream: Stream) -> Self {
        Self { choice: ColorChoice::Auto, direct: Auto::with_depth(Unlocked(stream), None) }
    }

    /// Gives this writer a choice of its own, which unless it is `Auto` outranks the global one.
    #[must_use]
    #[inline]
    pub fn color_choice(self, choice: ColorChoice) -> Self {
        Self { choice, ..self }
    }

    /// The colours that this writer uses now, or `None` if it writes no escapes at all.
    #[inline]
    pub fn depth(&self) -> Option<Depth> {
        self.stream().depth_for(self.choice)
    }

    /// Writes `args`, then closes the style. This is what `write!` calls.
    #[inline]
    pub fn write_fmt(&mut self, args: Arguments<'_>) -> Result<()> {
        self.direct.close_style()?;
        let lock: &mut dyn std::io::Write = match self.stream() {
            Stream::Stdout => &mut std::io::stdout().lock(),
            Stream::Stderr => &mut std::io::stderr().lock(),
        };
        write_staged(args, self.depth(), &mut |bytes| lock.write_all(bytes))
    }

    /// Closes the open style and link, and flushes the stream.
    #[inline]
    pub fn finish(mut self) -> Result<()> {
        self.direct.flush()
    }

    /// The stream that this writes to.
    #[inline]
    pub fn stream(&self) -> Stream {
        self.direct.get_ref().0
    }

    /// The writer for direct writes, brought up to date with the choices in force.
    #[inline]
    fn direct(&mut self) -> Result<&mut Auto<Unlocked>> {
        if self.direct.depth() != self.depth() {
            self.direct.close_style()?;
            self.direct = Auto::with_depth(Unlocked(self.stream()), self.depth());
        }
        Ok(&mut self.direct)
    }
}

impl Write for StandardStream {
    #[inline]
    fn write(&mut self, buf: &[u8], style: Style) -> Result<usize> {
        self.direct()?.write(buf, style)
    }

    #[inline]
    fn flush(&mut self) -> Result<()> {
        self.direct.flush()
    }

    #[inline]
    fn write_fmt(&mut self, args: Arguments<'_>) -> Result<()> {
        StandardStream::write_fmt(self, args)
    }

    #[inline]
    fn set_link(&mut self, url: Option<&str>) -> Result<()> {
        self.direct()?.set_link(url)
    }

    #[inline]
    fn close_style(&mut self) -> Result<()> {
        self.direct.close_style()
    }

    #[inline]
    fn ignores_style(&self) -> bool {
        self.depth().is_none()
    }
}

#[derive(Debug)]
struct Unlocked(Stream);

impl std::io::Write for Unlocked {
    #[inline]
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        match self.0 {
            Stream::Stdout => std::io::stdout().write(buf),
            Stream::Stderr => std::io::stderr().write(buf),
        }
    }

    #[inline]
    fn flush(&mut self) -> Result<()> {
        match self.0 {
            Stream::Stdout => std::io::stdout().flush(),
            Stream::Stderr => std::io::stderr().flush(),
        }
    }
}

/// What the print macros call. It goes through std's, as only those are captured by `cargo test`.
#[cfg(feature = "macros")]
#[inline]
pub fn print(stream: Stream, args: Arguments<'_>) {
    use core::fmt;
    use std::io::Error;

    struct Encoded<'a>(Arguments<'a>, Option<Depth>);

    impl fmt::Display for Encoded<'_> {
        #[inline]
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            let mut deliver = |bytes: &[u8]| {
                f.write_str(core::str::from_utf8(bytes).map_err(Error::other)?)
                    .map_err(Error::other)
            };
            write_staged(self.0, self.1, &mut deliver).map_err(|_| fmt::Error)
        }
    }

    let encoded = Encoded(args, stream.depth());
    match stream {
        Stream::Stdout => std::print!("{encoded}"),
        Stream::Stderr => std::eprint!("{encoded}"),
    }
}
