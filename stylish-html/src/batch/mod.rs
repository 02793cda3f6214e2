//! Encodes a batch of runs into a buffer. The text is searched once, whatever its runs.

mod fragment;
mod step;

use core::ops::Range;

use stylish_core::__private::{Batch, Marks, Packed};

use crate::buffer::Buffer;
use crate::escape::shown;
pub(crate) use fragment::Staging;
pub(crate) use step::{MAX_BREAK, WriteBreak};

/// Most runs are no longer than this, and have nothing to escape.
const PHRASE: usize = 32;

/// What goes around the text.
pub(crate) trait Frame {
    /// Whether lines have elements. If not, a line feed is text like any other.
    const HAS_LINES: bool;

    /// Opens the elements that text in `style` belongs in.
    fn prepare(&mut self, style: Packed);

    /// Writes a line feed, if lines have elements.
    fn end_line(&mut self) {}

    /// The buffer, and the quick way to the next line.
    fn parts(&mut self) -> (&mut Buffer, impl WriteBreak);
}

/// Takes all of `batch`, or enough lines to fill the buffer.
#[inline(never)]
pub(crate) fn encode<F: Frame>(batch: &mut Batch<'_>, frame: &mut F) {
    let is_break = |byte| F::HAS_LINES & (byte == b'\n');
    let mut marks = Marks::none();
    marks.mark(batch.text, |byte, next| step::is_unusual(byte, next) | is_break(byte));
    let (text, mut at) = (batch.text.as_bytes(), batch.taken);
    'runs: for run in batch.runs {
        while at < run.end {
            let (len, unusual) = (run.end - at, marks.starting_at(at));
            if let Some(start) = text[at..].first_chunk::<PHRASE>()
                && len <= (unusual | 1 << PHRASE).trailing_zeros() as usize
            {
                frame.prepare(run.style);
                frame.parts().0.push_start(start, len);
                at = run.end;
            } else if is_break(text[at]) {
                frame.end_line();
                at += 1;
                // Each line repeats the link, so there is no telling how much a batch becomes.
                if frame.parts().0.is_full() {
                    break 'runs;
                }
            } else {
                frame.prepare(run.style);
                at = escape(batch.text, at..run.end, &marks, frame.parts());
            }
        }
    }
    batch.taken = at;
}

/// Escapes some of `range`, which does not start with a line feed, and returns where it stopped.
#[inline(always)]
fn escape(
    text: &str,
    mut range: Range<usize>,
    marks: &Marks,
    (buffer, write_break): (&mut Buffer, impl WriteBreak),
) -> usize {
    buffer.push_with(|room| step::escape(text.as_bytes(), &mut range, marks, room, write_break));
    let is_marked = !range.is_empty() && marks.starting_at(range.start) & 1 == 1;
    match text.get(range.start..).and_then(|rest| rest.chars().next()) {
        Some(c) if is_marked && c != '\n' => {
            buffer.push(shown(c).as_str().as_bytes());
            range.start + c.len_utf8()
        }
        _ => range.start,
    }
}
