//! Sections, which fold and nest.
//!
//! A section is a `<details>`, written before its outcome is known. The outcome follows it as a
//! `<p class="end">`, which `sections.css` draws beside the title and reads to unfold the section.

use std::string::String;
use std::time::Duration;
use std::vec::Vec;

use stylish_core::io::Fold;

use super::frame::Frame;
use super::markup::Markup;
use super::tally::Tally;
use super::time::Took;
use crate::escape::Escaped;

/// Browsers flatten elements that nest more than a few hundred deep, and indentation needs room.
const MAX_DEPTH: usize = 16;
/// With many more, a browser takes too long to show the page.
const MAX_SECTIONS: usize = 10_000;

#[derive(Debug)]
struct Section {
    title: String,
    fold: Fold,
    is_unfolded: bool,
    tally: Tally,
}

/// The sections around the line being written, and the changes that wait for that line.
#[derive(Debug, Default)]
pub(super) struct Sections {
    open: Vec<Section>,
    /// The durations of the open sections that end before the line, innermost first.
    ending: Vec<Option<Duration>>,
    /// The sections that start with the line.
    starting: Vec<Fold>,
    /// How many sections past the limits are open. They have no markup.
    ignored: u64,
    written: usize,
}

impl Sections {
    pub(super) fn start(&mut self, fold: Fold) {
        let is_too_deep = self.open.len() - self.ending.len() + self.starting.len() >= MAX_DEPTH;
        if self.ignored > 0 || is_too_deep || self.written + self.starting.len() >= MAX_SECTIONS {
            self.ignored += 1;
        } else {
            self.starting.push(fold);
        }
    }

    pub(super) fn end(&mut self, took: Option<Duration>) {
        if self.ignored > 0 {
            self.ignored -= 1;
        } else if self.starting.pop().is_none() && self.ending.len() < self.open.len() {
            self.ending.push(took);
        }
    }

    pub(super) fn end_all(&mut self) {
        self.ending.resize(self.open.len(), None);
    }

    pub(super) fn unfold(&mut self) {
        if let Some(fold) = self.starting.last_mut() {
            *fold = Fold::Open;
        } else if let Some(section) = self.open.iter_mut().rev().nth(self.ending.len()) {
            section.is_unfolded = true;
        }
    }

    pub(super) fn depth(&self) -> usize {
        self.open.len()
    }

    pub(super) fn has_changes(&self) -> bool {
        !self.ending.is_empty() || !self.starting.is_empty()
    }

    /// The titles of the open sections, outermost first.
    pub(super) fn path(&self) -> String {
        self.open.iter().map(|section| &*section.title).collect::<Vec<_>>().join(" › ")
    }

    /// The tally of the innermost section.
    pub(super) fn tally(&mut self) -> Option<&mut Tally> {
        self.open.last_mut().map(|section| &mut section.tally)
    }

    pub(super) fn write_ends(&mut self, out: &mut Markup, frame: &mut Frame) {
        for took in self.ending.drain(..) {
            let Some(Section { is_unfolded, tally, .. }) = self.open.pop() else { break };
            let is_unfolded = is_unfolded || tally.errors > 0;
            if let Some(parent) = self.open.last_mut() {
                parent.tally += tally;
                parent.is_unfolded |= is_unfolded;
            }
            frame.end_pre(out);
            let state = if is_unfolded { "unfolded" } else { "folded" };
            write!(out, "</div></details><p class=\"end {state}\">{}", tally.badges());
            if let Some(took) = took {
                write!(out, "{}", Took(took));
            }
            out.push("</p></div>\n");
        }
    }

    /// Starts the innermost of the waiting sections up to its `<summary>`, and says whether there
    /// was one. Those around it get a copy of `title`.
    pub(super) fn write_starts(
        &mut self,
        out: &mut Markup,
        frame: &mut Frame,
        title: &str,
    ) -> bool {
        let starting = core::mem::take(&mut self.starting);
        for (index, &fold) in starting.iter().enumerate() {
            if index > 0 {
                self.write_copied_title(out, title);
            }
            self.open.push(Section {
                title: String::new(),
                fold,
                is_unfolded: false,
                tally: Tally::default(),
            });
            self.written += 1;
            frame.end_pre(out);
            let open = if fold == Fold::Open { " open" } else { "" };
            let (depth, far) = (self.open.len(), if frame.is_far() { " far" } else { "" });
            write!(out, "<div class=\"section{far}\" style=\"--depth:{depth}\"><details{open}>");
        }
        !starting.is_empty()
    }

    /// Gives the innermost section a title that is no line of the log.
    pub(super) fn write_copied_title(&mut self, out: &mut Markup, title: &str) {
        write!(out, "<summary><span>{}</span></summary>", Escaped(title));
        self.start_content(out, title.into());
    }

    /// Goes on after the `<summary>` of the innermost section.
    pub(super) fn start_content(&mut self, out: &mut Markup, title: String) {
        let Some(section) = self.open.last_mut() else { return };
        section.title = title;
        // `sections.css` tells by this attribute whether the browser has revealed the content.
        out.push(if section.fold == Fold::Open { "<div>" } else { "<div hidden=\"until-found\">" });
    }
}
