//! Escapes a few dozen bytes at a time.
//!
//! They are copied whole, and after each replacement their rest is copied again, with whatever
//! follows: a copy of known size is a few moves, not a call.

use core::ops::Range;

use stylish_core::__private::Marks;

use crate::escape::{entity, verbatim_char_len};

const COPY: usize = 64;
/// The most that a line feed becomes.
pub(crate) const MAX_BREAK: usize = 72;
/// The most that one call writes.
pub(super) const ROOM: usize = 8 << 10;
/// The most that a replacement writes, with the copy after it.
const REACH: usize = MAX_BREAK + COPY;

/// Puts the markup between two lines at the start of its argument and returns the length, or
/// declines.
pub(crate) trait WriteBreak: FnMut(&mut [u8; MAX_BREAK]) -> Option<u8> {}

impl<F: FnMut(&mut [u8; MAX_BREAK]) -> Option<u8>> WriteBreak for F {}

/// The reference for each byte, if it has one, with its length in the last place.
static ENTITIES: [u64; 256] = {
    let mut table = [0; 256];
    let mut byte = 0;
    while byte < table.len() {
        if let Some(entity) = entity(byte as u8) {
            let mut padded = [0; 8];
            padded.split_at_mut(entity.len()).0.copy_from_slice(entity.as_bytes());
            padded[7] = entity.len() as u8;
            table[byte] = u64::from_le_bytes(padded);
        }
        byte += 1;
    }
    table
};

/// Whether `byte` has an entity, or may start a character that needs a stand-in. A batch has no
/// controls; bidirectional ones lie between U+2000 and U+207F, and noncharacters past U+F000.
#[inline(always)]
pub(super) fn is_unusual(byte: u8, next: u8) -> bool {
    let has_entity = (byte | 2 == b'>') | (byte | 1 == b'\'') | (byte == b'"');
    has_entity | ((byte == 0xe2) & ((next as i8) < 0x82_u8 as i8)) | (byte >= 0xef)
}

/// Escapes the start of `range` in `text` into `out`, moves that start on, and returns how much it
/// wrote. It stops when `out` is nearly full, at a character that needs a stand-in, and at a marked
/// line feed that is last or that `write_break` declines.
#[inline(never)]
pub(super) fn escape(
    text: &[u8],
    range: &mut Range<usize>,
    marks: &Marks,
    out: &mut [u8; ROOM],
    mut write_break: impl WriteBreak,
) -> usize {
    const FULL: usize = ROOM - COPY - REACH;

    let (mut start, end) = (range.start, range.end.min(text.len()).min(Marks::STRETCH));
    // Where the step would start in `out`, had it no replacements but the ones to come.
    let mut origin = 0;
    let mut padded: [u8; 2 * COPY];
    let stop = 'steps: loop {
        if start >= end || origin > FULL {
            break 0;
        }
        let window = match text[start..].first_chunk() {
            Some(window) => window,
            None => {
                padded = [0; 2 * COPY];
                padded[..text.len() - start].copy_from_slice(&text[start..]);
                &padded
            }
        };
        out[origin..][..COPY].copy_from_slice(&window[..COPY]);
        let len = Marks::STEP.min(end - start);
        let mut unusual = marks.starting_at(start) & ((1 << len) - 1);
        while unusual != 0 {
            let at = unusual.trailing_zeros() as usize;
            if origin > FULL {
                break 'steps at;
            }
            let place = &mut out[origin + at..];
            let entity = ENTITIES[usize::from(window[at])].to_le_bytes();
            let grown = if entity[7] > 0 {
                place[..8].copy_from_slice(&entity);
                entity[7] & 7
            } else if window[at] == b'\n' && window[at + 1] != 0 {
                // A line is started only for text, and past the end of that there are zeros.
                place.first_chunk_mut().and_then(&mut write_break).unwrap_or(0)
            } else {
                0
            };
            if grown > 0 {
                place[usize::from(grown)..][..COPY].copy_from_slice(&window[at + 1..][..COPY]);
                origin += usize::from(grown) - 1;
            } else if window[at] == b'\n' || verbatim_char_len(&window[at..]) == 0 {
                break 'steps at;
            }
            unusual &= unusual - 1;
        }
        start += len;
        origin += len;
    };
    range.start = start + stop;
    origin + stop
}
