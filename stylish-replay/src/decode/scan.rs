//! Finds where text ends.

use stylish_core::__private::Marks;

/// Whether a control other than a tab starts with `byte`, given the `next` one.
#[inline(always)]
pub(super) fn is_control(byte: u8, next: u8) -> bool {
    let is_c1 = (byte == 0xc2) & ((next as i8) < 0xa0_u8 as i8);
    ((byte < 0x20) & (byte != b'\t')) | (byte == 0x7f) | is_c1
}

/// How many digits, colons and semicolons `bytes` starts with.
#[inline]
pub(super) fn numbers_len(bytes: &[u8]) -> usize {
    const ONES: u64 = u64::from_ne_bytes([1; 8]);
    let mut at = 0;
    while let Some(word) = bytes[at..].first_chunk() {
        // These are 0x30 to 0x3b, so they become 0 to 11, and anything else has or gets a high bit.
        let offsets = u64::from_le_bytes(*word) ^ (ONES * 0x30);
        match (offsets | offsets.wrapping_add(ONES * (0x80 - 12))) & (ONES * 0x80) {
            0 => at += 8,
            bits => return at + bits.trailing_zeros() as usize / 8,
        }
    }
    at + bytes[at..].iter().take_while(|byte| matches!(byte, b'0'..=b';')).count()
}

/// Whether `text` has no control characters other than tabs and line feeds.
#[inline]
pub(super) fn is_bare(text: &str) -> bool {
    let bytes = text.as_bytes();
    // The least byte rules out the controls before a tab, and the least past a line feed the rest.
    let lacks_c0 = |stretch: &[u8]| {
        let (least, least_past) =
            stretch.iter().fold((u8::MAX, u8::MAX), |(least, past), &byte| {
                (least.min(byte), past.min(byte.wrapping_sub(b'\n' + 1)))
            });
        least >= b'\t' && least_past >= b' ' - (b'\n' + 1)
    };
    let is_harmless = |at: usize| bytes[at] == 0xc2 && !is_control(0xc2, bytes[at + 1]);
    bytes.chunks(Marks::STRETCH).all(lacks_c0)
        && memchr::memchr2_iter(0x7f, 0xc2, bytes).all(is_harmless)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn controls_are_those_of_unicode() {
        let mut controls = Marks::none();
        for character in '\0'..'\u{200}' {
            for at in [0, 1, 7, 55, 56, 63, 64, 127, Marks::STRETCH - 2] {
                let text = std::format!("{}{character}", "~".repeat(at));
                let is_control = character.is_control() && character != '\t';
                controls.mark(&text, super::is_control);
                assert_eq!(controls.next(0), if is_control { at } else { text.len() });
                assert_eq!(is_bare(&text), !is_control || character == '\n');
            }
        }
    }
}
