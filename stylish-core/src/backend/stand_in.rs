//! How characters that act, rather than show, are shown.

use core::fmt;

/// Whether `c` changes the order in which the text around it is shown.
pub(crate) const fn is_bidi_control(c: char) -> bool {
    matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// Visible text to show for a character that must not be written as it is: its control picture,
/// or else its code.
///
/// ```
/// use stylish::backend::StandIn;
///
/// assert_eq!(StandIn::new('\x1b').as_str(), "␛");
/// assert_eq!(StandIn::new('\u{202e}').as_str(), r"\u{202e}");
/// ```
#[derive(Clone, Copy, Debug)]
pub struct StandIn {
    bytes: [u8; r"\u{10ffff}".len()],
    len: usize,
}

impl StandIn {
    /// The stand-in for `c`.
    pub fn new(c: char) -> Self {
        let picture = match c {
            '\0'..='\x1f' => char::from_u32(0x2400 + u32::from(c)),
            '\x7f' => Some('␡'),
            _ => None,
        };
        let mut text = Self { bytes: Default::default(), len: 0 };
        let mut push = |c: char| text.len += c.encode_utf8(&mut text.bytes[text.len..]).len();
        match picture {
            Some(picture) => push(picture),
            None => c.escape_unicode().for_each(push),
        }
        text
    }

    /// The text, which has no character that is special in HTML or XML.
    pub fn as_str(&self) -> &str {
        core::str::from_utf8(&self.bytes[..self.len]).unwrap_or_default()
    }
}

impl fmt::Display for StandIn {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}
