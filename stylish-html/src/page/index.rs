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
/// The words of an error that says no more than that a command failed.
const NO_REASON: [&str; 4] = ["exit code", "exit status", "exited with", "Finished: FAILURE"];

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

/// The errors, in the order in which they are likely to explain a failure: those that the log itself
/// marks with a reason, the others of the steps that failed, and the rest, since steps that pass
/// print errors too. A step is an outermost section, or the lines between two of them.
#[derive(Debug, Default)]
pub(super) struct Index {
    marked: Vec<Entry>,
    failed_steps: Vec<Entry>,
    other_steps: Vec<Entry>,
    this_step: Vec<Entry>,
    this_step_failed: bool,
    this_step_has_errors: bool,
    last_is_marked: bool,
    /// What the last entry waits for.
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
        let list = if self.last_is_marked { &mut self.marked } else { &mut self.this_step };
        if let Some(entry) = list.last_mut().filter(|_| completes) {
            entry.sequel = Some(excerpt(line));
        }
    }

    /// Takes an error, which `is_marked` if the log itself says that it is one.
    pub(super) fn add_error(
        &mut self,
        number: u64,
        line: &[u8],
        sequel: Sequel,
        is_marked: bool,
        path: impl FnOnce() -> String,
    ) {
        self.awaited = Sequel::None;
        let is_first = !core::mem::replace(&mut self.this_step_has_errors, true);
        if self.this_step.len() == MAX_ENTRIES && (!is_marked || self.marked.len() == MAX_ENTRIES) {
            return;
        }
        let line = Quote { number, text: excerpt(line) };
        let gives_reason = !NO_REASON.iter().any(|&words| line.text.contains(words));
        let lead = if is_first && !gives_reason { self.last_lines() } else { Vec::new() };
        self.last_is_marked = is_marked && gives_reason;
        let list = if self.last_is_marked { &mut self.marked } else { &mut self.this_step };
        if list.len() < MAX_ENTRIES {
            list.push(Entry { path: path(), lead, line, sequel: None });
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
        self.this_step_has_errors = false;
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
        [&self.marked, &self.failed_steps, &self.other_steps, &self.this_step]
            .into_iter()
            .flatten()
            .take(MAX_ENTRIES)
    }
}
