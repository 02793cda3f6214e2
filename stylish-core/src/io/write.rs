use std::boxed::Box;
use std::io::Result;

use super::annotation::Annotation;
use super::batch::Batch;
use crate::Style;
use crate::encode::send_all;
use crate::fmt::Arguments;

/// A sink for styled bytes: [`std::io::Write`] with a [`Style`] on every write.
///
/// Only [`write`](Self::write) and [`flush`](Self::flush) are required. A writer that wraps
/// another should also pass on [`set_link`](Self::set_link),
/// [`close_style`](Self::close_style) and [`annotate`](Self::annotate).
///
/// ```
/// use stylish::io::{self, Write};
///
/// let colored = false;
/// let mut bytes = Vec::new();
/// let mut out: Box<dyn Write> =
///     if colored { Box::new(io::ansi(&mut bytes)) } else { Box::new(io::plain(&mut bytes)) };
/// stylish::write!(out, "{:(fg=red)}", "error")?;
/// drop(out);
/// assert_eq!(bytes, b"error");
/// # Ok::<(), io::Error>(())
/// ```
pub trait Write {
    /// Writes some of `buf` in `style` and returns how many of its bytes were taken.
    ///
    /// This makes at most one attempt to write data to the underlying sink, besides what the
    /// change of style needs. After an error none of `buf` was written, and the call can be
    /// repeated: it resumes where it stopped, even inside an escape sequence. An empty `buf`
    /// writes nothing, not even the style.
    fn write(&mut self, buf: &[u8], style: Style) -> Result<usize>;

    /// Closes the open style and link, and flushes the underlying sink.
    fn flush(&mut self) -> Result<()>;

    /// Writes all of `buf` in `style`, retrying when interrupted.
    ///
    /// # Errors
    ///
    /// The first other error of [`write`](Self::write), or
    /// [`WriteZero`](std::io::ErrorKind::WriteZero) if it takes no bytes.
    #[inline]
    fn write_all(&mut self, mut buf: &[u8], style: Style) -> Result<()> {
        send_all(&mut buf, |rest| self.write(rest, style))
    }

    /// Writes `args`, then closes the style. This is what `write!` calls.
    ///
    /// # Errors
    ///
    /// The sink's own error, or one of kind [`Other`](std::io::ErrorKind::Other) if a value fails
    /// to format.
    fn write_fmt(&mut self, args: Arguments<'_>) -> Result<()> {
        super::text::write_fmt(&mut &mut *self, args)
    }

    /// Makes the text that follows a link to `url`, or ordinary text for `None`.
    ///
    /// Links do not nest: a new one ends the old one. After an error the call can be repeated.
    /// The default ignores links.
    #[inline]
    fn set_link(&mut self, url: Option<&str>) -> Result<()> {
        let _ = url;
        Ok(())
    }

    /// Ends whatever style and link earlier writes left open, without flushing.
    ///
    /// Every `write!` ends with this call. The default does nothing.
    #[inline]
    fn close_style(&mut self) -> Result<()> {
        Ok(())
    }

    /// Takes a fact about the line being written, such as its time or that it starts a section.
    ///
    /// After an error the call can be repeated. The default ignores it.
    fn annotate(&mut self, annotation: Annotation) -> Result<()> {
        let _ = annotation;
        Ok(())
    }

    /// Whether styles and links make no difference to this writer, so that a caller may skip
    /// working them out. The default is `false`.
    #[inline]
    fn ignores_style(&self) -> bool {
        false
    }

    /// Writes some of a batch, at least one byte. The back ends have quicker ways than run by run.
    #[doc(hidden)]
    #[inline]
    fn __write_batch(&mut self, batch: &mut Batch<'_>) -> Result<()> {
        batch.write_each(|text, style| self.write(text, style.unpack()))
    }

    /// Borrows the writer, to lend it to an adapter.
    fn by_ref(&mut self) -> &mut Self
    where
        Self: Sized,
    {
        self
    }
}

macro_rules! forward {
    ($($pointer:ty),*) => {$(
        impl<W: Write + ?Sized> Write for $pointer {
            #[inline]
            fn write(&mut self, buf: &[u8], style: Style) -> Result<usize> {
                W::write(self, buf, style)
            }

            #[inline]
            fn flush(&mut self) -> Result<()> {
                W::flush(self)
            }

            #[inline]
            fn write_all(&mut self, buf: &[u8], style: Style) -> Result<()> {
                W::write_all(self, buf, style)
            }

            #[inline]
            fn write_fmt(&mut self, args: Arguments<'_>) -> Result<()> {
                W::write_fmt(self, args)
            }

            #[inline]
            fn set_link(&mut self, url: Option<&str>) -> Result<()> {
                W::set_link(self, url)
            }

            #[inline]
            fn close_style(&mut self) -> Result<()> {
                W::close_style(self)
            }

            #[inline]
            fn annotate(&mut self, annotation: Annotation) -> Result<()> {
                W::annotate(self, annotation)
            }

            #[inline]
            fn ignores_style(&self) -> bool {
                W::ignores_style(self)
            }

            #[inline]
            fn __write_batch(&mut self, batch: &mut Batch<'_>) -> Result<()> {
                W::__write_batch(self, batch)
            }
        }
    )*};
}

forward!(&mut W, Box<W>);
