//! How many columns text takes.

use unicode_width::UnicodeWidthChar;

pub(crate) const TAB_STOP: usize = 8;

/// The columns that a character takes in a replay: 0, 1 or 2.
///
/// Terminals measure each character on its own, even in an emoji sequence.
///
/// ```
/// assert_eq!(['a', '名', '\u{301}'].map(stylish_replay::char_width), [1, 2, 0]);
/// ```
#[inline]
pub fn char_width(character: char) -> usize {
    match character {
        ..'\u{2c0}' | '\u{2500}'..='\u{25bf}' => 1,
        _ => look_up_width(character),
    }
}

fn look_up_width(character: char) -> usize {
    character.width().unwrap_or(0).min(2)
}

pub(crate) fn next_tab_stop(column: usize) -> usize {
    (column / TAB_STOP + 1) * TAB_STOP
}

/// How many spaces `text` starts with.
pub(crate) fn leading_blanks(text: &str) -> usize {
    let words = text.as_bytes().as_chunks().0.iter().take_while(|&&word| word == [b' '; 8]).count();
    8 * words + text.bytes().skip(8 * words).take_while(|&byte| byte == b' ').count()
}

/// How many spaces `text` ends with.
pub(crate) fn trailing_blanks(text: &str) -> usize {
    let words = text.as_bytes().as_rchunks().1.iter().rev();
    let blanks = 8 * words.take_while(|&&word| word == [b' '; 8]).count();
    blanks + text.bytes().rev().skip(blanks).take_while(|&byte| byte == b' ').count()
}

const BLOCK: usize = 16;

/// How many characters start in the block, if all take one column for sure: ASCII other than tabs,
/// Latin letters, and the lines and blocks that bars are drawn with. The extra byte is looked at
/// only to identify the last character.
fn narrow_characters(block: &[u8; BLOCK + 1]) -> Option<usize> {
    let is_plain_ascii = |byte: &u8| *byte as i8 >= b' ' as i8;
    if block[..BLOCK].iter().fold(true, |all, byte| all & is_plain_ascii(byte)) {
        return Some(BLOCK);
    }
    // No branches, so that this compiles to vector instructions.
    let (mut doubtful, mut starts) = (false, 0_u8);
    for at in 0..BLOCK {
        let (byte, next) = (block[at], block[at + 1]);
        let draws = (byte == 0xe2) & (next.wrapping_sub(0x94) < 3);
        doubtful |= (byte == b'\t') | ((byte >= 0xcb) & !draws);
        starts += u8::from(!is_continuation(byte));
    }
    (!doubtful).then_some(starts.into())
}

fn is_continuation(byte: u8) -> bool {
    (byte as i8) < -0x40
}

/// A boundary between characters.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Position {
    pub(crate) offset: usize,
    pub(crate) column: usize,
}

impl Position {
    /// The last boundary in `text` from this one on that is not past `column`. Combining marks
    /// stay with the character before them.
    pub(crate) fn forward_to(mut self, column: usize, text: &str) -> Self {
        // Bars and rules repeat one character, which then needs looking up only once.
        let mut latest = (' ', 1);
        loop {
            self = self.skip_narrow_blocks(column, text.as_bytes());
            let block_end = text.len().min(self.offset + BLOCK);
            while self.offset < block_end {
                let (len, next) = match text.as_bytes()[self.offset] {
                    b' '..0x80 => (1, self.column + 1),
                    b'\t' => (1, next_tab_stop(self.column)),
                    _ => {
                        let character = text[self.offset..].chars().next().unwrap_or_default();
                        if character != latest.0 {
                            latest = (character, char_width(character));
                        }
                        (character.len_utf8(), self.column + latest.1)
                    }
                };
                if next > column {
                    return self;
                }
                self = Self { offset: self.offset + len, column: next };
            }
            if self.offset == text.len() {
                return self;
            }
        }
    }

    fn skip_narrow_blocks(mut self, column: usize, text: &[u8]) -> Self {
        while let Some(count) = text[self.offset..].first_chunk().and_then(narrow_characters)
            && count <= column - self.column
        {
            self = Self { offset: self.offset + BLOCK, column: self.column + count };
        }
        while text.get(self.offset).is_some_and(|&byte| is_continuation(byte)) {
            self.offset += 1;
        }
        self
    }

    /// A boundary at or before `column`, going back from this one.
    pub(crate) fn back_to(mut self, column: usize, text: &str) -> Self {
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
