//! Finds `http` and `https` URLs that stand in text.

use core::ops::Range;

use crate::escape::needs_stand_in;
use crate::link::Href;

/// The first URL in `text` that starts at `from` or later. If the text `is_cut`, one that runs to
/// its end is left out, since half of a URL would lead to the wrong place.
pub(super) fn find(text: &[u8], mut from: usize, is_cut: bool) -> Option<Range<usize>> {
    let mut searched = from;
    loop {
        let colon = searched + memchr::memchr(b':', &text[searched..])?;
        searched = colon + 1;
        let Some(start) = scheme_start(text, from, colon) else { continue };
        let word_len = text[start..].iter().take_while(|&&byte| may_be_in_url(byte)).count();
        if is_cut && start + word_len == text.len() {
            return None;
        }
        let word = text[start..][..word_len].utf8_chunks().next().map_or("", |chunk| chunk.valid());
        let url = without_trailer(word);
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

fn may_be_in_url(byte: u8) -> bool {
    !matches!(byte, 0..=b' ' | b'"' | b'<' | b'>' | b'\\' | b'`' | b'{' | b'|' | b'}' | 0x7f)
}

/// The start of `word` that is a URL: up to a bracket that it did not open or punctuation beyond
/// ASCII, and without the punctuation of the sentence around it.
fn without_trailer(word: &str) -> &str {
    let mut open_brackets = 0_usize;
    let ends_url = |c: char| match c {
        '(' | '[' => {
            open_brackets += 1;
            false
        }
        ')' | ']' => open_brackets.checked_sub(1).map(|rest| open_brackets = rest).is_none(),
        '\'' => open_brackets == 0,
        _ => !c.is_ascii() && (!c.is_alphanumeric() || needs_stand_in(c)),
    };
    let url = word.split(ends_url).next().unwrap_or(word);
    url.trim_end_matches(['.', ',', ':', ';', '!', '?', '*', '(', '['])
}
