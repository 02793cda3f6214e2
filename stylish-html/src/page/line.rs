//! The line being written. It is held so that errors and URLs can be found in it.

use core::ops::Range;
use std::string::String;
use std::sync::Arc;
use std::vec::Vec;

use stylish_core::Style;

use super::markup::Markup;
use super::urls;
use crate::escape::verbatim_len;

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
    /// The text may stop inside a URL, a character or a CRLF.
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
    #[inline]
    pub(super) fn room(&self) -> usize {
        let held = self.text.len() - self.released + self.url_bytes;
        if self.runs.len() > MAX_RUNS { 0 } else { MAX_BYTES.saturating_sub(held) }
    }

    /// Ends the link without giving up on an unfinished character.
    pub(super) fn end_link(&mut self) {
        self.link = None;
    }

    pub(super) fn set_link(&mut self, url: Option<&str>) {
        self.replace_unfinished();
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

    /// Gives up on a character whose rest has not come.
    fn replace_unfinished(&mut self) {
        let len = unfinished_len(&self.text[self.released..]);
        if let (1.., Some(run)) = (len, self.runs.last_mut()) {
            self.text.truncate(self.text.len() - len);
            self.text.extend_from_slice("\u{fffd}".as_bytes());
            run.end = self.text.len();
        }
    }

    /// Turns the held text into markup, with its bare URLs as links.
    pub(super) fn release(&mut self, out: &mut Markup, ending: Ending) {
        let (held, is_cut) = (&self.text[self.released..], ending == Ending::Cut);
        let kept = match ending {
            Ending::Cut if held.ends_with(b"\r") => 1,
            Ending::Cut => unfinished_len(held),
            Ending::Complete => 0,
        };
        let end = self.text.len() - kept;
        let mut next_run = 0;
        let mut searched = self.released;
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
        let (text, mut at) = (&self.text[..end], self.released);
        // Most runs are short, so the text is searched across them.
        let mut verbatim_end = at + verbatim_len(&text[at..]);
        while at < end {
            while self.runs[*next].end <= at {
                *next += 1;
            }
            let run = &self.runs[*next];
            let link = url.or(run.link.as_ref());
            if link != self.open_link.as_ref() {
                out.set_link(link.map(|url| &**url));
                self.open_link = link.cloned();
            }
            out.set_style(&run.style);
            if at == verbatim_end {
                at += out.push_escaped(&text[at..]);
                verbatim_end = at + verbatim_len(&text[at..]);
            } else {
                // A character that two runs share stays whole.
                let mut stop = run.end.min(verbatim_end);
                while stop < verbatim_end && text[stop] & 0xc0 == 0x80 {
                    stop += 1;
                }
                out.push(&text[at..stop]);
                at = stop;
            }
        }
        self.released = end;
    }

    /// Keeps only the start of the line, and the few bytes that are still held.
    fn forget_released(&mut self) {
        let last = if self.released < self.text.len() { self.runs.pop() } else { None };
        if self.released > START_BYTES {
            self.text.drain(START_BYTES..self.released);
            self.released = START_BYTES;
        }
        self.url_bytes = 0;
        self.runs.clear();
        if let Some(run) = last {
            self.runs.push(Run { end: self.text.len(), ..run });
        }
    }

    /// Ends the span and the link that are open in the markup.
    pub(super) fn end_elements(&mut self, out: &mut Markup) {
        out.set_link(None);
        self.open_link = None;
    }

    /// Goes on to the next line, in the same link.
    pub(super) fn clear(&mut self) {
        self.text.clear();
        self.runs.clear();
        (self.released, self.url_bytes) = (0, 0);
    }
}

/// How many bytes at the end of `text` are the start of a character.
fn unfinished_len(text: &[u8]) -> usize {
    let is_start = |len: &usize| {
        str::from_utf8(&text[text.len() - len..])
            .is_err_and(|error| error.valid_up_to() == 0 && error.error_len().is_none())
    };
    (1..=text.len().min(3)).find(is_start).unwrap_or(0)
}
