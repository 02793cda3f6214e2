use std::io::Result;

use stylish_core::detect::Escapes;
use stylish_core::io::Write;

use super::adapt::{self, with_sequences};
use super::auto::{Auto, Raw};
use super::filter::Filter;
use super::handle::{Locking, Unlocked, with_lock};
use super::staged::write_staged;
use crate::ansi::Depth;
use crate::{Arguments, ColorChoice, Stream, Style};

/// A styled writer for standard output; see [`StandardStream`].
pub fn stdout() -> StandardStream {
    StandardStream::new(Stream::Stdout)
}

/// A styled writer for standard error; see [`StandardStream`].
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
/// stylish::writeln!(out, "{(fg=red,bold)}error{/}: no input")?;
/// # Ok::<(), std::io::Error>(())
/// ```
#[derive(Debug)]
pub struct StandardStream {
    choice: ColorChoice,
    /// Overrules detection.
    links: Option<bool>,
    /// Remembers the style that direct writes leave open.
    direct: Auto<Unlocked>,
}

impl StandardStream {
    /// A writer for `stream`.
    pub fn new(stream: Stream) -> Self {
        let direct = Auto::with_depth(Unlocked(stream), None);
        Self { choice: ColorChoice::Auto, links: None, direct }
    }

    /// Gives this writer a choice of its own, which unless it is `Auto` outranks the global one.
    #[must_use]
    pub fn color_choice(self, choice: ColorChoice) -> Self {
        Self { choice, ..self }
    }

    /// Says whether links are sent with the other escapes, whatever detection finds.
    #[must_use]
    pub fn links(self, enabled: bool) -> Self {
        Self { links: Some(enabled), ..self }
    }

    /// The colours that this writer uses now, or `None` if it writes no escapes at all.
    pub fn depth(&self) -> Option<Depth> {
        self.accepted_escapes().map(|escapes| escapes.depth)
    }

    /// The columns of the terminal that the stream leads to now. If it leads elsewhere, this is
    /// the value of `COLUMNS`, or `None`.
    #[cfg(feature = "layout")]
    pub fn width(&self) -> Option<usize> {
        #[cfg(any(unix, windows))]
        if let Some((width, _)) = match self.stream() {
            Stream::Stdout => terminal_size::terminal_size_of(std::io::stdout()),
            Stream::Stderr => terminal_size::terminal_size_of(std::io::stderr()),
        } {
            return Some(width.0.into());
        }
        let columns: u16 = std::env::var("COLUMNS").ok()?.parse().ok()?;
        (columns > 0).then_some(columns.into())
    }

    /// Writes `args`, then closes the style. This is what `write!` calls.
    pub fn write_fmt(&mut self, args: Arguments<'_>) -> Result<()> {
        self.direct.close_style()?;
        with_lock(self.stream(), |lock| {
            write_staged(args, self.stream(), self.accepted_escapes(), lock)
        })
    }

    /// Closes the open style and link, and flushes the stream.
    pub fn finish(mut self) -> Result<()> {
        self.flush()
    }

    /// Turns this into a [`std::io::Write`], for code that wants one. Escapes written to it follow
    /// what the stream gets at the time of this call.
    ///
    /// If the stream gets plain text, all escape sequences are dropped. Otherwise they pass, with
    /// colours stepped down to its depth, and without links if it gets none. Every other byte
    /// passes unchanged. Each `write!` and `write_all` holds the stream's lock throughout.
    ///
    /// ```
    /// serde_json::to_writer(stylish::stdout().into_std(), &["a", "b"])?;
    /// # Ok::<(), serde_json::Error>(())
    /// ```
    pub fn into_std(self) -> impl std::io::Write + Send + Sync {
        let (stream, escapes) = (self.stream(), self.accepted_escapes());
        Locking(stream, Filter::new(Raw(self.direct), escapes))
    }

    /// The stream that this writes to.
    pub fn stream(&self) -> Stream {
        self.direct.get_ref().0
    }

    /// The writer for direct writes, brought up to date with the choices in force.
    fn direct(&mut self) -> Result<&mut Auto<Unlocked>> {
        if self.direct.accepted_escapes() != self.accepted_escapes() {
            self.direct.close_style()?;
            self.direct = Auto::with_escapes(Unlocked(self.stream()), self.accepted_escapes());
        }
        Ok(&mut self.direct)
    }
}

impl Write for StandardStream {
    fn write(&mut self, buf: &[u8], style: Style) -> Result<usize> {
        let (stream, out) = (self.stream(), self.direct()?);
        if !adapt::is_on() {
            return out.write(buf, style);
        }
        with_sequences(stream, out.accepted_escapes(), |sequences| {
            sequences.write(buf, |bytes| out.write(bytes, style))
        })
    }

    fn flush(&mut self) -> Result<()> {
        if adapt::is_on() {
            // This sends a sequence that the stream refused.
            self.write(&[], Style::new())?;
        }
        self.direct.flush()
    }

    fn write_fmt(&mut self, args: Arguments<'_>) -> Result<()> {
        StandardStream::write_fmt(self, args)
    }

    fn set_link(&mut self, url: Option<&str>) -> Result<()> {
        self.direct()?.set_link(url)
    }

    fn close_style(&mut self) -> Result<()> {
        self.direct.close_style()
    }

    fn ignores_style(&self) -> bool {
        self.depth().is_none()
    }

    fn passes_escapes(&self) -> bool {
        self.depth().is_some()
    }

    fn accepted_escapes(&self) -> Option<Escapes> {
        let mut escapes = Escapes::for_stream(self.stream(), self.choice)?;
        escapes.links = self.links.unwrap_or(escapes.links);
        Some(escapes)
    }
}
