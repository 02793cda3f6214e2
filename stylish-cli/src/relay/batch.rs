//! Calls to a writer, kept to be made on another thread.

use std::io;

use stylish_core::io::{Annotation, RunBuffer, RunSlice, Write};

/// Enough for the threads to wake each other seldom, and little enough to stay in their caches.
const FULL_BYTES: usize = 64 << 10;
const FULL_STYLES: usize = 4 << 10;
const FULL_CALLS: usize = 1 << 10;
/// Text is added in pieces of this size, since each of its bytes may change the style.
const PIECE_BYTES: usize = 8 << 10;

/// A call that writes no text. A length is that of the next part of the batch's URLs.
#[derive(Clone, Copy)]
pub(super) enum Call {
    SetLink { len: Option<usize> },
    Annotate(Annotation),
    CloseStyle,
    Flush,
}

#[derive(Default)]
pub(super) struct Batch {
    text: RunBuffer,
    /// Each with the byte of `text` that it comes before.
    calls: Vec<(usize, Call)>,
    urls: String,
}

impl Batch {
    #[inline]
    pub(super) fn is_full(&self) -> bool {
        self.text.len() + self.urls.len() >= FULL_BYTES
            || self.text.changes.len() >= FULL_STYLES
            || self.calls.len() >= FULL_CALLS
    }

    pub(super) fn last_byte(&self) -> Option<u8> {
        self.text.last().copied()
    }

    #[inline]
    pub(super) fn push(&mut self, call: Call) {
        self.calls.push((self.text.len(), call));
    }

    /// Takes `runs`, or their start if they are long.
    #[inline]
    pub(super) fn push_text(&mut self, runs: &mut RunSlice<'_>) {
        self.text.take_from(runs, runs.text().len().min(PIECE_BYTES));
    }

    pub(super) fn push_link(&mut self, url: Option<&str>) {
        self.push(Call::SetLink { len: url.map(str::len) });
        self.urls.extend(url);
    }

    /// Makes the calls, and returns an empty batch in the same memory.
    pub(super) fn write_to(mut self, writer: &mut impl Write) -> io::Result<Self> {
        let (mut runs, mut written, mut urls) = (self.text.runs_from(0), 0, &self.urls[..]);
        for &(at, call) in &self.calls {
            runs.write_start(at - written, writer)?;
            written = at;
            match call {
                Call::SetLink { len: Some(len) } => {
                    let url;
                    (url, urls) = urls.split_at(len);
                    writer.set_link(Some(url))?;
                }
                Call::SetLink { len: None } => writer.set_link(None)?,
                Call::Annotate(annotation) => writer.annotate(annotation)?,
                Call::CloseStyle => writer.close_style()?,
                Call::Flush => writer.flush()?,
            }
        }
        writer.write_runs(&mut runs)?;
        self.text.clear();
        self.calls.clear();
        self.urls.clear();
        Ok(self)
    }
}
