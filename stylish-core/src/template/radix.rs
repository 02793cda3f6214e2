//! Integers in the bases that are powers of two.

use core::fmt::{Binary, Formatter, LowerHex, Octal, Result, UpperHex};

/// One of std's formats for such a base.
#[derive(Debug)]
pub struct Radix {
    bits: u32,
    alphabet: &'static [u8; 16],
    /// What `#` puts before the digits, without and with a `+`.
    pub(super) prefixes: [&'static str; 2],
    pub(super) std: fn(&u64, &mut Formatter<'_>) -> Result,
}

/// Room for a `u64` in binary.
pub(super) type Text = [u8; u64::BITS as usize];

impl Radix {
    pub(super) const LOWER_HEX: Self = Self {
        bits: 4,
        alphabet: b"0123456789abcdef",
        prefixes: ["0x", "+0x"],
        std: LowerHex::fmt,
    };
    pub(super) const UPPER_HEX: Self =
        Self { alphabet: b"0123456789ABCDEF", std: UpperHex::fmt, ..Self::LOWER_HEX };
    pub(super) const OCTAL: Self =
        Self { bits: 3, prefixes: ["0o", "+0o"], std: Octal::fmt, ..Self::LOWER_HEX };
    pub(super) const BINARY: Self =
        Self { bits: 1, prefixes: ["0b", "+0b"], std: Binary::fmt, ..Self::LOWER_HEX };

    /// The digits of `number`.
    #[inline]
    pub(super) fn digits<'a>(&self, mut number: u64, text: &'a mut Text) -> &'a str {
        let mut start = text.len();
        for digit in text.iter_mut().rev() {
            *digit = self.alphabet[(number & ((1 << self.bits) - 1)) as usize % 16];
            (number, start) = (number >> self.bits, start - 1);
            if number == 0 {
                break;
            }
        }
        core::str::from_utf8(&text[start..]).unwrap_or_default()
    }
}
