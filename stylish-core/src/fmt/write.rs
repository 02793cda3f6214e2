use core::fmt::Result;

use stylish_style::Style;
use stylish_style::packed::PackedStyle;

use crate::bridge;
use crate::detect::Escapes;
use crate::display::{Arguments, Destination, Formatter, Target};

/// A sink for styled text: [`core::fmt::Write`] with a [`Style`] on every write.
///
/// Only [`write_str`](Self::write_str) is required. It is called for each piece of a value, so a
/// writer that produces markup is better made with the [back-end kit](crate::backend), which
/// tells it of changes alone. A writer that wraps another should also pass on
/// [`set_link`](Self::set_link) and [`close_style`](Self::close_style).
///
/// ```
/// use stylish::{Result, Style, Write};
///
/// /// Shows bold text in capitals.
/// struct Shout(String);
///
/// impl Write for Shout {
///     fn write_str(&mut self, text: &str, style: Style) -> Result {
///         self.0 += &if style.intensity.is_bold() { text.to_uppercase() } else { text.into() };
///         Ok(())
///     }
/// }
///
/// let mut out = Shout(String::new());
/// stylish::write!(out, "{(bold)}error{/}: no input")?;
/// assert_eq!(out.0, "ERROR: no input");
/// # Ok::<(), stylish::Error>(())
/// ```
pub trait Write {
    /// Writes `s` in `style`. An empty `s` writes nothing, not even the style.
    fn write_str(&mut self, s: &str, style: Style) -> Result;

    /// The same as [`write_str`](Self::write_str).
    fn write(&mut self, s: &str, style: Style) -> Result {
        self.write_str(s, style)
    }

    /// Writes `c` in `style`.
    fn write_char(&mut self, c: char, style: Style) -> Result {
        self.write_str(c.encode_utf8(&mut [0; 4]), style)
    }

    /// Writes `args`, then closes the style. This is what `write!` calls.
    fn write_fmt(&mut self, args: Arguments<'_>) -> Result {
        args.write_to_any(&mut AsTarget(self))
    }

    /// Makes the text that follows a link to `url`, or ordinary text for `None`.
    ///
    /// Links do not nest: a new one ends the old one. The default ignores links.
    fn set_link(&mut self, url: Option<&str>) -> Result {
        let _ = url;
        Ok(())
    }

    /// Ends whatever style and link earlier writes left open.
    ///
    /// Every `write!` ends with this call. The default does nothing.
    fn close_style(&mut self) -> Result {
        Ok(())
    }

    /// Whether ANSI escapes in the text reach a terminal as they are. Only then does a styled value
    /// that is turned into a std `String` on its way here write any. The default is `false`.
    fn passes_escapes(&self) -> bool {
        false
    }

    /// The colours and links that such escapes may have. The default is those of the default
    /// stream, if [`passes_escapes`](Self::passes_escapes).
    fn accepted_escapes(&self) -> Option<Escapes> {
        self.passes_escapes().then(Escapes::assumed)
    }
}

macro_rules! forward {
    ($pointer:ty) => {
        impl<W: Write + ?Sized> Write for $pointer {
            fn write_str(&mut self, s: &str, style: Style) -> Result {
                W::write_str(self, s, style)
            }

            fn write_char(&mut self, c: char, style: Style) -> Result {
                W::write_char(self, c, style)
            }

            fn write_fmt(&mut self, args: Arguments<'_>) -> Result {
                W::write_fmt(self, args)
            }

            fn set_link(&mut self, url: Option<&str>) -> Result {
                W::set_link(self, url)
            }

            fn close_style(&mut self) -> Result {
                W::close_style(self)
            }

            fn passes_escapes(&self) -> bool {
                W::passes_escapes(self)
            }

            fn accepted_escapes(&self) -> Option<Escapes> {
                W::accepted_escapes(self)
            }
        }
    };
}

forward!(&mut W);
#[cfg(feature = "alloc")]
forward!(alloc::boxed::Box<W>);

/// Here the style given with the text replaces the current one.
impl Write for Formatter<'_> {
    #[inline]
    fn write_str(&mut self, s: &str, style: Style) -> Result {
        if s.is_empty() { Ok(()) } else { self.out.write(s, PackedStyle::of(&style)) }
    }

    fn write_fmt(&mut self, args: Arguments<'_>) -> Result {
        Formatter::write_fmt(self, args)
    }

    fn set_link(&mut self, url: Option<&str>) -> Result {
        self.out.set_link(url)
    }

    fn passes_escapes(&self) -> bool {
        self.accepted_escapes().is_some()
    }

    fn accepted_escapes(&self) -> Option<Escapes> {
        self.out.destination().escapes
    }
}

/// Styled values that are written through this keep their styles.
impl core::fmt::Write for Formatter<'_> {
    fn write_str(&mut self, s: &str) -> Result {
        bridge::receive(self, s)
    }

    fn write_fmt(&mut self, args: core::fmt::Arguments<'_>) -> Result {
        bridge::format_std(self.out, self.style, &|out| core::fmt::write(out, args))
    }
}

/// Lets any writer stand where a [`Target`] is wanted.
pub(crate) struct AsTarget<'a, W: ?Sized>(pub(crate) &'a mut W);

impl<W: Write + ?Sized> Target for AsTarget<'_, W> {
    fn write(&mut self, text: &str, style: PackedStyle) -> Result {
        self.0.write_str(text, style.unpack())
    }

    fn set_link(&mut self, url: Option<&str>) -> Result {
        self.0.set_link(url)
    }

    fn close_style(&mut self) -> Result {
        self.0.close_style()
    }

    fn destination(&self) -> Destination {
        Destination::writer(self.0.accepted_escapes())
    }
}
