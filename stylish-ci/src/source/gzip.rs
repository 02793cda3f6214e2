//! Unpacks gzip as it arrives, one member after another.

use flate2::{Decompress, FlushDecompress, Status};

use crate::problems::{Damage, Refusal, Warning};

pub(super) const MAGIC: &[u8] = b"\x1f\x8b";
const WINDOW_BITS: u8 = 15;

pub(super) struct Gunzip {
    state: State,
    buffer: Vec<u8>,
    line_feeds: u64,
    has_output: bool,
}

enum State {
    Member(Decompress),
    BetweenMembers,
    Damaged(Damage),
}

impl Gunzip {
    pub(super) fn new() -> Self {
        let buffer = vec![0; 128 << 10];
        Self { state: State::BetweenMembers, buffer, line_feeds: 0, has_output: false }
    }

    pub(super) fn write(
        &mut self,
        mut bytes: &[u8],
        mut sink: impl FnMut(&[u8]) -> Result<(), Refusal>,
    ) -> Result<(), Refusal> {
        loop {
            let member = match (&mut self.state, bytes) {
                (State::Member(member), _) => member,
                (State::Damaged(_), _) | (State::BetweenMembers, []) => return Ok(()),
                // Tapes and some archivers pad a file with zeros.
                (State::BetweenMembers, [0, rest @ ..]) => {
                    bytes = rest;
                    continue;
                }
                (State::BetweenMembers, [first, ..]) => {
                    self.state = if *first == MAGIC[0] {
                        State::Member(Decompress::new_gzip(WINDOW_BITS))
                    } else {
                        State::Damaged(Damage::GzipTrailer)
                    };
                    continue;
                }
            };
            let (read, written) = (member.total_in(), member.total_out());
            let status = member.decompress(bytes, &mut self.buffer, FlushDecompress::None);
            let read = (member.total_in() - read) as usize;
            let unpacked = &self.buffer[..(member.total_out() - written) as usize];
            bytes = &bytes[read..];
            self.line_feeds += memchr::memchr_iter(b'\n', unpacked).count() as u64;
            self.has_output |= !unpacked.is_empty();
            sink(unpacked)?;
            match status {
                Ok(Status::StreamEnd) => self.state = State::BetweenMembers,
                Ok(_) if read == 0 && unpacked.is_empty() => return Ok(()),
                Ok(_) => {}
                Err(_) => self.state = State::Damaged(Damage::GzipInvalid),
            }
        }
    }

    /// What is wrong if the input ends here.
    pub(super) fn damage(&self) -> Option<Warning> {
        let damage = match self.state {
            State::BetweenMembers => return None,
            State::Member(_) => Damage::GzipCut,
            State::Damaged(damage) => damage,
        };
        Some(Warning::Damaged { line: self.line_feeds + 1, damage })
    }

    pub(super) fn is_unreadable(&self) -> bool {
        !self.has_output && self.damage().is_some()
    }
}
