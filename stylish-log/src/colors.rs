//! Reads the colours in text that already holds escape sequences.
//!
//! `stylish::ansi::parse` drops every other sequence with all that is inside it. In a record, one
//! value could open such a sequence and a later one close it, to remove the words between them. So
//! here only sequences that cannot hold words are understood, and the others stay to be shown.

use stylish::{Effects, Result, Style, Write};
use stylish_style::sgr;

/// Writes `text` with its SGR sequences as styles, under any that it has of its own.
pub(crate) fn write_colored(text: &stylish::String, out: &mut impl Write) -> Result {
    let mut colors = Style::new();
    for span in text.spans() {
        out.set_link(span.link)?;
        let mut rest = span.text;
        loop {
            let style = colors.without(Effects::HIDDEN).with(span.style.diff_from(Style::new()));
            let Some((before, sequence)) = rest.split_once('\x1b') else {
                out.write_str(rest, style)?;
                break;
            };
            out.write_str(before, style)?;
            rest = match skip_sequence(sequence, &mut colors) {
                Some(after) => after,
                None => out.write_str("\x1b", style).map(|()| sequence)?,
            };
        }
    }
    out.set_link(None)
}

/// What follows the sequence that `text` starts with after its ESC, if it is one that colouring
/// programs write: SGR, which changes `style`, or one that is of no use in a record.
fn skip_sequence<'a>(text: &'a str, style: &mut Style) -> Option<&'a str> {
    if let Some(link) = text.strip_prefix("]8;") {
        let end = link.trim_start_matches(|c: char| c.is_ascii_graphic());
        return end.strip_prefix('\x07').or_else(|| end.strip_prefix("\x1b\\"));
    }
    let Some(control) = text.strip_prefix('[') else {
        // `tput sgr0` also chooses the ASCII character set.
        return text.strip_prefix("(B");
    };
    let end = control.trim_start_matches(|c| matches!(c, '0'..='9' | ';' | ':' | '?'));
    let numbers = &control[..control.len() - end.len()];
    if let Some(params) = sgr::params(numbers.as_bytes()).filter(|_| end.starts_with('m')) {
        sgr::apply(style, &params.collect::<Vec<_>>());
    }
    end.strip_prefix(|c: char| c.is_ascii_alphabetic())
}
