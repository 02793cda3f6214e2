use core::fmt;
use std::vec::Vec;

use stylish_core::__private::Output;

use crate::escape::entity;

/// Markup on its way to the sink. Adding to it cannot fail, so a line is never left half-made.
#[derive(Default)]
pub(super) struct Buffer {
    bytes: Vec<u8>,
    /// How many of them the sink has taken.
    sent: usize,
}

impl Buffer {
    /// How much is gathered before it is sent.
    pub(super) const FULL: usize = 64 * 1024;

    #[inline]
    pub(super) fn is_full(&self) -> bool {
        self.bytes.len() >= Self::FULL
    }

    #[inline(always)]
    pub(super) fn push(&mut self, bytes: &[u8]) {
        self.bytes.extend_from_slice(bytes);
    }

    /// Adds the first `len` bytes of `block`. A copy of known size is a few moves, not a call.
    #[inline(always)]
    pub(super) fn push_start<const N: usize>(&mut self, block: &[u8; N], len: usize) {
        let end = self.bytes.len() + len;
        self.bytes.extend_from_slice(block);
        self.bytes.truncate(end);
    }

    /// Adds the reference for `byte`, and says whether it has one.
    #[inline(always)]
    pub(super) fn push_entity(&mut self, byte: u8) -> bool {
        let Some(entity) = entity(byte).map(str::as_bytes) else { return false };
        // With its length known, the copy is a move or two rather than a call.
        match entity.len() {
            4 => self.push(&entity[..4]),
            6 => self.push(&entity[..6]),
            _ => self.push(entity),
        }
        true
    }

    #[inline]
    pub(super) fn unsent(&self) -> &[u8] {
        &self.bytes[self.sent..]
    }

    #[inline]
    pub(super) fn consume(&mut self, len: usize) {
        self.sent += len;
        if self.sent >= self.bytes.len() {
            self.bytes.clear();
            self.sent = 0;
        }
    }
}

impl Output for Buffer {
    #[inline(always)]
    fn text(&mut self, text: &str) -> fmt::Result {
        self.ascii_markup(text.as_bytes())
    }

    #[inline(always)]
    fn markup(&mut self, markup: &str) -> fmt::Result {
        self.ascii_markup(markup.as_bytes())
    }

    #[inline(always)]
    fn ascii_markup(&mut self, markup: &[u8]) -> fmt::Result {
        self.push(markup);
        Ok(())
    }
}

impl fmt::Debug for Buffer {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Buffer").field("unsent", &self.unsent().len()).finish()
    }
}
