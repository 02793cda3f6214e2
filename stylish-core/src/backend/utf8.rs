/// Reads UTF-8 that arrives in pieces, which may end in mid-character.
#[derive(Clone, Copy, Debug, Default)]
pub struct Utf8Stream {
    held: [u8; 4],
    len: u8,
}

/// What comes next in a [`Utf8Stream`].
#[derive(Debug, PartialEq, Eq)]
pub enum Utf8Piece<'a> {
    /// Valid text at the start of the buffer. The stream is unchanged.
    Text(&'a str),
    /// A character that was split, or U+FFFD for invalid bytes, and how many bytes of the buffer
    /// it takes. That can be none, if they show earlier bytes to be invalid.
    Char(char, usize),
    /// The whole buffer is the start of a character, and is now held.
    Incomplete,
}

impl Utf8Stream {
    /// A stream that holds nothing.
    #[inline]
    pub const fn new() -> Self {
        Self { held: [0; 4], len: 0 }
    }

    /// Whether no part of a character is held.
    #[inline]
    pub fn is_idle(&self) -> bool {
        self.len == 0
    }

    /// Gives up on the character that is held, and says whether there was one.
    #[inline]
    pub fn abandon(&mut self) -> bool {
        core::mem::take(&mut self.len) != 0
    }

    /// The next piece, given the non-empty rest of the input.
    #[inline]
    pub fn next<'a>(&mut self, buf: &'a [u8]) -> Utf8Piece<'a> {
        if self.is_idle() {
            match core::str::from_utf8(buf) {
                Ok(text) => return Utf8Piece::Text(text),
                Err(error) if error.valid_up_to() > 0 => {
                    let valid = core::str::from_utf8(&buf[..error.valid_up_to()]);
                    return Utf8Piece::Text(valid.unwrap_or_default());
                }
                Err(_) => {}
            }
        }
        self.next_char(buf)
    }

    #[inline]
    fn next_char(&mut self, buf: &[u8]) -> Utf8Piece<'static> {
        for (index, &byte) in buf.iter().enumerate() {
            let held = usize::from(core::mem::take(&mut self.len));
            self.held[held] = byte;
            match core::str::from_utf8(&self.held[..=held]) {
                Ok(text) => {
                    return Utf8Piece::Char(text.chars().next().unwrap_or_default(), index + 1);
                }
                Err(error) if error.error_len().is_none() => self.len = held as u8 + 1,
                // A byte that cannot continue a character may still start the next.
                Err(_) => {
                    return Utf8Piece::Char(
                        char::REPLACEMENT_CHARACTER,
                        index + usize::from(held == 0),
                    );
                }
            }
        }
        Utf8Piece::Incomplete
    }
}

/// The first boundary between characters of `text` from `at` on.
#[inline]
pub(crate) fn end_of_char(text: &str, at: usize) -> usize {
    (at..text.len()).find(|&end| text.is_char_boundary(end)).unwrap_or(text.len())
}

/// Whether `byte` can only follow the first byte of a character.
pub(crate) fn is_continuation(byte: u8) -> bool {
    byte & 0xc0 == 0x80
}

/// Follows bytes that pass as they are, so that no markup lands inside a character.
#[derive(Clone, Copy, Debug, Default)]
pub struct OpenChar {
    /// How many bytes the last character still lacks.
    missing: u8,
}

impl OpenChar {
    /// Between two characters.
    pub const NONE: Self = Self { missing: 0 };

    /// Whether the bytes so far end inside a character.
    #[inline]
    pub fn is_open(self) -> bool {
        self.missing > 0
    }

    /// The start of `buf` that belongs to the open character.
    pub fn rest_in(self, buf: &[u8]) -> &[u8] {
        let rest = buf.iter().take(self.missing.into()).take_while(|&&byte| is_continuation(byte));
        &buf[..rest.count()]
    }

    /// Notes that `bytes` have been written.
    #[inline]
    pub fn advance(&mut self, bytes: &[u8]) {
        for &byte in &bytes[bytes.len().saturating_sub(4)..] {
            self.missing = match byte {
                0x80..0xc0 => self.missing.saturating_sub(1),
                0xc2..0xf5 => byte.leading_ones() as u8 - 1,
                _ => 0,
            };
        }
    }
}
