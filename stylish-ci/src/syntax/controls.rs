//! Tells the text of a line from the controls in it.

use stylish_core::Style;

use super::text::{is_parameter, split_while};

pub(crate) const ESC: u8 = 0x1b;

/// What a part of a line does on a terminal.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Part {
    /// Anything but the others.
    Text,
    /// It sets a style or a mode.
    Setting,
    /// It erases within the cursor's row.
    Erase,
    /// It moves the cursor up.
    Up,
    /// It moves the cursor in another way, or changes other rows.
    Move,
}

/// Cuts `line` into its parts.
pub(crate) fn parts(mut line: &[u8]) -> impl Iterator<Item = (Part, &[u8])> {
    std::iter::from_fn(move || {
        let (part, len) = first_part(line)?;
        Some((part, line.split_off(..len)?))
    })
}

fn first_part(line: &[u8]) -> Option<(Part, usize)> {
    Some(match line {
        [] => return None,
        [b'\r', ..] => (Part::Move, 1),
        [ESC, b'(', b'B', ..] => (Part::Setting, 3),
        [ESC, b'M', ..] => (Part::Up, 2),
        [ESC, b'8' | b'D' | b'E' | b'c', ..] => (Part::Move, 2),
        [ESC, b'[', rest @ ..] => {
            let (parameters, rest) = split_while(rest, is_parameter);
            let part = match rest.first() {
                Some(b'm' | b'h' | b'l') => Part::Setting,
                Some(b'K') => Part::Erase,
                Some(b'A' | b'F') => Part::Up,
                Some(b'@'..=b'~') => Part::Move,
                _ => return Some((Part::Text, 2 + parameters.len())),
            };
            (part, 3 + parameters.len())
        }
        [_, rest @ ..] => (Part::Text, 1 + memchr::memchr2(ESC, b'\r', rest).unwrap_or(rest.len())),
    })
}

/// Reads `[CODESm`, which follows ESC, as the style that it gives plain text, and returns the rest.
pub(crate) fn split_style(after_escape: &[u8]) -> Option<(Style, &[u8])> {
    let is_code = |byte: &u8| matches!(byte, b'0'..=b';');
    let (codes, [b'm', rest @ ..]) = split_while(after_escape.strip_prefix(b"[")?, is_code) else {
        return None;
    };
    let codes = str::from_utf8(codes).ok()?.trim_matches(';');
    let style = if codes.is_empty() { Style::new() } else { Style::parse_sgr(codes).ok()? };
    Some((style, rest))
}
