//! Rules that hold for anything that writes to a terminal, through this crate or not.

use stylish_core::__private::Packed;
use stylish_core::{Color, StyleDiff};

/// How many bytes at the start of `text` can be written in one style, and that style.
///
/// A terminal that scrolls paints the new row in the current background, so line breaks go
/// without one.
#[inline]
pub fn styled_prefix(text: &[u8], style: Packed) -> (usize, Packed) {
    match first_break(if style.background().0 == 0 { &[] } else { text }) {
        Some(0) => {
            let breaks = text.iter().take_while(|byte| is_break(byte)).count();
            (breaks, style.with_diff(&StyleDiff::new().bg(Color::Default)))
        }
        end => (end.unwrap_or(text.len()), style),
    }
}

#[inline]
pub(super) fn first_break(text: &[u8]) -> Option<usize> {
    match text.len() {
        // Too short to repay setting up a search.
        ..16 => text.iter().position(is_break),
        _ => memchr::memchr2(b'\n', b'\r', text),
    }
}

#[inline]
fn is_break(byte: &u8) -> bool {
    matches!(byte, b'\n' | b'\r')
}

/// Hands `write` the pieces of `url` as printable ASCII; anything else could end a link's escape
/// sequence early.
pub fn percent_encode<E>(
    url: &str,
    mut write: impl FnMut(&[u8]) -> Result<(), E>,
) -> Result<(), E> {
    const HEX: &[u8; 16] = b"0123456789ABCDEF";
    let mut rest = url.as_bytes();
    while let Some(at) = rest.iter().position(|byte| !byte.is_ascii_graphic()) {
        let byte = usize::from(rest[at]);
        write(&rest[..at])?;
        write(&[b'%', HEX[byte >> 4], HEX[byte & 15]])?;
        rest = &rest[at + 1..];
    }
    write(rest)
}
