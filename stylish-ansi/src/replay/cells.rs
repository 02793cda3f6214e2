//! How many columns text takes.

use unicode_width::UnicodeWidthChar;

pub(super) const TAB_STOP: usize = 8;

/// The columns of one character. Terminals measure each on its own, even in an emoji sequence.
#[inline]
pub(super) fn char_width(character: char) -> usize {
    match character {
        ..'\u{80}' | '\u{2500}'..='\u{259f}' | '\u{ad}' => 1,
        _ => character.width().unwrap_or(0).min(2),
    }
}

/// Where the cursor is after `character` is written at `column`.
#[inline]
pub(super) fn advance(column: usize, character: char) -> usize {
    match character {
        '\t' => (column / TAB_STOP + 1) * TAB_STOP,
        _ => column + char_width(character),
    }
}

/// How many of the first bytes of `text` are characters of one byte and one column.
#[inline]
pub(super) fn narrow_prefix(text: &[u8]) -> usize {
    // Rows hold no controls but tabs.
    let is_narrow = |byte: &u8| *byte as i8 >= 0x20;
    let all_narrow = |block: &&[u8; 16]| block.iter().fold(true, |all, byte| all & is_narrow(byte));
    let blocks = 16 * text.as_chunks().0.iter().take_while(all_narrow).count();
    blocks + text[blocks..].iter().take_while(|byte| is_narrow(byte)).count()
}

/// A boundary between characters.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Place {
    pub(super) offset: usize,
    pub(super) column: usize,
}

impl Place {
    /// The last boundary in `text` from this one on that is not past `column`. Combining marks
    /// stay with the character before them.
    pub(super) fn forward_to(mut self, column: usize, text: &str) -> Self {
        loop {
            let rest = &text.as_bytes()[self.offset..];
            let narrow = narrow_prefix(&rest[..rest.len().min(column - self.column)]);
            self = Self { offset: self.offset + narrow, column: self.column + narrow };
            let mut characters = text[self.offset..].chars();
            loop {
                let Some(character) = characters.next() else { return self };
                let next = advance(self.column, character);
                if next > column {
                    return self;
                }
                self = Self { offset: self.offset + character.len_utf8(), column: next };
                if character.is_ascii() {
                    break;
                }
            }
        }
    }

    /// A boundary at or before `column`, going back from this one.
    pub(super) fn back_to(mut self, column: usize, text: &str) -> Self {
        for character in text[..self.offset].chars().rev() {
            if self.column <= column {
                break;
            }
            if character == '\t' {
                // How wide a tab is depends on what comes before it.
                return Self::default();
            }
            self.offset -= character.len_utf8();
            self.column -= char_width(character);
        }
        self
    }
}
