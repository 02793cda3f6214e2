//! The line being written. It is held so that errors and URLs can be found in it.

use std::string::String;
use std::vec::Vec;

use stylish_core::Style;

use super::markup::Markup;
use super::{columns, signs, urls};
use crate::escape::verbatim_len;

/// The most text that is held, the URLs of its links included.
const MAX_BYTES: usize = 8 << 10;
/// How much of a line's start is kept until its end, to tell what kind of message it is.
const START_BYTES: usize = 1024;

/// Text in one style, from the end of the run before.
#[derive(Clone, Copy, Debug)]
struct Run {
    end: usize,
    style: Style,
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
    /// Where the link changed in the rest, and what the text before that links to, if anything.
    link_changes: Vec<(usize, String)>,
    url_bytes: usize,
    /// What the text after the last change links to, if anything.
    link: String,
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
        MAX_BYTES.saturating_sub(self.text.len() - self.released + self.url_bytes)
    }

    /// Ends the link once all its text is released, but goes on holding an unfinished character.
    pub(super) fn end_link(&mut self) {
        self.link.clear();
    }

    pub(super) fn set_link(&mut self, url: Option<&str>) {
        self.replace_unfinished();
        let url = url.unwrap_or_default();
        if self.link != url {
            let before = core::mem::replace(&mut self.link, url.into());
            if self.text.len() > self.link_changes.last().map_or(self.released, |last| last.0) {
                self.url_bytes += before.len();
                self.link_changes.push((self.text.len(), before));
            }
        }
    }

    /// Adds non-empty `text`, which has no line feed.
    #[inline]
    pub(super) fn push(&mut self, text: &[u8], style: &Style) {
        self.runs.push(Run { end: self.text.len() + text.len(), style: *style });
        self.text.extend_from_slice(text);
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
        let (text, at) = (&self.text[..end], self.released);
        let has_signs = signs::are_in(&text[at..]);
        let gaps = if has_signs { columns::gaps(text, at) } else { Vec::new() };
        let mut cursor = Cursor { text, at, runs: &self.runs, may_have_urls: has_signs, gaps, out };
        for (change, url) in &self.link_changes {
            cursor.write_stretch(end.min(*change), url, *change < end || is_cut);
        }
        cursor.write_stretch(end, &self.link, is_cut);
        self.forget_up_to(end);
    }

    /// Keeps only the start of the line, and the few bytes after `end` that are still held.
    fn forget_up_to(&mut self, end: usize) {
        let last = self.runs.pop().filter(|_| end < self.text.len());
        self.released = end.min(START_BYTES);
        if end > START_BYTES {
            self.text.drain(START_BYTES..end);
        }
        self.runs.clear();
        self.link_changes.clear();
        self.url_bytes = 0;
        if let Some(run) = last {
            self.runs.push(Run { end: self.text.len(), ..run });
        }
    }

    /// Goes on to the next line, in the same link.
    pub(super) fn clear(&mut self) {
        self.text.clear();
        self.runs.clear();
        self.link_changes.clear();
        (self.released, self.url_bytes) = (0, 0);
    }
}

/// Goes through the held text, writing it.
struct Cursor<'a> {
    text: &'a [u8],
    at: usize,
    /// The run that `at` is in, or one before it, and those after.
    runs: &'a [Run],
    may_have_urls: bool,
    /// The gaps between columns that are still to come, last first.
    gaps: Vec<usize>,
    out: &'a mut Markup,
}

impl Cursor<'_> {
    /// Writes the text up to `end` as a link to `url`, or if that is empty, links its bare URLs.
    fn write_stretch(&mut self, end: usize, url: &str, is_cut: bool) {
        if !url.is_empty() {
            return self.write_link(end, url);
        }
        while self.may_have_urls
            && let Some(url) = urls::find(&self.text[..end], self.at, is_cut)
        {
            self.write_text(url.start);
            self.write_link(url.end, &String::from_utf8_lossy(&self.text[url]));
        }
        self.write_text(end);
    }

    fn write_link(&mut self, end: usize, url: &str) {
        if self.at < end {
            self.out.set_link(Some(url));
            self.write_text(end);
            self.out.set_link(None);
        }
    }

    fn write_text(&mut self, end: usize) {
        while let Some(gap) = self.gaps.pop_if(|gap| *gap < end) {
            self.write_runs(gap);
            self.out.push(columns::MARK);
        }
        self.write_runs(end);
    }

    fn write_runs(&mut self, end: usize) {
        let (text, mut at, mut runs) = (&self.text[..end], self.at, self.runs);
        // Most runs are short, so the text is searched across them.
        let mut verbatim_end = at + verbatim_len(&text[at..]);
        while let (true, [run, later @ ..]) = (at < end, runs) {
            if run.end > at {
                self.out.set_style(&run.style);
                let stop = run.end.min(end);
                while verbatim_end < stop {
                    self.out.push_start(&text[at..], verbatim_end - at);
                    at = verbatim_end + self.out.push_escaped(&text[verbatim_end..]);
                    verbatim_end = at + verbatim_len(&text[at..]);
                }
                // A character that two runs share stays whole.
                let mut stop = stop.max(at);
                while stop < verbatim_end && text[stop] & 0xc0 == 0x80 {
                    stop += 1;
                }
                self.out.push_start(&text[at..], stop - at);
                at = stop;
            }
            if run.end <= at {
                runs = later;
            }
        }
        (self.at, self.runs) = (at, runs);
    }
}

/// How many bytes at the end of `text` are the start of a character.
fn unfinished_len(text: &[u8]) -> usize {
    let is_start = |len: &usize| {
        str::from_utf8(&text[text.len() - len..])
            .is_err_and(|error| error.valid_up_to() == 0 && error.error_len().is_none())
    };
    let beyond_ascii = text.iter().rev().take(3).take_while(|byte| !byte.is_ascii()).count();
    (1..=beyond_ascii).find(is_start).unwrap_or(0)
}
