//! Takes in data as styled text that can neither command a terminal nor start a line.

use std::borrow::Cow;
use std::fmt;

use stylish::{Result, Sanitize, Style, Write};

use crate::colors::write_colored;

/// What a line feed in data becomes.
#[derive(Clone, Copy, Debug)]
pub(crate) enum LineFeed {
    Escaped,
    Indented,
}

/// Starts every line of a record but its first.
pub(crate) const CONTINUATION: &str = "\n    ";

/// Stands where a value's own formatting gave up.
pub(crate) const FAILED: &str = "<formatting failed>";

/// Whether `text` is printable ASCII, which needs no second look.
fn is_printable(text: &str) -> bool {
    // Without an early exit this vectorises.
    text.bytes().fold(true, |all, byte| all & matches!(byte, b' '..=b'~'))
}

struct Guard<W> {
    inner: W,
    line_feed: LineFeed,
    /// Line feeds that wait for more text. Those that end a message are left out.
    owed_lines: usize,
}

impl<W: Write> Guard<W> {
    fn new(inner: W, line_feed: LineFeed) -> Self {
        Self { inner, line_feed, owed_lines: 0 }
    }

    fn write_text(&mut self, text: &str, style: Style) -> Result {
        while self.owed_lines > 0 && !text.is_empty() {
            self.owed_lines -= 1;
            self.inner.write_str(CONTINUATION, Style::new())?;
        }
        Sanitize::new(&mut self.inner).write_str(text, style)
    }
}

impl<W: Write> Write for Guard<W> {
    fn write_str(&mut self, text: &str, style: Style) -> Result {
        let mut written = 0;
        // Some viewers also start a line at Unicode's two separators.
        for (at, separator) in text.match_indices(['\n', '\u{2028}', '\u{2029}']) {
            self.write_text(&text[written..at], style)?;
            written = at + separator.len();
            match (separator, self.line_feed) {
                ("\n", LineFeed::Indented) => self.owed_lines += 1,
                _ => self.write_text(&separator.escape_default().to_string(), style)?,
            }
        }
        self.write_text(&text[written..], style)
    }

    fn set_link(&mut self, url: Option<&str>) -> Result {
        self.inner.set_link(url)
    }
}

/// A message or a value.
#[derive(Clone, Debug, Default)]
pub(crate) struct Text {
    safe: stylish::String,
    /// Whether it ended in a line feed, which `safe` leaves out.
    pub(crate) ends_line: bool,
    /// The text as it was given, if it has escape sequences in it.
    escaped: Option<(stylish::String, LineFeed)>,
}

impl Text {
    pub(crate) fn get(&self) -> &stylish::String {
        &self.safe
    }

    pub(crate) fn clear(&mut self) {
        self.safe.clear();
        (self.ends_line, self.escaped) = (false, None);
    }

    /// Fills empty text with `args` and the styles of the values in it.
    pub(crate) fn capture(&mut self, args: fmt::Arguments<'_>, line_feed: LineFeed) {
        match args.as_str() {
            Some(text) => append(&mut self.safe, text),
            None if stylish::write!(self.safe, "{args}").is_ok() => {}
            None => append(&mut self.safe, FAILED),
        }
        // One look at the whole is quicker than one at each piece.
        if !is_printable(self.safe.text()) {
            let mut given = std::mem::take(&mut self.safe);
            if matches!(line_feed, LineFeed::Indented) && given.text().contains("\r\n") {
                given = without_returns(&given);
            }
            // Writing to a string cannot fail.
            let _ = stylish::write!(Guard::new(&mut self.safe, line_feed), "{given:s}");
            self.ends_line = given.text().ends_with('\n');
            self.escaped = given.text().contains('\x1b').then_some((given, line_feed));
        }
    }

    /// Fills empty text with `text` as Rust would spell it.
    pub(crate) fn capture_quoted(&mut self, text: &str) {
        if is_printable(text) && !text.bytes().any(|byte| matches!(byte, b'"' | b'\\')) {
            ["\"", text, "\""].into_iter().for_each(|piece| append(&mut self.safe, piece));
        } else {
            self.capture(format_args!("{text:?}"), LineFeed::Escaped);
        }
    }

    pub(crate) fn capture_integer(&mut self, value: impl itoa::Integer) {
        append(&mut self.safe, itoa::Buffer::new().format(value));
    }

    pub(crate) fn has_escapes(&self) -> bool {
        self.escaped.is_some()
    }

    /// Turns the escape sequences into the styles that they stand for.
    pub(crate) fn apply_colors(&mut self) {
        let Some((given, line_feed)) = self.escaped.take() else { return };
        self.safe.clear();
        // Writing to a string cannot fail.
        let _ = write_colored(&given, &mut Guard::new(&mut self.safe, line_feed));
    }
}

/// `text` with LF in place of each CRLF.
fn without_returns(text: &stylish::String) -> stylish::String {
    let ends = text.text().match_indices("\r\n").map(|(at, _)| at).chain([text.len()]);
    ends.scan(0, |start, end| Some(text.slice(std::mem::replace(start, end + 1)..end))).collect()
}

/// Replaces `out` with a target or a key, which can be data too.
pub(crate) fn capture_name(out: &mut String, name: &str) {
    out.clear();
    if is_printable(name) {
        out.push_str(name);
    } else {
        let mut guard = Guard::new(stylish::plain(out), LineFeed::Escaped);
        // Writing to a string cannot fail.
        let _ = guard.write_str(name, Style::new());
    }
}

/// A safe copy of a name that is not the program's own literal.
pub(crate) fn safe_name(name: &str) -> Cow<'static, str> {
    let mut safe = String::new();
    capture_name(&mut safe, name);
    safe.into()
}

/// Appends trusted text with no style.
pub(crate) fn append(out: &mut stylish::String, text: &str) {
    // Writing to a string cannot fail.
    let _ = out.write_str(text, Style::new());
}
