use super::sink::Foreign;
use super::{Arguments, Result};
use crate::Style;

/// A sink for styled text: [`core::fmt::Write`] with a [`Style`] on every write.
///
/// Only [`write_str`](Self::write_str) is required. A writer that wraps another should also pass
/// on [`set_link`](Self::set_link) and [`close_style`](Self::close_style).
///
/// ```
/// use stylish::{Result, Style, Write};
///
/// struct Markdown(String);
///
/// impl Write for Markdown {
///     fn write_str(&mut self, text: &str, style: Style) -> Result {
///         let mark = if style.intensity.is_bold() { "**" } else { "" };
///         self.0.extend([mark, text, mark]);
///         Ok(())
///     }
/// }
///
/// let mut out = Markdown(String::new());
/// stylish::write!(out, "{:(bold)} tests passed", 12)?;
/// assert_eq!(out.0, "**12** tests passed");
/// # Ok::<(), stylish::Error>(())
/// ```
pub trait Write {
    /// Writes `s` in `style`. An empty `s` writes nothing, not even the style.
    fn write_str(&mut self, s: &str, style: Style) -> Result;

    /// The same as [`write_str`](Self::write_str).
    #[inline]
    fn write(&mut self, s: &str, style: Style) -> Result {
        self.write_str(s, style)
    }

    /// Writes `c` in `style`.
    #[inline]
    fn write_char(&mut self, c: char, style: Style) -> Result {
        self.write_str(c.encode_utf8(&mut [0; 4]), style)
    }

    /// Writes `args`, then closes the style. This is what `write!` calls.
    fn write_fmt(&mut self, args: Arguments<'_>) -> Result {
        Foreign(&mut &mut *self).write_and_close(args)
    }

    /// Makes the text that follows a link to `url`, or ordinary text for `None`.
    ///
    /// Links do not nest: a new one ends the old one. The default ignores links.
    #[inline]
    fn set_link(&mut self, url: Option<&str>) -> Result {
        let _ = url;
        Ok(())
    }

    /// Ends whatever style and link earlier writes left open.
    ///
    /// Every `write!` ends with this call. The default does nothing.
    #[inline]
    fn close_style(&mut self) -> Result {
        Ok(())
    }
}

macro_rules! forward {
    ($pointer:ty) => {
        impl<W: Write + ?Sized> Write for $pointer {
            #[inline]
            fn write_str(&mut self, s: &str, style: Style) -> Result {
                W::write_str(self, s, style)
            }

            #[inline]
            fn write_char(&mut self, c: char, style: Style) -> Result {
                W::write_char(self, c, style)
            }

            #[inline]
            fn write_fmt(&mut self, args: Arguments<'_>) -> Result {
                W::write_fmt(self, args)
            }

            #[inline]
            fn set_link(&mut self, url: Option<&str>) -> Result {
                W::set_link(self, url)
            }

            #[inline]
            fn close_style(&mut self) -> Result {
                W::close_style(self)
            }
        }
    };
}

forward!(&mut W);
#[cfg(feature = "alloc")]
forward!(alloc::boxed::Box<W>);
