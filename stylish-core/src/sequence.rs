//! Where escape sequences start and end, in text that already holds them.

const ESC: u8 = 0x1b;
const BEL: u8 = 0x07;

/// A position in text with escapes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Position {
    /// Outside any sequence.
    Text,
    /// After ESC.
    Escape,
    /// After ESC and intermediate bytes, as in `ESC ( B`.
    Intermediate,
    /// After `ESC [`.
    Control,
    /// In a title, a link, an image or the like.
    String,
    /// After ESC in a string.
    StringEscape,
}

impl Position {
    /// The position after `byte`, or `None` if that is no part of a sequence.
    pub fn after(self, byte: u8) -> Option<Self> {
        Some(match (self, byte) {
            (Self::Text, ESC) => Self::Escape,
            (Self::Escape, b'[') | (Self::Control, 0x20..0x40) => Self::Control,
            (Self::Escape, b']' | b'P' | b'X' | b'^' | b'_') => Self::String,
            (Self::Escape | Self::Intermediate, 0x20..0x30) => Self::Intermediate,
            (Self::Escape | Self::Intermediate | Self::Control, 0x30..0x7f) => Self::Text,
            (Self::String, BEL) | (Self::StringEscape, b'\\') => Self::Text,
            (Self::String, ESC) => Self::StringEscape,
            // A string that is never closed must not swallow the lines after it.
            (Self::String, _) if byte != b'\n' => Self::String,
            _ => return None,
        })
    }

    /// The position after all of `text`.
    #[must_use]
    pub fn after_all(self, text: &[u8]) -> Self {
        text.iter()
            .fold(self, |at, &byte| at.after(byte).or(Self::Text.after(byte)).unwrap_or(Self::Text))
    }

    /// How many bytes at the start of `text` belong to the sequence that this position is in.
    pub fn rest_in(mut self, text: &[u8]) -> usize {
        let goes_on = |byte: &&u8| {
            self != Self::Text && self.after(**byte).inspect(|next| self = *next).is_some()
        };
        text.iter().take_while(goes_on).count()
    }
}
