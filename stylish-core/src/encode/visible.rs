//! How characters that act, rather than show, are shown.

use core::fmt::Write;

use super::Inline;

/// Whether `c` changes the order in which the text around it is shown.
#[inline]
pub const fn is_bidi_control(c: char) -> bool {
    matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// Visible text to show for `c`: its control picture, such as `␛`, or else its code, such as
/// `\u{202e}`.
#[inline]
pub fn stand_in(c: char) -> Inline<10> {
    let picture = match c {
        '\0'..='\x1f' => char::from_u32(0x2400 + u32::from(c)),
        '\x7f' => Some('␡'),
        _ => None,
    };
    let mut text = Inline::new();
    // The longest, `\u{10ffff}`, fits.
    let _ = match picture {
        Some(picture) => text.write_char(picture),
        None => c.escape_unicode().try_for_each(|c| text.write_char(c)),
    };
    text
}
