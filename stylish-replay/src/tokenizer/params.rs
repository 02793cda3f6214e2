//! The numbers of a control sequence.

use stylish_style::sgr::Param;

/// Numbers past this many are ignored.
const MAX_PARAMS: usize = 64;

#[derive(Debug)]
pub(super) struct Params {
    /// The last entry collects all the numbers that are too many.
    params: [Param; MAX_PARAMS + 1],
    last: usize,
}

impl Params {
    pub(super) fn new() -> Self {
        Self { params: [Param::default(); MAX_PARAMS + 1], last: 0 }
    }

    #[inline(always)]
    pub(super) fn clear(&mut self) {
        (self.params[0], self.last) = (Param::default(), 0);
    }

    #[inline(always)]
    pub(super) fn as_slice(&self) -> &[Param] {
        &self.params[..(self.last + 1).min(MAX_PARAMS)]
    }

    /// Reads the digits, colons and semicolons at `at`, and returns whether there were any.
    #[inline(always)]
    pub(super) fn read(&mut self, bytes: &[u8], at: &mut usize) -> bool {
        let (start, mut last) = (*at, self.last);
        let mut value = u32::from(self.params[last].value);
        while let Some(&byte @ b'0'..=b';') = bytes.get(*at) {
            *at += 1;
            if byte <= b'9' {
                value = (value * 10 + u32::from(byte - b'0')).min(u16::MAX.into());
            } else {
                self.params[last].value = value as u16;
                last = (last + 1).min(MAX_PARAMS);
                self.params[last].is_sub = byte == b':';
                value = 0;
            }
        }
        (self.params[last].value, self.last) = (value as u16, last);
        *at > start
    }
}
