//! Which text can stand in HTML as it is, and what is shown for the rest.

use core::fmt::Write;

use stylish_core::__private::{Inline, stand_in};

/// As many bytes as the narrowest vector registers hold.
pub(crate) const BLOCK: usize = 16;

/// Whether `byte` is anything but printable ASCII without a meaning in HTML. There are no
/// branches, so that a block of these becomes a few vector instructions.
#[inline(always)]
const fn needs_a_look(byte: u8) -> bool {
    let unprintable = (byte.wrapping_add(1) as i8) <= b' ' as i8;
    unprintable | (byte | 2 == b'>') | (byte | 1 == b'\'') | (byte == b'"')
}

/// Whether a byte is a whole character that is copied as it is.
static IS_SIMPLE: [bool; 256] = {
    let mut table = [false; 256];
    let mut byte = 0;
    while byte < table.len() {
        table[byte] = !needs_a_look(byte as u8) || matches!(byte as u8, b'\t' | b'\n');
        byte += 1;
    }
    table
};

/// How many bytes of `block` come before the first that [`needs_a_look`].
#[inline(always)]
pub(crate) fn ordinary_len(block: &[u8; BLOCK]) -> usize {
    let mut marks = [0; BLOCK];
    for (mark, &byte) in marks.iter_mut().zip(block) {
        *mark = if needs_a_look(byte) { u8::MAX } else { 0 };
    }
    u128::from_le_bytes(marks).trailing_zeros() as usize / 8
}

/// Whether all of `text` is ASCII that is copied as it is. It may miss some that is.
#[inline(always)]
pub(crate) fn is_simple(text: &[u8]) -> bool {
    match text.last_chunk() {
        None => text.iter().all(|&byte| IS_SIMPLE[usize::from(byte)]),
        Some(last) => {
            text.as_chunks().0.iter().all(|block| ordinary_len(block) == BLOCK)
                && ordinary_len(last) == BLOCK
        }
    }
}

/// How long the start of `text` is that is valid UTF-8 and is copied as it is.
#[inline]
pub(crate) fn verbatim_len(text: &[u8]) -> usize {
    let mut rest = text;
    loop {
        while let Some(block) = rest.first_chunk() {
            let len = ordinary_len(block);
            rest = &rest[len..];
            if len < BLOCK {
                break;
            }
        }
        loop {
            match verbatim_char_len(rest) {
                0 => return text.len() - rest.len(),
                len => rest = &rest[len..],
            }
            if rest.len() >= BLOCK && rest[0].is_ascii() {
                break;
            }
        }
    }
}

/// The length of the first character of `text` if it is valid and copied as it is, or else 0.
#[inline(always)]
pub(crate) fn verbatim_char_len(text: &[u8]) -> usize {
    match *text {
        [byte @ ..=0x7f, ..] => usize::from(IS_SIMPLE[usize::from(byte)]),
        // C1 controls.
        [0xc2, ..=0x9f, ..] => 0,
        // Bidirectional embeddings, overrides and isolates. The marks pass: like a letter, they
        // cannot reorder the rest of a page.
        [0xe2, 0x80, 0xaa..=0xae, ..] | [0xe2, 0x81, 0xa6..=0xa9, ..] => 0,
        // Noncharacters.
        [0xef, 0xb7, 0x90..=0xaf, ..] | [0xef, 0xbf, 0xbe..=0xbf, ..] => 0,
        [0xf0..=0xf4, plane, 0xbf, 0xbe..=0xbf, ..] if plane & 0xf == 0xf => 0,
        // Overlong forms, surrogates, and what lies past the last plane.
        [0xe0, ..=0x9f, ..] | [0xed, 0xa0..=0xff, ..] => 0,
        [0xf0, ..=0x8f, ..] | [0xf4, 0x90..=0xff, ..] => 0,
        [0xc2..=0xdf, 0x80..=0xbf, ..] => 2,
        [0xe0..=0xef, 0x80..=0xbf, 0x80..=0xbf, ..] => 3,
        [0xf0..=0xf4, 0x80..=0xbf, 0x80..=0xbf, 0x80..=0xbf, ..] => 4,
        _ => 0,
    }
}

/// The reference for a character that has a meaning in HTML.
#[inline(always)]
pub(crate) const fn entity(byte: u8) -> Option<&'static str> {
    Some(match byte {
        b'<' => "&lt;",
        b'>' => "&gt;",
        b'&' => "&amp;",
        b'"' => "&quot;",
        b'\'' => "&#x27;",
        _ => return None,
    })
}

/// The HTML that shows `c`, whatever it is.
pub(crate) fn shown(c: char) -> Inline<10> {
    let mut utf8 = [0; 4];
    let text = &*c.encode_utf8(&mut utf8);
    let text = match entity(text.as_bytes()[0]) {
        Some(entity) => entity,
        None if verbatim_char_len(text.as_bytes()) == 0 => return stand_in(c),
        None => text,
    };
    let mut shown = Inline::new();
    // Entities and characters are shorter than the longest stand-in.
    let _ = shown.write_str(text);
    shown
}
