//! A whole document around a log.

mod body;
mod head;
mod numbering;

use std::io::{Error, ErrorKind, Result, Write};
use std::string::String;

use stylish_core::__private::{Batch, Packed};
use stylish_core::{Arguments, Style};

use body::Body;
use head::Head;

const SINK_IS_PRESENT: &str = "only `finish` takes the sink, and it consumes the page";

/// Writes a log as one self-contained HTML page, as it arrives.
///
/// The page follows the reader's light or dark setting and wraps long lines. Its line numbers are
/// links, such as `#L42`, and are not copied with the text. It has no script and loads nothing.
/// Text and links are treated as in [`Html`](crate::Html).
///
/// Memory use does not grow with the log. Direct writes are buffered; every `write!` and `flush`
/// passes them on, and from then on a browser shows them even if the page is never finished.
/// Dropping the page finishes it, but only [`finish`](Self::finish) reports errors. Settings must
/// be made before the first write.
///
/// ```
/// use stylish::html::{Page, Theme};
///
/// let mut page = Page::new(Vec::new()).title("Build").theme(Theme::DARK);
/// stylish::writeln!(page, "{:(fg=green)} in 2 s", "Finished")?;
///
/// let html = String::from_utf8(page.finish()?).unwrap();
/// assert!(html.contains("<title>Build</title>"));
/// assert!(html.contains(r#"<span class="s-green">Finished</span> in 2 s"#));
/// # Ok::<(), std::io::Error>(())
/// ```
#[derive(Debug)]
pub struct Page<W: Write> {
    sink: Option<W>,
    title: Option<String>,
    body: Body,
    has_head: bool,
    /// Whether dropping the page must leave the sink alone, because it has panicked.
    sink_is_busy: bool,
}

impl<W: Write> Page<W> {
    /// Writes to `inner`, with classes and [`Theme::AUTO`](crate::Theme::AUTO).
    pub fn new(inner: W) -> Self {
        Self {
            sink: Some(inner),
            title: None,
            body: Body::new(),
            has_head: false,
            sink_is_busy: false,
        }
    }

    /// Sets the title of the document, which is also shown above the log.
    #[must_use]
    pub fn title(mut self, title: impl Into<String>) -> Self {
        self.title = Some(title.into());
        self
    }

    crate::options::setters!(body.elements.options);

    /// The underlying writer.
    pub fn get_ref(&self) -> &W {
        self.sink.as_ref().expect(SINK_IS_PRESENT)
    }

    /// The underlying writer. What is written to it directly comes before what is buffered.
    pub fn get_mut(&mut self) -> &mut W {
        self.sink.as_mut().expect(SINK_IS_PRESENT)
    }

    /// Writes `args`, then closes the style. This is what `write!` calls.
    pub fn write_fmt(&mut self, args: Arguments<'_>) -> Result<()> {
        stylish_core::io::Write::write_fmt(self, args)
    }

    /// Ends the document and returns the underlying writer, not flushed.
    ///
    /// With a sink that may block, repeat `flush` until it succeeds first: an error here drops
    /// the writer.
    pub fn finish(mut self) -> Result<W> {
        let ended = self.end();
        let sink = self.sink.take().expect(SINK_IS_PRESENT);
        ended.map(|()| sink)
    }

    fn end(&mut self) -> Result<()> {
        self.start();
        self.body.end();
        self.send()
    }

    #[inline]
    fn start(&mut self) {
        if !self.has_head {
            self.write_head();
        }
    }

    #[cold]
    fn write_head(&mut self) {
        self.has_head = true;
        let head = Head { title: self.title.as_deref(), options: &self.body.elements.options };
        self.body.buffer.push(std::format!("{head}").as_bytes());
    }

    #[inline(never)]
    fn write_any(&mut self, buf: &[u8], style: Packed) -> Result<usize> {
        if buf.is_empty() {
            return Ok(0);
        }
        self.make_room()?;
        Ok(self.body.write(buf, style))
    }

    #[inline]
    fn make_room(&mut self) -> Result<()> {
        self.start();
        if self.body.buffer.is_full() { self.send() } else { Ok(()) }
    }

    /// Empties the buffer into the sink. After an error it holds what was not taken.
    fn send(&mut self) -> Result<()> {
        let sink = self.sink.as_mut().expect(SINK_IS_PRESENT);
        while !self.body.buffer.unsent().is_empty() {
            self.sink_is_busy = true;
            let attempt = sink.write(self.body.buffer.unsent());
            self.sink_is_busy = false;
            match attempt {
                Ok(0) => return Err(Error::from(ErrorKind::WriteZero)),
                Ok(taken) => self.body.buffer.consume(taken),
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
        Ok(())
    }
}

impl<W: Write> stylish_core::io::Write for Page<W> {
    /// Inlined into a caller's loop over short writes, this only gets slower.
    #[inline(never)]
    fn write(&mut self, buf: &[u8], style: Style) -> Result<usize> {
        let style = Packed::of(&style);
        if self.has_head && self.body.takes_as_phrase(buf) {
            self.body.write_phrase(buf, style);
            return Ok(buf.len());
        }
        self.write_any(buf, style)
    }

    /// The start of a character or of a CRLF stays held, since its rest may follow.
    fn flush(&mut self) -> Result<()> {
        self.start();
        self.body.end_elements();
        self.send()?;
        self.get_mut().flush()
    }

    fn set_link(&mut self, url: Option<&str>) -> Result<()> {
        self.body.set_link(url);
        Ok(())
    }

    fn close_style(&mut self) -> Result<()> {
        self.body.close();
        self.send()
    }

    fn __write_batch(&mut self, batch: &mut Batch<'_>) -> Result<()> {
        self.make_room()?;
        self.body.write_batch(batch);
        Ok(())
    }
}

impl<W: Write> Drop for Page<W> {
    fn drop(&mut self) {
        if self.sink.is_some() && !self.sink_is_busy {
            // As with `BufWriter`, there is nobody left to tell.
            let _ = self.end();
        }
    }
}
