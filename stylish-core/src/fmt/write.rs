//! The two traits, and the types in their signatures. They are defined in terms of each other, so
//! they share a file; the files around this one give the types their methods.

use core::fmt::Result;

use stylish_style::packed::PackedStyle;
use stylish_style::{Color, Restyle, Style};

use crate::template::Template;
use crate::value::Value;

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
        args.write_to_any(&mut &mut *self)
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

    /// Writes non-empty `text`. The kit's writers take the style in this form.
    #[doc(hidden)]
    #[inline]
    fn write_packed(&mut self, text: &str, style: PackedStyle) -> Result {
        self.write_str(text, style.unpack())
    }
}

/// A value that knows how it should look. `{:s}` selects it.
///
/// `{}` always means [`core::fmt::Display`], so an implementation may write `"{:(bold)}", self`.
///
/// ```
/// use stylish::{Display, Formatter, Result};
///
/// struct Location { file: &'static str, line: u32 }
///
/// impl Display for Location {
///     fn fmt(&self, f: &mut Formatter<'_>) -> Result {
///         stylish::write!(f, "{:(fg=cyan)}:{}", self.file, self.line)
///     }
/// }
///
/// let at = Location { file: "main.rs", line: 7 };
/// assert_eq!(stylish::ansi::format!("{at:s}"), "\x1b[36mmain.rs\x1b[0m:7");
/// assert_eq!(stylish::plain::format!("{at:>10s}"), " main.rs:7");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not implement `stylish::Display`",
    label = "`{{:s}}` needs `stylish::Display`",
    note = "use `{{}}` for a type that implements `std::fmt::Display`"
)]
pub trait Display {
    /// Writes the value to `f`.
    ///
    /// Width and precision are applied by the caller. To align right or centre it calls this
    /// twice, first to measure.
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

/// Where a [`Display`] implementation writes: a destination, and the style of the surrounding text.
///
/// ```
/// use stylish::{Color, Display, Foreground, Formatter, Result};
///
/// struct Passed(u32);
///
/// impl Display for Passed {
///     fn fmt(&self, f: &mut Formatter<'_>) -> Result {
///         f.with(Foreground(Color::Green)).write_str("ok")?;
///         stylish::write!(f, " ({:(bold)})", self.0)
///     }
/// }
///
/// assert_eq!(stylish::ansi::format!("{:s}", Passed(3)), "\x1b[32mok\x1b[0m (\x1b[1m3\x1b[0m)");
/// ```
pub struct Formatter<'a> {
    pub(crate) out: &'a mut dyn Write,
    pub(crate) style: PackedStyle,
    pub(crate) alternate: bool,
}

/// A format string with its arguments, ready to be written to any back end.
///
/// `format_args!` makes one. It borrows its arguments and allocates nothing.
///
/// ```
/// let warning = stylish::format_args!("{(fg=yellow)}warning{/}: low disk");
/// assert_eq!(stylish::plain::format(warning), "warning: low disk");
/// assert_eq!(stylish::ansi::format(warning), "\x1b[33mwarning\x1b[0m: low disk");
/// ```
#[derive(Clone, Copy)]
pub struct Arguments<'a> {
    // Public because only a struct literal keeps its temporaries alive in a `let`.
    #[doc(hidden)]
    pub __template: &'static Template,
    #[doc(hidden)]
    pub __arguments: &'a [Argument<'a>],
}

/// An argument of a macro, with its type erased.
#[derive(Clone, Copy)]
#[allow(missing_debug_implementations, reason = "only the macros name it")]
pub enum Argument<'a> {
    /// For a placeholder of one of std's types.
    Std(Value<'a>),
    /// For `{:s}`.
    Stylish(&'a dyn Display),
    /// A width or a precision.
    Count(usize),
    /// For `fg=`, `bg=` or `ul=`.
    Color(Color),
    /// For `style=`.
    Restyle(&'a dyn Restyle),
    /// For `link=`.
    Url(&'a str),
}
