//! UTF-8 that arrives in pieces and may be invalid.

use core::str;

const REPLACEMENT: &str = "\u{fffd}";

/// Holds the start of a character until its end arrives.
#[derive(Debug, Default)]
pub(super) struct Utf8 {
    partial: [u8; 4],
    len: usize,
}

/// What the front of the input turned out to be.
pub(super) enum Decoded<'a> {
    /// That much of the input, as it is.
    Text(&'a str),
    /// At most one character, which `consumed` bytes of the input completed or broke.
    Char { text: &'a str, consumed: usize },
}

impl Utf8 {
    /// Decodes the front of `input`, which must not be empty. Invalid bytes become U+FFFD just
    /// as in `String::from_utf8_lossy`.
    pub(super) fn next<'a>(&'a mut self, input: &'a [u8]) -> Decoded<'a> {
        if self.len == 0 {
            let text = valid_prefix(input);
            if !text.is_empty() {
                return Decoded::Text(text);
            }
        }
        let held = core::mem::take(&mut self.len);
        self.partial[held] = input[0];
        match str::from_utf8(&self.partial[..=held]) {
            Ok(text) => Decoded::Char { text, consumed: 1 },
            Err(error) if error.error_len().is_none() => {
                self.len = held + 1;
                Decoded::Char { text: "", consumed: 1 }
            }
            // The byte that broke a character may start the next one.
            Err(_) => Decoded::Char { text: REPLACEMENT, consumed: usize::from(held == 0) },
        }
    }

    /// What is left when the input ends.
    pub(super) fn finish(&mut self) -> &'static str {
        if core::mem::take(&mut self.len) == 0 { "" } else { REPLACEMENT }
    }
}

fn valid_prefix(bytes: &[u8]) -> &str {
    // Leaving out a last character that may be cut saves checking everything twice.
    let last_start = bytes.iter().rev().take(3).position(|&byte| byte >= 0xc0);
    let bytes = &bytes[..bytes.len() - last_start.map_or(0, |back| back + 1)];
    str::from_utf8(bytes)
        .or_else(|error| str::from_utf8(&bytes[..error.valid_up_to()]))
        .unwrap_or_default()
}

/// The length of the longest start of `text` that has at most `max` bytes.
pub(crate) fn floor_boundary(text: &str, max: usize) -> usize {
    (0..=max.min(text.len())).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0)
}
