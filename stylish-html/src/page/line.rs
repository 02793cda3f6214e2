//! The line being written. It is held so that errors and URLs can be found in it.

use core::ops::Range;
use std::string::String;
use std::sync::Arc;
use std::vec::Vec;

use stylish_core::Style;

use super::markup::Markup;
use super::urls;

/// The most text that is held, URLs of links included.
const MAX_BYTES: usize = 16 << 10;
/// The most runs that are held.
const MAX_RUNS: usize = 1024;
/// How much of a line's start is kept until its end, to tell what kind of message it is.
const START_BYTES: usize = 1024;

/// Text in one style and link, from the end of the run before.
#[derive(Debug)]
struct Run {
    end: usize,
    style: Style,
    link: Option<Arc<str>>,
}

/// Whether more may follow the text that is released.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Ending {
    Complete,
    /// The text may stop inside a URL or a CRLF.
    Cut,
}

#[derive(Debug, Default)]
pub(super) struct Line {
    text: Vec<u8>,
    /// How much of `text` has become markup.
    released: usize,
    /// The runs of the rest.
    runs: Vec<Run>,
    url_bytes: usize,
    /// What new text links to.
    link: Option<Arc<str>>,
    /// The link that is open in the markup.
    open_link: Option<Arc<str>>,
}

impl Line {
    pub(super) fn is_empty(&self) -> bool {
        self.text.is_empty()
    }

    pub(super) fn is_blank(&self) -> bool {
        self.text.trim_ascii_start().is_empty()
    }

    /// The line so far, or its start if it is long.
    pub(super) fn start(&self) -> &[u8] {
        &self.text[..self.text.len().min(START_BYTES)]
    }

    /// How many more bytes can be held before some must be released.
    pub(super) fn room(&self) -> usize {
        let held = self.text.len() - self.released + self.url_bytes;
        if self.runs.len() > MAX_RUNS { 0 } else { MAX_BYTES.saturating_sub(held) }
    }

    pub(super) fn set_link(&mut self, url: Option<&str>) {
        if self.link.as_deref() != url {
            self.link = url.map(Arc::from);
        }
    }

    /// Adds non-empty `text`, which has no line feed.
    #[inline]
    pub(super) fn push(&mut self, text: &[u8], style: Style) {
        self.text.extend_from_slice(text);
        let end = self.text.len();
        match self.runs.last_mut() {
            Some(run) if run.style == style && run.link == self.link => run.end = end,
            _ => {
                self.url_bytes += self.link.as_ref().map_or(0, |url| url.len());
                self.runs.push(Run { end, style, link: self.link.clone() });
            }
        }
    }

    /// Drops a last carriage return, because a line feed follows.
    pub(super) fn drop_return(&mut self) {
        if self.text[self.released..].ends_with(b"\r") {
            self.text.pop();
        }
    }

    /// Turns the held text into markup, with its bare URLs as links.
    pub(super) fn release(&mut self, out: &mut Markup, ending: Ending) {
        let (start, is_cut) = (self.released, ending == Ending::Cut);
        let end = self.text.len() - usize::from(is_cut && self.text[start..].ends_with(b"\r"));
        let mut next_run = 0;
        let mut searched = start;
        while let Some(url) = urls::find(&self.text[..end], searched, is_cut) {
            searched = url.end;
            if !self.has_link_in(&url) {
                let link = Arc::from(String::from_utf8_lossy(&self.text[url.clone()]));
                self.write_up_to(url.start, None, &mut next_run, out);
                self.write_up_to(url.end, Some(&link), &mut next_run, out);
            }
        }
        self.write_up_to(end, None, &mut next_run, out);
        self.forget_released();
    }

    fn has_link_in(&self, range: &Range<usize>) -> bool {
        let run_at = |at: usize| self.runs.partition_point(|run| run.end <= at);
        self.runs[run_at(range.start)..=run_at(range.end - 1)].iter().any(|run| run.link.is_some())
    }

    /// Writes the text up to `end`, as a link to `url` if that is given.
    fn write_up_to(
        &mut self,
        end: usize,
        url: Option<&Arc<str>>,
        next: &mut usize,
        out: &mut Markup,
    ) {
        while self.released < end {
            let run = &self.runs[*next];
            let link = url.or(run.link.as_ref());
            if link != self.open_link.as_ref() {
                out.set_link(link.map(|url| &**url));
                self.open_link = link.cloned();
            }
            let stop = run.end.min(end);
            out.write_text(&self.text[self.released..stop], run.style);
            self.released = stop;
            *next += usize::from(stop == run.end);
        }
    }

    /// Keeps only the start of the line, and a carriage return that is still held.
    fn forget_released(&mut self) {
        let last = self.runs.pop().filter(|_| self.released < self.text.len());
        self.text.drain(self.released.min(START_BYTES)..self.released);
        (self.released, self.url_bytes) = (self.released.min(START_BYTES), 0);
        self.runs.clear();
        self.runs.extend(last.map(|run| Run { end: self.text.len(), ..run }));
    }

    /// Notes that the markup has no open link any more.
    pub(super) fn forget_open_link(&mut self) {
        self.open_link = None;
    }

    /// Goes on to the next line, in the same link.
    pub(super) fn clear(&mut self) {
        self.text.clear();
        self.runs.clear();
        (self.released, self.url_bytes, self.open_link) = (0, 0, None);
    }
}
