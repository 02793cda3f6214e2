use core::fmt;
use std::vec::Vec;

use stylish_core::__private::Output;

use crate::escape::entity;

/// Markup on its way to the sink. Adding to it cannot fail, so a line is never left half-made.
#[derive(Clone)]
pub(crate) struct Buffer {
    /// The markup, and then room for more.
    bytes: Vec<u8>,
    len: usize,
    /// How much of the markup the sink has taken.
    sent: usize,
}

impl Buffer {
    /// How much is gathered before it is sent.
    pub(crate) const FULL: usize = 64 * 1024;

    pub(crate) const fn new() -> Self {
        Self { bytes: Vec::new(), len: 0, sent: 0 }
    }

    #[inline]
    pub(crate) fn is_full(&self) -> bool {
        self.len >= Self::FULL
    }

    /// Lets `write` fill the next `N` bytes, and keeps as many as it says. A copy of known size is
    /// a few moves, not a call, so it pays to write more than is kept.
    #[inline(always)]
    pub(crate) fn push_with<const N: usize>(&mut self, write: impl FnOnce(&mut [u8; N]) -> usize) {
        let start = self.len;
        loop {
            match self.bytes.get_mut(start..start.wrapping_add(N)).map(<&mut [u8; N]>::try_from) {
                Some(Ok(room)) => return self.len = start + write(room),
                _ => self.grow(N),
            }
        }
    }

    #[inline(always)]
    pub(crate) fn push(&mut self, bytes: &[u8]) {
        let range = self.len..self.len.wrapping_add(bytes.len());
        self.len = range.end;
        match self.bytes.get_mut(range) {
            Some(room) => room.copy_from_slice(bytes),
            None => self.grow_to_end_with(bytes),
        }
    }

    /// Adds the first `len` bytes of `padded` without a call.
    #[inline(always)]
    pub(crate) fn push_start<const N: usize>(&mut self, padded: &[u8; N], len: usize) {
        self.push_with(|room| {
            *room = *padded;
            len
        });
    }

    /// Adds `text` of 1 to 32 bytes without a call, as two copies that overlap.
    #[inline(always)]
    pub(crate) fn push_short(&mut self, text: &[u8]) {
        #[inline(always)]
        fn copy_ends<const N: usize>(room: &mut [u8], text: &[u8]) {
            room[..N].copy_from_slice(&text[..N]);
            room[text.len() - N..][..N].copy_from_slice(&text[text.len() - N..]);
        }
        self.push_with::<32>(|room| {
            match text.len() {
                ..4 => [0, text.len() / 2, text.len() - 1]
                    .into_iter()
                    .for_each(|at| room[at] = text[at]),
                4..=8 => copy_ends::<4>(room, text),
                9..16 => copy_ends::<8>(room, text),
                _ => copy_ends::<16>(room, text),
            }
            text.len()
        });
    }

    #[cold]
    #[inline]
    fn grow(&mut self, room: usize) {
        self.bytes.resize((self.len + room).next_multiple_of(4096), 0);
    }

    #[cold]
    #[inline]
    fn grow_to_end_with(&mut self, bytes: &[u8]) {
        self.grow(0);
        self.bytes[self.len - bytes.len()..self.len].copy_from_slice(bytes);
    }

    /// Adds the reference for `byte`, and says whether it has one.
    #[inline(always)]
    pub(crate) fn push_entity(&mut self, byte: u8) -> bool {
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
    pub(crate) fn unsent(&self) -> &[u8] {
        &self.bytes[self.sent..self.len]
    }

    #[inline]
    pub(crate) fn consume(&mut self, len: usize) {
        self.sent += len;
        if self.sent >= self.len {
            self.clear();
        }
    }

    #[inline]
    pub(crate) fn clear(&mut self) {
        (self.len, self.sent) = (0, 0);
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
