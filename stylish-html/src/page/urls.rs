//! Finds `http` and `https` URLs that stand in text.

use core::ops::Range;

use crate::escape::first_char;
use crate::link::Href;

/// The first URL in `text` that starts at `from` or later. If the text `is_cut`, one that runs to
/// its end is left out, since half of a URL would lead to the wrong place.
pub(super) fn find(text: &[u8], mut from: usize, is_cut: bool) -> Option<Range<usize>> {
    let mut searched = from;
    loop {
        let colon = searched + memchr::memchr(b':', &text[searched..])?;
        searched = colon + 1;
        let Some(start) = scheme_start(text, from, colon) else { continue };
        let word_len = word_len(&text[start..]);
        if is_cut && start + word_len == text.len() {
            return None;
        }
        let word = str::from_utf8(&text[start..][..word_len]).ok()?;
        let url = word.trim_end_matches(['.', ',', ':', ';', '!', '?', '*', '(', '[']);
        // An ellipsis or a placeholder shows that this is not the whole of it.
        let after = &text[start + url.len()..];
        let is_partial = after.starts_with("…".as_bytes()) || after.starts_with(b"{");
        if !is_partial && Href::new(url, false).is_some() {
            return Some(start..start + url.len());
        }
        from = searched.max(start + word_len);
        searched = from;
    }
}

/// Where the scheme starts, if `colon` is that of `http://` or `https://` at the start of a word.
fn scheme_start(text: &[u8], from: usize, colon: usize) -> Option<usize> {
    if !text[colon..].starts_with(b"://") {
        return None;
    }
    let before = &text[from..colon];
    let len = before.iter().rev().take(6).take_while(|byte| byte.is_ascii_alphabetic()).count();
    let scheme = &text[colon - len..colon];
    (scheme.eq_ignore_ascii_case(b"https") || scheme.eq_ignore_ascii_case(b"http"))
        .then_some(colon - len)
}

/// How much of the start of `text` may belong to a URL. It ends at a blank, a quote, a bracket that
/// it did not open, or anything beyond ASCII that is no letter or digit.
fn word_len(text: &[u8]) -> usize {
    let (mut len, mut open_brackets) = (0, 0_usize);
    while len < text.len() {
        let (c, char_len) = first_char(&text[len..]);
        match c {
            '(' | '[' => open_brackets += 1,
            ')' | ']' | '\'' if open_brackets == 0 => break,
            ')' | ']' => open_brackets -= 1,
            '"' | '<' | '>' | '\\' | '`' | '{' | '|' | '}' => break,
            _ if c.is_ascii_graphic() || c.is_alphanumeric() => {}
            _ => break,
        }
        len += char_len;
    }
    len
}
