//! Gathers the errors of a log, for the index at the top of its page.

use std::string::String;
use std::vec::Vec;

use super::forms::Sequel;

/// How many errors are listed.
const MAX_ENTRIES: usize = 50;
/// How many characters of a line or a title are quoted.
const MAX_CHARS: usize = 300;
/// How many lines are quoted from before a failure that gives no reason.
const LAST_LINES: usize = 5;

/// A line as the index quotes it.
#[derive(Debug)]
pub(super) struct Quote {
    pub(super) number: u64,
    pub(super) text: String,
}

#[derive(Debug)]
pub(super) struct Entry {
    /// The titles of the sections around the error.
    pub(super) path: String,
    /// The lines that led to it, if it says no more than that a command failed.
    pub(super) lead: Vec<Quote>,
    pub(super) line: Quote,
    /// The later line that completes it.
    pub(super) sequel: Option<String>,
}

/// A step is an outermost section, or the lines between two of them. Steps that pass print errors
/// too, so those in which the log itself marks an error are listed first.
#[derive(Debug, Default)]
pub(super) struct Index {
    failed_steps: Vec<Entry>,
    other_steps: Vec<Entry>,
    this_step: Vec<Entry>,
    this_step_failed: bool,
    /// What the last entry of this step waits for.
    awaited: Sequel,
    /// The step's last lines that are not blank, with their numbers, as a ring.
    last_lines: [(u64, Vec<u8>); LAST_LINES],
    next_in_ring: usize,
}

/// The start of `line` on one line, ending in `…` if that is not all.
pub(super) fn excerpt(line: &[u8]) -> String {
    let line = String::from_utf8_lossy(line.trim_ascii());
    match line.char_indices().nth(MAX_CHARS) {
        Some((end, _)) => String::from(&line[..end]) + "…",
        None => line.into_owned(),
    }
}

impl Index {
    /// Takes a line that is no error.
    pub(super) fn add_line(&mut self, number: u64, line: &[u8]) {
        if line.trim_ascii_start().is_empty() {
            return;
        }
        if self.awaited != Sequel::None {
            self.offer_sequel(line);
        }
        let (slot_number, slot) = &mut self.last_lines[self.next_in_ring];
        *slot_number = number;
        slot.clear();
        slot.extend_from_slice(line);
        self.next_in_ring = (self.next_in_ring + 1) % LAST_LINES;
    }

    fn offer_sequel(&mut self, line: &[u8]) {
        let completes = match self.awaited {
            Sequel::Unindented if line.starts_with(b" ") => return,
            Sequel::Place => line.trim_ascii_start().starts_with(b"--> "),
            _ => true,
        };
        self.awaited = Sequel::None;
        if let Some(entry) = self.this_step.last_mut().filter(|_| completes) {
            entry.sequel = Some(excerpt(line));
        }
    }

    pub(super) fn add_error(
        &mut self,
        number: u64,
        line: &[u8],
        sequel: Sequel,
        path: impl FnOnce() -> String,
    ) {
        self.awaited = Sequel::None;
        if self.this_step.len() < MAX_ENTRIES {
            let line = Quote { number, text: excerpt(line) };
            let gives_no_reason = self.this_step.is_empty()
                && ["exit code", "exit status", "exited with"]
                    .iter()
                    .any(|&w| line.text.contains(w));
            let lead = if gives_no_reason { self.last_lines() } else { Vec::new() };
            self.this_step.push(Entry { path: path(), lead, line, sequel: None });
            self.awaited = sequel;
        }
    }

    pub(super) fn fail_step(&mut self) {
        self.this_step_failed = true;
    }

    pub(super) fn end_step(&mut self) {
        let has_failed = core::mem::take(&mut self.this_step_failed);
        let list = if has_failed { &mut self.failed_steps } else { &mut self.other_steps };
        list.append(&mut self.this_step);
        list.truncate(MAX_ENTRIES);
        self.awaited = Sequel::None;
        self.last_lines.iter_mut().for_each(|(_, line)| line.clear());
    }

    /// The step's last lines that are not blank, in order.
    pub(super) fn last_lines(&self) -> Vec<Quote> {
        let (newer, older) = self.last_lines.split_at(self.next_in_ring);
        let lines = older.iter().chain(newer).filter(|(_, line)| !line.is_empty());
        lines.map(|(number, line)| Quote { number: *number, text: excerpt(line) }).collect()
    }

    /// The errors to list.
    pub(super) fn entries(&self) -> impl Iterator<Item = &Entry> {
        self.failed_steps.iter().chain(&self.other_steps).chain(&self.this_step).take(MAX_ENTRIES)
    }
}
