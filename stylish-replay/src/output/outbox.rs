//! Finished text on its way to the writer.
//!
//! Decoding only ever adds to the outbox, so it cannot fail halfway, and after an error of the
//! writer the next attempt resumes at the byte where this one stopped.

use std::collections::VecDeque;
use std::io::{ErrorKind, Result};

use stylish_core::Style;
use stylish_core::io::{Annotation, Write};

use super::links::{LinkId, Links};
use super::recent_styles::RecentStyles;
use super::runs::{Pen, Runs};
use crate::warning::Warnings;

/// Enough for writes to be few, and little enough to stay in the processor's cache.
const FULL_BYTES: usize = 32 << 10;
const FULL_ANNOTATIONS: usize = 1 << 10;

#[derive(Debug, Default)]
pub(crate) struct Outbox {
    runs: Runs,
    /// Each with the byte of `runs` that it comes before.
    annotations: VecDeque<(usize, Annotation)>,
    /// How many bytes of `runs` the writer has taken.
    sent: usize,
    styles: RecentStyles,
    links: Links,
    stretch: Stretch,
    /// The link that the writer was last told about.
    writers_link: Option<LinkId>,
    pub(crate) warnings: Warnings,
}

/// The latest text with one link on one line, for which a writer writes the URL once.
#[derive(Debug, Default)]
struct Stretch {
    wanted: Option<LinkId>,
    given: Option<LinkId>,
}

impl Stretch {
    /// The link that the next text gets if it asks for `link`.
    #[inline]
    fn link(
        &mut self,
        link: Option<LinkId>,
        links: &mut Links,
        warnings: &mut Warnings,
    ) -> Option<LinkId> {
        if link != self.wanted {
            self.wanted = link;
            self.given = link.filter(|&link| links.use_again(link, warnings));
        }
        self.given
    }
}

impl Outbox {
    /// Adds `text`, which must not be empty.
    #[inline(always)]
    pub(crate) fn push(&mut self, text: &str, pen: &Pen) {
        let link = self.stretch.link(pen.link, &mut self.links, &mut self.warnings);
        if link == pen.link {
            self.runs.push(text, pen);
        } else {
            self.push_unlinked(text, pen);
        }
    }

    #[cold]
    fn push_unlinked(&mut self, text: &str, pen: &Pen) {
        self.runs.push(text, &Pen { link: None, ..*pen });
    }

    #[inline(always)]
    pub(crate) fn push_line_feed(&mut self, pen: &Pen) {
        self.push("\n", pen);
        self.stretch = Stretch::default();
    }

    pub(crate) fn append(&mut self, runs: &Runs) {
        let Self { stretch, links, warnings, .. } = self;
        self.runs.append(runs, |link| stretch.link(link, links, warnings));
    }

    pub(crate) fn annotate(&mut self, annotation: Annotation) {
        self.annotations.push_back((self.runs.text().len(), annotation));
    }

    /// A link to `url`, which stands on `line` of the input.
    pub(crate) fn open_link(&mut self, url: &str, line: u64) -> Option<LinkId> {
        self.links.open(url, line)
    }

    #[inline]
    pub(crate) fn is_full(&self) -> bool {
        self.runs.text().len() >= FULL_BYTES || self.annotations.len() >= FULL_ANNOTATIONS
    }

    /// Each run of text, with its style and its URL.
    pub(crate) fn runs(&self) -> impl Iterator<Item = (&str, Style, Option<&str>)> {
        self.runs.starting_at(0).map(|(run, pen)| {
            let url = pen.link.and_then(|link| self.links.url(link));
            (&self.runs.text()[run], pen.style.unpack(), url)
        })
    }

    /// Forgets the content, which has been written.
    #[inline]
    pub(crate) fn clear(&mut self) {
        self.runs.clear();
        self.sent = 0;
        self.links.remove_expired();
    }

    /// Writes everything to `writer`.
    #[inline]
    pub(crate) fn drain(&mut self, writer: &mut impl Write) -> Result<()> {
        if !self.runs.text().is_empty() {
            self.send_text(writer)?;
        }
        if !self.annotations.is_empty() {
            send_annotations(&mut self.annotations, self.sent, writer)?;
        }
        self.clear();
        Ok(())
    }

    #[inline(never)] // Keeps `drain` small, which as often as not finds nothing to send.
    fn send_text(&mut self, writer: &mut impl Write) -> Result<()> {
        let text = self.runs.text().as_bytes();
        let mut next_annotation = self.sent;
        for (run, pen) in self.runs.starting_at(self.sent) {
            if pen.link != self.writers_link {
                let url = pen.link.and_then(|link| self.links.url(link));
                retry(|| writer.set_link(url))?;
                self.writers_link = pen.link;
            }
            while self.sent < run.end {
                if self.sent == next_annotation {
                    next_annotation = send_annotations(&mut self.annotations, self.sent, writer)?;
                }
                let bytes = &text[self.sent..run.end.min(next_annotation)];
                match retry(|| writer.write(bytes, self.styles.unpack(pen.style)))? {
                    0 => return Err(ErrorKind::WriteZero.into()),
                    taken => self.sent += taken.min(bytes.len()),
                }
            }
        }
        Ok(())
    }

    /// Writes everything, and then lets `close` end the writer's style and link.
    pub(crate) fn drain_and<W: Write>(
        &mut self,
        writer: &mut W,
        close: fn(&mut W) -> Result<()>,
    ) -> Result<()> {
        self.drain(writer)?;
        if self.writers_link.is_some() {
            retry(|| writer.set_link(None))?;
            self.writers_link = None;
        }
        retry(|| close(writer))
    }
}

/// Sends the annotations that come before byte `at`, and returns where the next one is.
#[inline]
fn send_annotations(
    annotations: &mut VecDeque<(usize, Annotation)>,
    at: usize,
    writer: &mut impl Write,
) -> Result<usize> {
    while let Some(&(place, annotation)) = annotations.front() {
        if place > at {
            return Ok(place);
        }
        retry(|| writer.annotate(annotation))?;
        annotations.pop_front();
    }
    Ok(usize::MAX)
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
