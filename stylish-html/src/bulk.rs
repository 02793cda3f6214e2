//! Escapes long text a block at a time.
//!
//! Each block is searched once. It is copied whole, and after each replacement its rest is copied
//! again, with whatever follows: a copy of known size is a few moves, not a call.

use crate::escape::{entity, mask, ordinary_mask, verbatim_char_len};

/// As many bytes as a `u64` has bits.
const BLOCK: usize = 64;
/// Text shorter than this is left alone, because a block is copied from any place in the one before.
pub(crate) const MIN_TEXT: usize = 2 * BLOCK;
/// The most that one call writes.
pub(crate) const ROOM: usize = 8 << 10;
/// The most that a line feed becomes.
pub(crate) const MAX_BREAK: usize = 72;

/// What each ASCII character becomes, with the length in the last byte; 0 if it needs a stand-in.
static REPLACEMENTS: [[u8; 8]; 128] = {
    let mut table = [[0; 8]; 128];
    let mut byte = 0;
    while byte < table.len() {
        if let Some(entity) = entity(byte as u8) {
            table[byte].split_at_mut(entity.len()).0.copy_from_slice(entity.as_bytes());
            table[byte][7] = entity.len() as u8;
        }
        byte += 1;
    }
    table[b'\t' as usize] = *b"\t\0\0\0\0\0\0\x01";
    table
};

/// What becomes of line feeds.
pub(crate) trait Breaks {
    /// Whether they stay as they are, so that `write` is never called.
    const ARE_VERBATIM: bool;

    /// Puts the markup for one at the start of `out` and returns its length, or declines.
    fn write(&mut self, out: &mut [u8; MAX_BREAK]) -> Option<u8>;
}

/// Line feeds stay as they are.
pub(crate) struct Verbatim;

impl Breaks for Verbatim {
    const ARE_VERBATIM: bool = true;

    #[inline]
    fn write(&mut self, _: &mut [u8; MAX_BREAK]) -> Option<u8> {
        None
    }
}

/// How far [`escape`] got. Both counts end between characters.
pub(crate) struct Escaped {
    pub(crate) read: usize,
    pub(crate) written: usize,
}

/// Escapes the start of `text` into `out`. It stops near the end of either, at a character that
/// needs a stand-in, or at a line feed that `breaks` declines.
#[inline(never)]
pub(crate) fn escape<B: Breaks>(text: &[u8], out: &mut [u8; ROOM], breaks: &mut B) -> Escaped {
    /// Past this, there may be no room for a replacement and the block after it.
    const FULL: usize = ROOM - 2 * BLOCK - u8::MAX as usize;

    let mut rest = text;
    // Where the block would start in `out`, had it no replacements but the ones to come.
    let mut origin = 0;
    let stop = 'blocks: loop {
        let Some(window) = rest.first_chunk::<MIN_TEXT>().filter(|_| origin <= FULL) else {
            break 0;
        };
        out[origin..][..BLOCK].copy_from_slice(&window[..BLOCK]);
        let mut unusual = unusual_bits::<B>(window);
        let mut end = BLOCK;
        while unusual != 0 {
            let at = unusual.trailing_zeros() as usize;
            let byte = window[at];
            if origin > FULL {
                break 'blocks at;
            }
            let place = &mut out[origin + at..];
            let len = if !B::ARE_VERBATIM && byte == b'\n' {
                place.first_chunk_mut().and_then(|place| breaks.write(place)).unwrap_or(0)
            } else if let Some(replacement) = REPLACEMENTS.get(usize::from(byte)) {
                place[..8].copy_from_slice(replacement);
                replacement[7]
            } else {
                let next = after_non_ascii(window, at);
                if next == at {
                    break 'blocks at;
                } else if next >= BLOCK {
                    out[origin + BLOCK..][..4].copy_from_slice(&window[BLOCK..][..4]);
                    end = next;
                    break;
                }
                unusual &= u64::MAX << next;
                continue;
            };
            if len == 0 {
                break 'blocks at;
            }
            place[usize::from(len)..][..BLOCK].copy_from_slice(&window[at + 1..][..BLOCK]);
            origin += usize::from(len) - 1;
            unusual &= unusual - 1;
        }
        rest = &rest[end..];
        origin += end;
    };
    Escaped { read: text.len() - rest.len() + stop, written: origin + stop }
}

/// The number of each byte's word, as a bit.
const WORD_BITS: [u8; BLOCK] = {
    let mut bits = [0; BLOCK];
    let mut at = 0;
    while at < BLOCK {
        bits[at] = 1 << (at / 8);
        at += 1;
    }
    bits
};

/// A bit for each byte of the block that is anything but ASCII that stays as it is.
#[inline(always)]
fn unusual_bits<B: Breaks>(window: &[u8; MIN_TEXT]) -> u64 {
    let mut marks = [0; BLOCK];
    for (at, mark) in marks.iter_mut().enumerate() {
        let line_feed = mask(B::ARE_VERBATIM) & mask(window[at] == b'\n');
        *mark = (ordinary_mask(window[at]) | line_feed) & WORD_BITS[at];
    }
    match marks.as_chunks().0.iter().fold(0, |all, &word| all | u64::from_le_bytes(word)) {
        u64::MAX => 0,
        ordinary => transpose(!ordinary),
    }
}

/// Mirrors a square of eight by eight bits, a byte to a row, in its diagonal.
#[inline(always)]
fn transpose(mut bits: u64) -> u64 {
    for (shift, moved) in [(7, 0x00aa_00aa_00aa_00aa), (14, 0xcccc_0000_cccc), (28, 0xf0f0_f0f0)] {
        let differing = (bits ^ bits >> shift) & moved;
        bits ^= differing | differing << shift;
    }
    bits
}

/// Skips the characters from `at` on that start in the block, are not ASCII, and stay as they are.
#[inline(always)]
fn after_non_ascii(window: &[u8; MIN_TEXT], mut at: usize) -> usize {
    while at < BLOCK {
        let Some(&next) = window[at..].first_chunk() else { break };
        // U+2500 to U+25FF, which boxes and bars are drawn with.
        if u32::from_le_bytes(next) & 0xc0_fc_ff == 0x80_94_e2 {
            at += 3;
        } else if let (false, len @ 1..) = (next[0].is_ascii(), verbatim_char_len(&window[at..])) {
            at += len;
        } else {
            break;
        }
    }
    at
}

/// The whole characters at the start of `text` that [`escape`] turned into the first `written`
/// bytes of its output, and the one that those end in.
#[cold]
#[inline]
pub(crate) fn covering(text: &[u8], written: usize) -> Escaped {
    let mut covered = Escaped { read: 0, written: 0 };
    for &byte in text {
        if covered.written >= written && byte & 0xc0 != 0x80 {
            break;
        }
        covered.read += 1;
        covered.written += entity(byte).map_or(1, str::len);
    }
    covered
}
