//! Finds where text ends.
//!
//! Text can end at any of 33 bytes, which is too many for `memchr`, and between two escapes it is
//! often shorter than a call would be worth.

/// The first byte of the C1 controls in UTF-8, and of some ordinary characters.
pub(super) const C1_LEAD: u8 = 0xc2;

const ONES: u64 = u64::from_ne_bytes([0x01; 8]);
const HIGH_BITS: u64 = u64::from_ne_bytes([0x80; 8]);

#[inline]
fn may_start_control(byte: u8) -> bool {
    (byte < 0x20) | (byte == 0x7f) | (byte == C1_LEAD)
}

/// The first place from `at` on where a control character may start, or the length.
#[inline(always)]
pub(super) fn next_control(bytes: &[u8], mut at: usize) -> usize {
    while let Some(block) = bytes[at..].first_chunk::<16>() {
        // This shape compiles to vector instructions.
        let marks = block.map(|byte| if may_start_control(byte) { u8::MAX } else { 0 });
        match u128::from_le_bytes(marks) {
            0 => at += block.len(),
            marks => return at + marks.trailing_zeros() as usize / 8,
        }
    }
    at + bytes[at..].iter().take_while(|&&byte| !may_start_control(byte)).count()
}

/// How many digits, colons and semicolons `bytes` starts with.
#[inline]
pub(super) fn numbers_len(bytes: &[u8]) -> usize {
    let mut at = 0;
    while let Some(word) = bytes[at..].first_chunk() {
        // These are 0x30 to 0x3b, so they become 0 to 11, and anything else has or gets a high bit.
        let offsets = u64::from_le_bytes(*word) ^ (ONES * 0x30);
        match (offsets | offsets.wrapping_add(ONES * (0x80 - 12))) & HIGH_BITS {
            0 => at += 8,
            bits => return at + bits.trailing_zeros() as usize / 8,
        }
    }
    at + bytes[at..].iter().take_while(|byte| matches!(byte, b'0'..=b';')).count()
}

/// Whether there is a C1 control at the start of `bytes`.
#[inline]
pub(super) fn starts_with_c1(bytes: &[u8]) -> bool {
    matches!(bytes, [C1_LEAD, 0x80..=0x9f, ..])
}

/// Whether `text` has no control characters other than tabs and line feeds.
pub(super) fn is_bare(text: &str) -> bool {
    const BLOCK: usize = 128;
    let bytes = text.as_bytes();
    let suspect = |byte: u8| may_start_control(byte) & (byte != b'\n') & (byte != b'\t');
    let is_control = |at: usize| match bytes[at] {
        C1_LEAD => starts_with_c1(&bytes[at..]),
        byte => suspect(byte),
    };
    bytes.chunks(BLOCK).zip((0..).step_by(BLOCK)).all(|(block, start)| {
        // A fold has no early exit, so it compiles to vector instructions.
        !block.iter().fold(false, |found, &byte| found | suspect(byte))
            || !(start..start + block.len()).any(is_control)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn blocks_and_single_bytes_agree() {
        for filler in [b' ', b'~', 0x80, 0xc3, 0xff] {
            for byte in 0..=u8::MAX {
                for at in 0..19 {
                    let mut bytes = [filler; 19];
                    bytes[at] = byte;
                    let expected = if may_start_control(byte) { at } else { bytes.len() };
                    assert_eq!(next_control(&bytes, 0), expected, "{bytes:?}");
                }
            }
        }
    }
}
