use alloc::boxed::Box;
use alloc::string::String as StdString;
use alloc::vec::Vec;

use crate::__private::{FORMAT_FAILED, with_arguments};
use crate::fmt::{Arguments, Display, Formatter, Result, Write};
use crate::{Style, StyleDiff};

/// Text that keeps its styles and links, to be written to any back end later.
///
/// When it is written with `{:s}`, its styles layer over the surrounding one.
///
/// ```
/// let status = stylish::format!("{:(fg=green)} in 2 s", "built");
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
    len: usize,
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

    /// Whether there is no text.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.text.is_empty()
    }

    /// Removes all text, keeping the memory for reuse.
    #[inline]
    pub fn clear(&mut self) {
        self.text.clear();
        self.runs.clear();
        self.link = None;
    }

    /// The stretches of text, in order. Neighbours differ in style or link.
    #[inline]
    pub fn spans(&self) -> impl Iterator<Item = Span<'_>> + Clone {
        self.runs.iter().scan(self.text(), |rest, run| {
            let text;
            (text, *rest) = rest.split_at(run.len);
            Some(Span { text, style: run.style, link: run.link.as_deref() })
        })
    }

    /// Appends `args`. This is what `write!` calls.
    #[inline]
    pub fn write_fmt(&mut self, args: Arguments<'_>) -> Result {
        Write::write_fmt(self, args)
    }
}

impl Write for String {
    #[inline]
    fn write_str(&mut self, s: &str, style: Style) -> Result {
        match self.runs.last_mut() {
            _ if s.is_empty() => {}
            Some(last) if last.style == style && last.link == self.link => last.len += s.len(),
            _ => self.runs.push(Run { len: s.len(), style, link: self.link.clone() }),
        }
        self.text.push_str(s);
        Ok(())
    }

    #[inline]
    fn set_link(&mut self, url: Option<&str>) -> Result {
        self.link = url.map(Box::from);
        Ok(())
    }

    #[inline]
    fn close_style(&mut self) -> Result {
        self.set_link(None)
    }
}

impl Display for String {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        write_layered(self, f.style(), f)
    }
}

/// Writes `text` with its links, and its styles layered over `base`.
#[inline]
pub fn write_layered(text: &String, base: Style, out: &mut impl Write) -> Result {
    let (mut link, is_layered) = (None, !base.is_plain());
    for span in text.spans() {
        if span.link != link {
            link = span.link;
            out.set_link(link)?;
        }
        let style = if is_layered { base.with(StyleDiff::from(span.style)) } else { span.style };
        out.write_str(span.text, style)?;
    }
    link.map_or(Ok(()), |_| out.set_link(None))
}

impl PartialEq for String {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.text == other.text && self.runs == other.runs
    }
}

impl Eq for String {}

impl core::hash::Hash for String {
    fn hash<H: core::hash::Hasher>(&self, state: &mut H) {
        (&self.text, &self.runs).hash(state);
    }
}

/// Unstyled text.
impl From<&str> for String {
    #[inline]
    fn from(text: &str) -> Self {
        crate::from_fn(|f| f.write_str(text)).to_stylish_string()
    }
}

/// Formats `args` to a [`String`] that keeps their styles. `format!` calls this.
///
/// # Panics
///
/// If a value's formatting returns an error, as `std::format!` does.
#[inline]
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
        with_arguments(&self, format)
    }
}
