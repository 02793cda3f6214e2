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
}

impl<W: Write> Write for Guard<W> {
    fn write_str(&mut self, text: &str, style: Style) -> Result {
        let mut out = Sanitize::new(&mut self.inner);
        let mut written = 0;
        // Some viewers also start a line at Unicode's two separators.
        for (at, separator) in text.match_indices(['\n', '\u{2028}', '\u{2029}']) {
            out.write_str(&text[written..at], style)?;
            written = at + separator.len();
            match (separator, self.line_feed) {
                ("\n", LineFeed::Indented) => out.write_str(CONTINUATION, Style::new())?,
                _ => separator.escape_default().try_for_each(|c| out.write_char(c, style))?,
            }
        }
        out.write_str(&text[written..], style)
    }

    fn set_link(&mut self, url: Option<&str>) -> Result {
        self.inner.set_link(url)
    }
}

/// A message or a value.
#[derive(Clone, Debug, Default)]
pub(crate) struct Text {
    safe: stylish::String,
    /// The text as it was given, if it has escape sequences in it.
    escaped: Option<(stylish::String, LineFeed)>,
}

impl Text {
    pub(crate) fn get(&self) -> &stylish::String {
        &self.safe
    }

    pub(crate) fn clear(&mut self) {
        self.safe.clear();
        self.escaped = None;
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
            let given = std::mem::take(&mut self.safe);
            // Writing to a string cannot fail.
            let _ = stylish::write!(Guard { inner: &mut self.safe, line_feed }, "{given:s}");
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
        let _ = write_colored(&given, &mut Guard { inner: &mut self.safe, line_feed });
    }
}

/// Replaces `out` with a target or a key, which can be data too.
pub(crate) fn capture_name(out: &mut String, name: &str) {
    out.clear();
    if is_printable(name) {
        out.push_str(name);
    } else {
        let mut guard = Guard { inner: stylish::plain(out), line_feed: LineFeed::Escaped };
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
