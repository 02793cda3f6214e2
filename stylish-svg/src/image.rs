use std::io::{Error, Result, Write};

use stylish_core::backend::{Utf8Piece, Utf8Stream, send_all};
use stylish_core::{Arguments, Style};
use stylish_html::{Href, Theme};

use crate::document::Document;
use crate::grid::Grid;
use crate::limit::{MAX_COLUMNS, TooLarge};

const SINK_IS_PRESENT: &str = "only `finish` takes the sink";

/// Draws styled text as an SVG picture of a terminal.
///
/// Every character stands in its column whatever the reader's font, and stays text that can be
/// selected. The same input always gives the same bytes, with one row to a line of the file.
///
/// A picture starts with its size, so nothing reaches the underlying writer until
/// [`finish`](Self::finish). Dropping an image finishes it too, but ignores errors.
///
/// ```
/// use stylish::svg::{Image, Theme};
///
/// let mut image = Image::new(Vec::new()).theme(Theme::DARK).window().title("cargo build");
/// stylish::writeln!(image, "{(fg=green,bold)}Finished{/} in 2 s")?;
///
/// let svg = String::from_utf8(image.finish()?).unwrap();
/// assert!(svg.contains(r#"class="fg-green bold">Finished</tspan>"#));
/// # Ok::<(), std::io::Error>(())
/// ```
///
/// # Limits
///
/// An image holds 10,000 rows, 2,000 columns and 16 MiB of markup for its rows. Past any of these,
/// every call fails with [`FileTooLarge`](std::io::ErrorKind::FileTooLarge), and nothing is ever
/// written.
#[derive(Debug)]
pub struct Image<W: Write> {
    sink: Option<W>,
    state: State,
    document: Document,
    grid: Grid,
    allows_file_links: bool,
    /// The start of a character whose rest has not come yet, and its style.
    unfinished: Utf8Stream,
    unfinished_style: Style,
}

#[derive(Debug)]
enum State {
    Drawing,
    Refused(TooLarge),
    Finished { file: String, sent: usize },
}

impl<W: Write> Image<W> {
    /// An image that is as large as its text, in [`Theme::AUTO`], to be written to `writer`.
    pub fn new(writer: W) -> Self {
        Self {
            sink: Some(writer),
            state: State::Drawing,
            document: Document::default(),
            grid: Grid::default(),
            allows_file_links: false,
            unfinished: Utf8Stream::new(),
            unfinished_style: Style::new(),
        }
    }

    /// Takes colours from `theme`, and keeps text readable on its background.
    #[must_use]
    pub fn theme(mut self, theme: Theme) -> Self {
        self.document.theme = theme;
        self
    }

    /// Names the image for screen readers, and in the bar of its [`window`](Self::window).
    #[must_use]
    pub fn title(mut self, title: impl Into<String>) -> Self {
        self.document.title = Some(title.into());
        self
    }

    /// Draws a window around the text, with a title bar.
    #[must_use]
    pub fn window(mut self) -> Self {
        self.document.has_window = true;
        self
    }

    /// Makes the image this wide, and wraps longer lines as a terminal does. Less than 2 counts
    /// as 2, and more than 2,000 as 2,000.
    #[must_use]
    pub fn columns(mut self, columns: u16) -> Self {
        self.grid.columns = Some(usize::from(columns).clamp(2, MAX_COLUMNS));
        self
    }

    /// Keeps links to `file:` URLs, besides those to `http:`, `https:` and `mailto:`.
    #[must_use]
    pub fn allow_file_links(mut self) -> Self {
        self.allows_file_links = true;
        self
    }

    /// The underlying writer.
    pub fn get_ref(&self) -> &W {
        self.sink.as_ref().expect(SINK_IS_PRESENT)
    }

    /// The underlying writer. What is written to it directly comes before the image.
    pub fn get_mut(&mut self) -> &mut W {
        self.sink.as_mut().expect(SINK_IS_PRESENT)
    }

    /// Writes `args`, then closes the style. This is what `write!` calls.
    pub fn write_fmt(&mut self, args: Arguments<'_>) -> Result<()> {
        stylish_core::io::Write::write_fmt(self, args)
    }

    /// Writes the image and returns the underlying writer, not flushed.
    ///
    /// # Errors
    ///
    /// Those of [`try_finish`](Self::try_finish). An error here drops the writer.
    pub fn finish(mut self) -> Result<W> {
        let finished = self.try_finish();
        let sink = self.sink.take().expect(SINK_IS_PRESENT);
        finished.map(|()| sink)
    }

    /// Writes the image, which then takes no more text. With a sink that may block, repeat this
    /// until it succeeds: it resumes where it stopped.
    ///
    /// # Errors
    ///
    /// The sink's own, or [`FileTooLarge`](std::io::ErrorKind::FileTooLarge) if the text passed a
    /// limit.
    pub fn try_finish(&mut self) -> Result<()> {
        if !matches!(self.state, State::Finished { .. }) {
            self.settle()?;
            self.draw(Grid::end)?;
            let file = self.document.render(&mut self.grid.canvas, self.grid.columns);
            self.state = State::Finished { file, sent: 0 };
        }
        let sink = self.sink.as_mut().expect(SINK_IS_PRESENT);
        let State::Finished { file, sent } = &mut self.state else { return Ok(()) };
        send_all(&mut &file.as_bytes()[*sent..], |rest| {
            sink.write(rest).inspect(|taken| *sent += rest.len().min(*taken))
        })
    }

    /// Runs `work` if the image still takes text, and remembers a refusal.
    fn draw(
        &mut self,
        work: impl FnOnce(&mut Grid) -> std::result::Result<(), TooLarge>,
    ) -> Result<()> {
        match self.state {
            State::Drawing => work(&mut self.grid).map_err(|limit| {
                self.state = State::Refused(limit);
                limit.into()
            }),
            State::Refused(limit) => Err(limit.into()),
            State::Finished { .. } => Err(Error::other("the SVG image is already finished")),
        }
    }

    fn draw_char(&mut self, c: char, style: Style) -> Result<()> {
        self.draw(|grid| grid.write(c.encode_utf8(&mut [0; 4]), style))
    }

    /// Draws what was held back to see what follows.
    fn settle(&mut self) -> Result<()> {
        if matches!(self.state, State::Finished { .. }) {
            return Ok(());
        }
        if self.unfinished.abandon() {
            self.draw_char(char::REPLACEMENT_CHARACTER, self.unfinished_style)?;
        }
        self.draw(Grid::show_held_return)
    }
}

impl<W: Write> stylish_core::io::Write for Image<W> {
    fn write(&mut self, buf: &[u8], style: Style) -> Result<usize> {
        let mut rest = buf;
        while !rest.is_empty() {
            let taken = match self.unfinished.next(rest) {
                Utf8Piece::Text(text) => {
                    self.draw(|grid| grid.write(text, style))?;
                    text.len()
                }
                // What was held has turned out to be invalid.
                Utf8Piece::Char(c, 0) => self.draw_char(c, self.unfinished_style).map(|()| 0)?,
                Utf8Piece::Char(c, taken) => self.draw_char(c, style).map(|()| taken)?,
                Utf8Piece::Incomplete => {
                    self.unfinished_style = style;
                    self.draw(|_| Ok(()))?;
                    rest.len()
                }
            };
            rest = &rest[taken..];
        }
        Ok(buf.len())
    }

    /// This ends the link, but writes nothing of an image that is not finished.
    fn flush(&mut self) -> Result<()> {
        self.grid.link = None;
        self.get_mut().flush()
    }

    fn set_link(&mut self, url: Option<&str>) -> Result<()> {
        self.settle()?;
        let href = url.and_then(|url| Href::new(url, self.allows_file_links));
        self.grid.link = href.map(|href| href.to_string().into());
        Ok(())
    }

    fn close_style(&mut self) -> Result<()> {
        self.set_link(None)
    }
}

impl<W: Write> Drop for Image<W> {
    fn drop(&mut self) {
        // A panic may be the sink's own, and a second one would abort the program.
        if self.sink.is_some() && !std::thread::panicking() {
            // As with `BufWriter`, there is nobody left to tell.
            let _ = self.try_finish();
        }
    }
}
