//! Which bytes a line has. That rules out most patterns that its cues allow, such as those with
//! `FAILED` for a line with `failed`, for less than it takes to search for one.

/// Bytes that differ by 64 share a bit, so capitals have theirs nearly to themselves.
#[derive(Clone, Copy, Debug)]
pub(super) struct Letters(u64);

impl Letters {
    pub(super) const NONE: Self = Self(0);
    pub(super) const ALL: Self = Self(u64::MAX);

    #[inline]
    pub(super) fn and_those_of(self, text: &[u8]) -> Self {
        Self(text.iter().fold(self.0, |all, byte| all | 1 << (byte % 64)))
    }

    #[inline]
    pub(super) fn include(self, other: Self) -> bool {
        other.0 & !self.0 == 0
    }
}
