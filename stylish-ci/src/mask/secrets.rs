//! The secrets of a log, and where they stand in a text.

use std::collections::BTreeSet;
use std::ops::Bound::{Excluded, Included, Unbounded};

use crate::problems::Refusal;
use crate::syntax::percent;

/// What is shown in place of a secret.
pub(super) const STARS: &str = "***";

/// A longer secret is kept in pieces of this size, which bounds the work at one place of a text.
const MAX_PIECE: usize = 256;
/// The memory that the pieces may take, and what each takes besides its text.
const MAX_MEMORY: usize = 2 << 20;
const OVERHEAD: usize = 48;

pub(super) const TOO_MANY: Refusal =
    Refusal("it asks to mask more than can be held: 256 KiB in one secret, or 2 MiB in all");

#[derive(Clone, Default)]
pub(crate) struct Secrets {
    pieces: BTreeSet<Box<[u8]>>,
    /// For each pair of bytes, whether a piece can start with it. Most places need no other test.
    starts: Vec<bool>,
    memory: usize,
}

impl Secrets {
    pub(super) fn is_empty(&self) -> bool {
        self.pieces.is_empty()
    }

    /// Adds the `value` of a command: as it stands, each of the lines that its escapes spell, and
    /// the form that these have in a URL.
    pub(crate) fn add(&mut self, value: &[u8]) -> Result<(), Refusal> {
        let decoded = percent::decode_message(value);
        for line in decoded.split(|byte| b"\r\n".contains(byte)).chain([value]) {
            let line = String::from_utf8_lossy(line.trim_ascii());
            // In a stored log, the CI system has already put stars in the command itself.
            if line.contains(|character| character != '*') {
                self.add_pieces(&line)?;
                self.add_pieces(&percent::encode_url(&line))?;
            }
        }
        Ok(())
    }

    fn add_pieces(&mut self, secret: &str) -> Result<(), Refusal> {
        let boundary = |at: usize| (0..=at).rfind(|&at| secret.is_char_boundary(at)).unwrap_or(0);
        // The last piece overlaps the one before, since a short one would be found in other text.
        let last = boundary(secret.len().saturating_sub(MAX_PIECE));
        let mut start = 0;
        while start < last {
            let end = boundary(start + MAX_PIECE);
            self.add_piece(&secret.as_bytes()[start..end])?;
            start = end;
        }
        self.add_piece(&secret.as_bytes()[last..])
    }

    fn add_piece(&mut self, piece: &[u8]) -> Result<(), Refusal> {
        self.starts.resize(1 << 16, false);
        match *piece {
            [] => return Ok(()),
            [only] => self.starts[pair(only, 0)..=pair(only, u8::MAX)].fill(true),
            [first, second, ..] => self.starts[pair(first, second)] = true,
        }
        if self.pieces.insert(piece.into()) {
            self.memory += piece.len() + OVERHEAD;
        }
        if self.memory > MAX_MEMORY { Err(TOO_MANY) } else { Ok(()) }
    }

    /// Whether a secret can start `text`, or the text that it is the start of.
    #[inline]
    pub(super) fn may_start(&self, text: &[u8]) -> bool {
        match *text {
            [first, second, ..] => self.starts.get(pair(first, second)).is_some_and(|&may| may),
            _ => true,
        }
    }

    /// Whether more text after `text` could complete a secret that starts with it.
    pub(super) fn could_complete(&self, text: &[u8]) -> bool {
        let mut later = self.pieces.range::<[u8], _>((Excluded(text), Unbounded));
        later.next().is_some_and(|piece| piece.starts_with(text))
    }

    /// The length of the longest secret that starts `text`.
    pub(super) fn at_start(&self, mut text: &[u8]) -> Option<usize> {
        // The pieces are sorted. If the nearest one before `text` does not start it, then any
        // that does lies within what those two have in common.
        loop {
            let nearest = self.pieces.range::<[u8], _>((Unbounded, Included(text))).next_back()?;
            let common = nearest.iter().zip(text).take_while(|(a, b)| a == b).count();
            if common == nearest.len() {
                return Some(common);
            }
            text = &text[..common];
        }
    }

    pub(super) fn are_in(&self, text: &[u8]) -> bool {
        let mut rests = (0..text.len()).map(|at| &text[at..]);
        rests.any(|rest| self.may_start(rest) && self.at_start(rest).is_some())
    }
}

fn pair(first: u8, second: u8) -> usize {
    usize::from(u16::from_be_bytes([first, second]))
}
