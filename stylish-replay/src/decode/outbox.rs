//! Finished text on its way to the writer.
//!
//! Decoding only ever adds to the outbox, so it cannot fail halfway, and after an error of the
//! writer the next attempt resumes at the byte where this one stopped.

use alloc::vec::Vec;
use core::ops::Range;
use std::io::{ErrorKind, Result};

use stylish_core::__private::{Batch, Packed, Run, send_all};
use stylish_core::Style;
use stylish_core::io::Write;

use super::links::{LinkId, Links};
use super::runs::{Pen, Runs};
use super::utf8::floor_boundary;

/// Enough for writes to be few, and little enough to stay in the processor's cache.
const FULL_BYTES: usize = 32 << 10;
/// Less text than this, as there is between links, is quicker written run by run.
const MIN_BATCH: usize = 96;

#[derive(Debug, Default)]
pub(crate) struct Outbox {
    runs: Runs,
    /// How many bytes of `runs` the writer has taken.
    sent: usize,
    links: Links,
    /// The link that the writer was last told about.
    open_link: Option<LinkId>,
    /// Room for the runs of a batch.
    batch: Vec<Run>,
}

impl Outbox {
    #[inline(always)]
    pub(crate) fn push(&mut self, text: &str, pen: &Pen) {
        self.runs.push(text, pen);
    }

    #[inline]
    pub(crate) fn push_newline(&mut self) {
        self.runs.push_newline();
    }

    #[inline]
    pub(crate) fn append(&mut self, runs: &Runs) {
        self.runs.append(runs, |link| self.links.is_current(link));
    }

    #[inline]
    pub(super) fn open_link(&mut self, command: &str) -> Option<LinkId> {
        self.links.open(command)
    }

    #[inline]
    pub(super) fn is_full(&self) -> bool {
        self.runs.text().len() >= FULL_BYTES
    }

    /// Writes everything to `writer`.
    pub(super) fn drain(&mut self, writer: &mut impl Write) -> Result<()> {
        if writer.ignores_style() {
            send_plain(writer, self.runs.text(), &mut self.sent)?;
        }
        let mut next = self.runs.changes_before(self.sent + 1);
        while self.sent < self.runs.text().len() {
            self.send_batch(&mut next, writer)?;
        }
        self.runs.clear();
        self.sent = 0;
        self.links.remove_expired();
        Ok(())
    }

    /// Writes the runs that have one link. `next` is the first change of pen in what is unsent.
    fn send_batch(&mut self, next: &mut usize, writer: &mut impl Write) -> Result<()> {
        let text = self.runs.text();
        let range = batch_range(text, self.sent);
        let link = self.runs.fill_batch(range.clone(), next, &mut self.batch);
        if link != self.open_link {
            let url = link.and_then(|link| self.links.url(link));
            retry(|| writer.set_link(url))?;
            self.open_link = link;
        }
        send(writer, text, range.start, &self.batch, &mut self.sent)
    }

    /// Writes everything and then plain `text`, which is copied only if the writer fails.
    pub(super) fn pass(&mut self, text: &str, writer: &mut impl Write) -> Result<()> {
        let mut sent = 0;
        let passed =
            self.drain_and(writer, |_| Ok(())).and_then(|()| send_plain(writer, text, &mut sent));
        if sent < text.len() {
            // The writer may have stopped in mid-character.
            let start = floor_boundary(text, sent);
            self.runs.push(&text[start..], &Pen::PLAIN);
            self.sent += sent - start;
        }
        passed
    }

    /// Writes everything, and then lets `close` end the writer's style and link.
    pub(super) fn drain_and<W: Write>(
        &mut self,
        writer: &mut W,
        close: fn(&mut W) -> Result<()>,
    ) -> Result<()> {
        self.drain(writer)?;
        if self.open_link.is_some() {
            retry(|| writer.set_link(None))?;
            self.open_link = None;
        }
        retry(|| close(writer))
    }
}

/// The most that a batch can cover, if the bytes before `sent` are written.
#[inline]
fn batch_range(text: &str, sent: usize) -> Range<usize> {
    let start = floor_boundary(text, sent);
    start..floor_boundary(text, start + Batch::MAX_BYTES)
}

/// Writes `text[*sent..]` with no style.
fn send_plain(writer: &mut impl Write, text: &str, sent: &mut usize) -> Result<()> {
    if writer.ignores_style() {
        // Batches would only cut the text into more writes.
        return send_all(&mut &text.as_bytes()[*sent..], |rest| {
            writer.write(rest, Style::new()).inspect(|&taken| *sent += taken.min(rest.len()))
        });
    }
    while *sent < text.len() {
        let range = batch_range(text, *sent);
        send(writer, text, range.start, &[Run { end: range.len(), style: Packed::PLAIN }], sent)?;
    }
    Ok(())
}

/// Writes all of `runs`, which count from `start`. Unlike `write_all`, this tells how far it got.
#[inline]
fn send(
    writer: &mut impl Write,
    text: &str,
    start: usize,
    runs: &[Run],
    sent: &mut usize,
) -> Result<()> {
    let text = &text[start..][..runs.last().map_or(0, |run| run.end)];
    let mut batch = Batch { text, runs, taken: *sent - start };
    while batch.taken < text.len() {
        let written = if text.len() < MIN_BATCH {
            batch.write_each(|text, style| writer.write(text, style.unpack()))
        } else {
            writer.__write_batch(&mut batch)
        };
        *sent = start + batch.taken;
        written?;
    }
    Ok(())
}

#[inline]
fn retry<T>(mut attempt: impl FnMut() -> Result<T>) -> Result<T> {
    loop {
        match attempt() {
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            result => return result,
        }
    }
}
