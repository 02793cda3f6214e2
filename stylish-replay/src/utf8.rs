//! UTF-8 helpers.

/// A valid start of `bytes`; it may leave out the last character. This is the fast way through
/// input, and a `Utf8Stream` takes the rest.
#[inline]
pub(crate) fn valid_prefix(bytes: &[u8]) -> &str {
    // Leaving out a last character that may be cut saves checking everything twice.
    let last_start = bytes
        .iter()
        .rev()
        .take(3)
        .take_while(|byte| !byte.is_ascii())
        .position(|&byte| byte >= 0xc0);
    let bytes = &bytes[..bytes.len() - last_start.map_or(0, |back| back + 1)];
    simdutf8::compat::from_utf8(bytes)
        .or_else(|error| simdutf8::compat::from_utf8(&bytes[..error.valid_up_to()]))
        .unwrap_or_default()
}

/// The length of the longest start of `text` that has at most `max` bytes.
#[inline]
pub(crate) fn floor_boundary(text: &str, max: usize) -> usize {
    if max >= text.len() {
        return text.len();
    }
    (0..=max).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0)
}
