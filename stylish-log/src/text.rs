//! Takes in data as styled text that can neither command a terminal nor start a line.

use std::fmt;

use stylish::{Result, Sanitize, Style, Write};

/// What a line feed in data becomes.
#[derive(Clone, Copy)]
pub(crate) enum LineFeed {
    Escaped,
    Indented,
}

/// Starts every line of a record but its first.
pub(crate) const CONTINUATION: &str = "\n    ";

/// Stands where a value's own formatting gave up.
pub(crate) const FAILED: &str = "<formatting failed>";

/// Whether `text` is printable ASCII, which needs no second look.
#[inline]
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

/// Fills empty `out` with `args` and the styles of the values in it.
#[inline]
pub(crate) fn capture(out: &mut stylish::String, args: fmt::Arguments<'_>, line_feed: LineFeed) {
    match args.as_str() {
        Some(text) => append(out, text),
        None if stylish::write!(out, "{args}").is_ok() => {}
        None => append(out, FAILED),
    }
    // One look at the whole is quicker than one at each piece.
    if !is_printable(out.text()) {
        let unguarded = std::mem::take(out);
        // Writing to a string cannot fail.
        let _ = stylish::write!(Guard { inner: out, line_feed }, "{unguarded:s}");
    }
}

/// Fills empty `out` with `text` as Rust would spell it.
pub(crate) fn capture_quoted(out: &mut stylish::String, text: &str) {
    if is_printable(text) && !text.bytes().any(|byte| matches!(byte, b'"' | b'\\')) {
        ["\"", text, "\""].into_iter().for_each(|piece| append(out, piece));
    } else {
        capture(out, format_args!("{text:?}"), LineFeed::Escaped);
    }
}

/// Replaces `out` with a target or a key, which can be data too.
#[inline]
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

/// Appends trusted text with no style.
#[inline]
pub(crate) fn append(out: &mut stylish::String, text: &str) {
    // Writing to a string cannot fail.
    let _ = out.write_str(text, Style::new());
}
