//! Which text can stand in HTML as it is, and what is shown for the rest.

use core::fmt::Write;

use stylish_core::__private::{Inline, stand_in};

/// How many bytes are examined at once. The compiler unrolls a shorter loop instead of
/// vectorising it.
const BLOCK: usize = 32;

#[inline(always)]
pub(crate) const fn mask(condition: bool) -> u8 {
    (condition as u8).wrapping_neg()
}

/// All ones for printable ASCII that has no meaning in HTML, and zero for any other byte. There
/// are no branches, so that a block of these becomes a few vector instructions.
#[inline(always)]
pub(crate) const fn ordinary_mask(byte: u8) -> u8 {
    let printable = byte.wrapping_add(1) as i8 > b' ' as i8;
    mask(printable) & mask(byte | 2 != b'>') & mask(byte | 1 != b'\'') & mask(byte != b'"')
}

/// The byte is a whole character that is copied as it is.
const SIMPLE: u8 = 1;
/// Besides, it does not end a line.
const IN_LINE: u8 = 2;

static KINDS: [u8; 256] = {
    let mut kinds = [0; 256];
    let mut byte = 0;
    while byte < kinds.len() {
        kinds[byte] = ordinary_mask(byte as u8) & (SIMPLE | IN_LINE);
        byte += 1;
    }
    kinds[b'\t' as usize] = SIMPLE | IN_LINE;
    kinds[b'\n' as usize] = SIMPLE;
    kinds
};

#[inline(always)]
fn kind(byte: u8) -> u8 {
    KINDS[usize::from(byte)]
}

/// How many bytes at the start of `block` are of the `WANTED` kind, a tab aside.
#[inline(always)]
fn ordinary_len<const WANTED: u8>(block: &[u8; BLOCK]) -> usize {
    let mut first = BLOCK as u8;
    for (at, &byte) in block.iter().enumerate() {
        let line_feed = mask(WANTED == SIMPLE) & mask(byte == b'\n');
        first = first.min(at as u8 | ordinary_mask(byte) | line_feed);
    }
    usize::from(first)
}

/// What all bytes of short `text` have in common. The ends overlap, to spare a loop.
#[inline(always)]
fn common_kind(text: &[u8]) -> u8 {
    #[inline(always)]
    fn of<const N: usize>(bytes: &[u8; N]) -> u8 {
        bytes.iter().fold(u8::MAX, |common, &byte| common & kind(byte))
    }
    match (text.first_chunk::<4>(), text.last_chunk::<4>(), text) {
        (Some(first), Some(last), _) if text.len() <= 8 => of(first) & of(last),
        (_, Some(last), _) => {
            text.as_chunks::<4>().0.iter().fold(of(last), |common, four| common & of(four))
        }
        (_, _, &[first, ..]) => of(&[first, text[text.len() / 2], text[text.len() - 1]]),
        (_, _, []) => u8::MAX,
    }
}

/// A quick test that passes most ASCII that is copied as it is, and nothing else.
#[inline(always)]
pub(crate) fn is_simple(text: &[u8]) -> bool {
    if text.len() < BLOCK { common_kind(text) & SIMPLE != 0 } else { is_ordinary_throughout(text) }
}

/// Whether `text` is short but not empty, stays in its line, and is ASCII that is copied as it is.
#[cfg(feature = "std")]
#[inline(always)]
pub(crate) fn is_simple_phrase(text: &[u8]) -> bool {
    (1..BLOCK).contains(&text.len()) && common_kind(text) & IN_LINE != 0
}

#[inline]
fn is_ordinary_throughout(text: &[u8]) -> bool {
    let is_ordinary = |block| ordinary_len::<SIMPLE>(block) == BLOCK;
    text.as_chunks().0.iter().all(is_ordinary) && text.last_chunk().is_some_and(is_ordinary)
}

/// How long the start of `text` is that is valid UTF-8 and is copied as it is.
#[inline]
pub(crate) fn verbatim_len(text: &[u8]) -> usize {
    run_len::<SIMPLE>(text)
}

/// The same, up to the end of the line.
#[cfg(feature = "std")]
#[inline(always)]
pub(crate) fn verbatim_len_in_line(text: &[u8]) -> usize {
    run_len::<IN_LINE>(text)
}

#[inline(always)]
fn run_len<const WANTED: u8>(text: &[u8]) -> usize {
    let mut rest = text;
    while let Some(&first) = rest.first() {
        if kind(first) & WANTED != 0 {
            rest = after_ascii::<WANTED>(rest);
        } else if let (false, len @ 1..) = (first.is_ascii(), verbatim_char_len(rest)) {
            rest = &rest[len..];
        } else {
            break;
        }
    }
    text.len() - rest.len()
}

/// Skips bytes of the `WANTED` kind, the first at least.
#[inline(always)]
fn after_ascii<const WANTED: u8>(mut text: &[u8]) -> &[u8] {
    while let Some((block, rest)) = text.split_first_chunk() {
        match ordinary_len::<WANTED>(block) {
            // With a constant step, the next block need not wait for this one's result.
            BLOCK => text = rest,
            len => return &text[len + usize::from(block[len] == b'\t')..],
        }
    }
    &text[text.iter().take_while(|&&byte| kind(byte) & WANTED != 0).count()..]
}

/// The length of the first character of `text` if it is valid and copied as it is, or else 0.
#[inline(always)]
pub(crate) fn verbatim_char_len(text: &[u8]) -> usize {
    match *text {
        [byte @ ..=0x7f, ..] => usize::from(kind(byte) & SIMPLE),
        // Box drawing and most other symbols, ahead of the rarer cases.
        [0xe2, 0x82..=0xbf, 0x80..=0xbf, ..] => 3,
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
#[inline]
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
