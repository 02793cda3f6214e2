use alloc::boxed::Box;
use alloc::string::String as StdString;
use alloc::vec::Vec;
use core::ops::{Add, AddAssign, Range};

use crate::display::arguments::FORMAT_FAILED;
use crate::fmt::{Arguments, Display, Formatter, Result, Write};
use crate::{Style, StyleDiff};

/// Text that keeps its styles and links, to be written to any back end later.
///
/// When it is written, its styles layer over the surrounding one. `+=`, `+`, `extend` and `collect`
/// take other styled strings and their [`Span`]s, and std's strings and characters as unstyled text.
///
/// ```
/// let mut status = stylish::format!("{:(fg=green)}", "built");
/// status += " in 2 s";
/// assert_eq!(status.text(), "built in 2 s");
/// assert_eq!(stylish::ansi::format!("{status:s}"), "\x1b[32mbuilt\x1b[0m in 2 s");
/// ```
#[derive(Clone, Debug, Default)]
pub struct String {
    text: StdString,
    runs: Vec<Run>,
    /// The link that text is being added to.
    link: Option<Box<str>>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct Run {
    /// Where in the text the run ends.
    end: usize,
    style: Style,
    link: Option<Box<str>>,
}

/// A stretch of a [`String`] that has one style and one link.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Span<'a> {
    /// The text, never empty.
    pub text: &'a str,
    /// Its style.
    pub style: Style,
    /// The URL it links to.
    pub link: Option<&'a str>,
}

impl String {
    /// An empty string.
    pub const fn new() -> Self {
        Self { text: StdString::new(), runs: Vec::new(), link: None }
    }

    /// The text without its styles.
    #[inline]
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The length of the text in bytes, as for a `str`. `layout::width` counts columns.
    pub fn len(&self) -> usize {
        self.text.len()
    }

    /// Whether there is no text.
    pub fn is_empty(&self) -> bool {
        self.text.is_empty()
    }

    /// Removes all text, keeping the memory for reuse.
    pub fn clear(&mut self) {
        self.text.clear();
        self.runs.clear();
        self.link = None;
    }

    /// The stretches of text, in order. Neighbours differ in style or link.
    pub fn spans(&self) -> impl Iterator<Item = Span<'_>> + Clone {
        self.runs.iter().scan(0, |start, run| {
            let text = &self.text[core::mem::replace(start, run.end)..run.end];
            Some(Span { text, style: run.style, link: run.link.as_deref() })
        })
    }

    /// The lines that `str::lines` finds in the text, each with its styles and links.
    ///
    /// ```
    /// let text = stylish::format!("{:(bold)}", "a\r\nb\n");
    /// let lines: Vec<_> = text.lines().map(|line| stylish::ansi::format!("> {line:s}")).collect();
    /// assert_eq!(lines, ["> \x1b[1ma\x1b[0m", "> \x1b[1mb\x1b[0m"]);
    /// ```
    pub fn lines(&self) -> impl DoubleEndedIterator<Item = Self> + Clone {
        self.text.lines().map(|line| {
            let start = line.as_ptr().addr() - self.text.as_ptr().addr();
            self.slice(start..start + line.len())
        })
    }

    /// A copy of a range of the [text](Self::text)'s bytes, with its styles and links.
    ///
    /// # Panics
    ///
    /// As slicing a `str` does: if the range is out of bounds or cuts a character.
    #[must_use]
    pub fn slice(&self, range: Range<usize>) -> Self {
        let Range { start, end } = range;
        let mut slice = Self { text: self.text[start..end].into(), ..Self::new() };
        if start < end {
            let first = self.runs.partition_point(|run| run.end <= start);
            let last = self.runs.partition_point(|run| run.end < end);
            let clip = |run: &Run| Run { end: run.end.min(end) - start, ..run.clone() };
            slice.runs = self.runs[first..=last].iter().map(clip).collect();
        }
        slice
    }

    /// Appends unstyled text.
    pub fn push_str(&mut self, text: &str) {
        self.push_span(Span { text, style: Style::new(), link: None });
    }

    /// Appends an unstyled character.
    pub fn push(&mut self, character: char) {
        self.push_str(character.encode_utf8(&mut [0; 4]));
    }

    /// Appends `args`. This is what `write!` calls.
    pub fn write_fmt(&mut self, args: Arguments<'_>) -> Result {
        Write::write_fmt(self, args)
    }

    fn push_span(&mut self, span: Span<'_>) {
        append(&mut self.text, &mut self.runs, span);
    }
}

/// Takes the parts of a [`String`] one by one, so that `span` can borrow its open link.
#[inline]
fn append(text: &mut StdString, runs: &mut Vec<Run>, span: Span<'_>) {
    text.push_str(span.text);
    let end = text.len();
    match runs.last_mut() {
        _ if span.text.is_empty() => {}
        Some(last) if last.style == span.style && last.link.as_deref() == span.link => {
            last.end = end;
        }
        _ => runs.push(Run { end, style: span.style, link: span.link.map(Box::from) }),
    }
}

impl Write for String {
    fn write_str(&mut self, s: &str, style: Style) -> Result {
        append(&mut self.text, &mut self.runs, Span { text: s, style, link: self.link.as_deref() });
        Ok(())
    }

    fn set_link(&mut self, url: Option<&str>) -> Result {
        self.link = url.filter(|url| !url.is_empty()).map(Box::from);
        Ok(())
    }

    fn close_style(&mut self) -> Result {
        self.set_link(None)
    }
}

impl Display for String {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let (mut link, base) = (None, f.style());
        for span in self.spans() {
            if span.link != link {
                link = span.link;
                f.set_link(link)?;
            }
            let style =
                if base.is_plain() { span.style } else { base.with(StyleDiff::from(span.style)) };
            Write::write_str(f, span.text, style)?;
        }
        link.map_or(Ok(()), |_| f.set_link(None))
    }
}

impl PartialEq for String {
    fn eq(&self, other: &Self) -> bool {
        self.text == other.text && self.runs == other.runs
    }
}

impl Eq for String {}

/// True if the string is that text, with no style and no link.
impl PartialEq<str> for String {
    fn eq(&self, text: &str) -> bool {
        self.text == text && self.spans().all(|span| span.style.is_plain() && span.link.is_none())
    }
}

impl PartialEq<&str> for String {
    fn eq(&self, text: &&str) -> bool {
        self == *text
    }
}

impl PartialEq<String> for &str {
    fn eq(&self, string: &String) -> bool {
        string == self
    }
}

impl core::hash::Hash for String {
    fn hash<H: core::hash::Hasher>(&self, state: &mut H) {
        (&self.text, &self.runs).hash(state);
    }
}

/// Unstyled text.
impl From<&str> for String {
    fn from(text: &str) -> Self {
        Self::new() + text
    }
}

/// Unstyled text.
impl From<StdString> for String {
    fn from(text: StdString) -> Self {
        let run = Run { end: text.len(), style: Style::new(), link: None };
        Self { runs: (run.end > 0).then_some(run).into_iter().collect(), text, link: None }
    }
}

/// Implements `+=`, `+`, `extend` and `collect` for each kind of piece.
macro_rules! appendable {
    ($($kind:ty => |$string:ident, $piece:ident| $append:expr;)*) => {$(
        impl<'a> AddAssign<$kind> for String {
            fn add_assign(&mut self, $piece: $kind) {
                let $string = self;
                $append;
            }
        }

        impl<'a> Add<$kind> for String {
            type Output = Self;

            fn add(mut self, piece: $kind) -> Self {
                self += piece;
                self
            }
        }

        impl<'a> Extend<$kind> for String {
            fn extend<I: IntoIterator<Item = $kind>>(&mut self, pieces: I) {
                pieces.into_iter().for_each(|piece| *self += piece);
            }
        }

        impl<'a> FromIterator<$kind> for String {
            fn from_iter<I: IntoIterator<Item = $kind>>(pieces: I) -> Self {
                pieces.into_iter().fold(Self::new(), Add::add)
            }
        }
    )*};
}

appendable! {
    char => |string, character| string.push(character);
    &'a str => |string, text| string.push_str(text);
    StdString => |string, text| string.push_str(&text);
    &'a StdString => |string, text| string.push_str(text);
    Span<'a> => |string, span| string.push_span(span);
    String => |string, other| string.extend(other.spans());
    &'a String => |string, other| string.extend(other.spans());
}

/// Formats `args` to a [`String`] that keeps their styles. `format!` calls this.
///
/// # Panics
///
/// If a value's formatting returns an error, as `std::format!` does.
pub fn format(args: Arguments<'_>) -> String {
    let mut string = String::new();
    string.write_fmt(args).expect(FORMAT_FAILED);
    string
}

/// Turns any [`Display`] value into a [`String`] that keeps its styles.
pub trait ToStylishString {
    /// Formats the value.
    fn to_stylish_string(&self) -> String;
}

impl<T: Display + ?Sized> ToStylishString for T {
    fn to_stylish_string(&self) -> String {
        Arguments::of_value(&self, format)
    }
}
