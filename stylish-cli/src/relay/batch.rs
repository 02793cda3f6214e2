//! Calls to a writer, kept to be made on another thread.

use std::io;

use stylish::Style;
use stylish::io::{Annotation, Write};

/// Enough for the threads to wake each other seldom, and little enough to stay in their caches.
const FULL_BYTES: usize = 64 << 10;
const FULL_CALLS: usize = 2 << 10;

/// A length is that of the next part of the batch's text or URLs.
#[derive(Clone, Copy)]
pub(super) enum Call {
    Write { len: u32, style: Style },
    SetLink { len: Option<usize> },
    Annotate(Annotation),
    CloseStyle,
    Flush,
}

#[derive(Default)]
pub(super) struct Batch {
    calls: Vec<Call>,
    text: Vec<u8>,
    urls: String,
}

impl Batch {
    #[inline]
    pub(super) fn is_full(&self) -> bool {
        self.text.len() + self.urls.len() >= FULL_BYTES || self.calls.len() >= FULL_CALLS
    }

    pub(super) fn last_byte(&self) -> Option<u8> {
        self.text.last().copied()
    }

    #[inline]
    pub(super) fn push(&mut self, call: Call) {
        self.calls.push(call);
    }

    /// Takes `text`, or the start of it if it is very long, and says how much.
    #[inline]
    pub(super) fn push_text(&mut self, text: &[u8], style: Style) -> usize {
        let text = &text[..text.len().min(FULL_BYTES)];
        self.push(Call::Write { len: text.len() as u32, style });
        self.text.extend_from_slice(text);
        text.len()
    }

    pub(super) fn push_link(&mut self, url: Option<&str>) {
        self.push(Call::SetLink { len: url.map(str::len) });
        self.urls.extend(url);
    }

    /// Makes the calls, and returns an empty batch in the same memory.
    pub(super) fn write_to(mut self, writer: &mut impl Write) -> io::Result<Self> {
        let (mut text, mut urls) = (&self.text[..], &self.urls[..]);
        for call in &self.calls {
            match *call {
                Call::Write { len, style } => {
                    let part;
                    (part, text) = text.split_at(len as usize);
                    writer.write_all(part, style)?;
                }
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
        self.calls.clear();
        self.text.clear();
        self.urls.clear();
        Ok(self)
    }
}
