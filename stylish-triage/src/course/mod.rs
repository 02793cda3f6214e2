//! Follows the course of a job: where its steps start and end, and what becomes of each.
//!
//! Lines go to the current `Step`. When that ends, `Jobs` keeps it if the log blames it, or as a
//! suspect if it has errors and no verdict. `signals.rs` acts on the words of the CI system.

mod signals;

use stylish_core::io::Mark;

use crate::forms::Kind;
use crate::job::Jobs;
use crate::line::Line;
use crate::outline::Outline;
use crate::report::{Report, Verdict};
use crate::step::Step;

/// A log that goes on for more lines than this after a job has passed holds something else too.
const MAX_AFTERWORD: u64 = 20;

#[derive(Debug, Default)]
pub(crate) struct Course {
    pub(crate) outline: Outline,
    step: Step,
    jobs: Jobs,
    /// How many lines the report may have.
    lines: usize,
    /// What has happened since the step's last line. It matters only if another line comes.
    change: Change,
    /// Whether the settings of a step are being listed.
    is_in_settings: bool,
    /// Whether the runner marks its own steps and verdicts, as those of GitHub and Azure do.
    has_marking_runner: bool,
    /// Whether a command that was echoed after `$` is running, so that `+` traces its script.
    is_in_command: bool,
    ending: Ending,
    /// The verdict, if the head of the log gives it.
    foretold: Option<Verdict>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
enum Change {
    #[default]
    None,
    /// An inner section has started or ended.
    Inner,
    /// The outermost section has ended. Jenkins gives its verdict only after that.
    Left,
    /// An outermost section has started.
    Entered,
    /// The next line is a command.
    Announced,
}

/// Whether the latest job has passed.
#[derive(Clone, Copy, Debug, Default)]
enum Ending {
    /// It has failed, or is still running.
    #[default]
    None,
    /// It has passed, unless the runner marks an error as it tidies up.
    TidyingUp,
    Passed {
        lines_since: u64,
    },
}

impl Course {
    pub(crate) fn new(lines: usize) -> Self {
        Self { lines, ..Self::default() }
    }

    pub(crate) fn failures(&self) -> u64 {
        self.step.failures_so_far()
    }

    pub(crate) fn end_section(&mut self) {
        self.outline.end_section();
        self.note(if self.outline.is_in_section() { Change::Inner } else { Change::Left });
    }

    /// Takes a line that held only a marker of the CI system.
    pub(crate) fn take_marker(&mut self) {
        (self.is_in_settings, self.is_in_command) = (false, false);
        self.outline.end_loose_clean_up();
    }

    pub(crate) fn take_title(&mut self, line: &mut Line) {
        // `gh` may put the steps of GitHub inside a section for their job.
        let is_step = !self.outline.is_in_section() || line.words().starts_with(b"Run ");
        // Azure starts the title of each step with the same word.
        let azure_step = line.text.strip_prefix(b"Starting: ");
        if azure_step.is_some() {
            (self.has_marking_runner, self.ending) = (true, Ending::None);
        }
        self.outline.enter(azure_step.unwrap_or(&line.text));
        self.take_marker();
        self.note(if is_step { Change::Entered } else { Change::Inner });
        match line.kind() {
            _ if line.is_marked => {
                self.start_step();
                self.step.facts.has_failed = true;
                line.form.kind = Kind::Messenger;
                self.step.take(line);
            }
            Kind::Signal(signal) => self.take_signal(signal, line),
            _ => {}
        }
    }

    /// Takes a line that is no title, and returns the mark that its form gives it.
    #[inline]
    pub(crate) fn take(&mut self, line: &mut Line) -> Option<Mark> {
        if let Ending::Passed { lines_since } = &mut self.ending {
            *lines_since += 1;
        }
        let is_ordinary =
            line.kind() == Kind::Text && !line.is_marked && self.change == Change::None;
        if is_ordinary && !self.is_in_settings && !self.outline.is_in_clean_up() {
            self.step.take(line);
            return None;
        }
        self.take_special(line)
    }

    /// Takes a line that has a form or a mark, follows a change, or may have to be left out.
    fn take_special(&mut self, line: &mut Line) -> Option<Mark> {
        self.is_in_settings &= line.indent() > 0 || line.words() == b"env:";
        if self.is_in_settings && !line.is_marked {
            return None;
        }
        let is_continued = self.step.reconsider(line);
        let mark = line.kind().mark().filter(|_| !is_continued);
        if self.only_resembles_signal(line) {
            line.as_text();
        }
        match line.kind() {
            Kind::Signal(signal) => self.take_signal(signal, line),
            kind if self.outline.is_in_clean_up() => {
                if kind.is_error() {
                    line.form.kind = Kind::Aftermath;
                    self.step.take(line);
                }
            }
            // The report of a test may show the commands that it ran.
            Kind::Command if self.change == Change::None && self.step.is_in_test_report() => {
                self.take_output(line.as_text());
            }
            Kind::Command if self.is_in_marked_step() || self.is_traced_in_command(line) => {
                self.take_output(line);
            }
            Kind::Command => {
                self.is_in_command = line.words().starts_with(b"$");
                // Travis runs a job's commands after the folds that set it up, which have passed.
                if self.change == Change::Left && self.is_in_command {
                    self.end_step();
                    self.jobs.dismiss_unmarked();
                }
                self.outline.set_command(line.words());
                self.start_step();
            }
            _ => self.take_output(line),
        }
        mark
    }

    fn is_in_marked_step(&self) -> bool {
        self.has_marking_runner && self.outline.is_in_section()
    }

    fn is_traced_in_command(&self, line: &Line) -> bool {
        self.is_in_command && self.outline.has_command() && line.words().starts_with(b"+")
    }

    /// Takes a line that a program printed, after acting on any [`Change`] before it.
    fn take_output(&mut self, line: &mut Line) {
        let has_cause = self.step.facts.count.has_cause();
        match self.change {
            Change::Announced => {
                self.outline.set_command(line.words());
                return self.start_step();
            }
            Change::Entered => self.start_step(),
            // An error after the section is another step's, if this one has its own.
            Change::Left if line.kind().is_cause() && self.step.facts.count.total() > 0 => {
                self.start_step();
            }
            // Other lines there are a runner's remarks, and the step still waits for its verdict.
            Change::Left if !line.kind().is_cause() => return self.step.take(line),
            // A step is named after the place of its first error.
            Change::Inner | Change::Left if !has_cause => {
                self.step.facts.title = self.outline.path();
            }
            _ => {}
        }
        self.change = Change::None;
        self.step.take(line);
    }

    /// How many lines of a step could still be quoted.
    fn room(&self) -> usize {
        if self.jobs.is_full() { 0 } else { self.lines }
    }

    /// The greatest change counts, but a section that has ended no longer starts a step.
    fn note(&mut self, change: Change) {
        self.change = if change == Change::Left { change } else { self.change.max(change) };
    }

    fn start_step(&mut self) {
        self.end_step();
        self.step.facts.title = self.outline.path();
        self.change = Change::None;
    }

    /// Ends the step, of which the log has given no verdict.
    fn end_step(&mut self) {
        if self.step.facts.has_failed {
            self.jobs.blame(self.step.end(self.room()));
        } else if self.step.facts.count.total() > 0 {
            self.jobs.suspect(self.step.end(self.room()));
        } else {
            self.step.forget();
        }
    }

    /// Ends the log. The `given` verdict counts, whatever the log says.
    pub(crate) fn report(mut self, given: Option<Verdict>) -> Report {
        let given = given.or(self.foretold);
        if given == Some(Verdict::Failed) && !self.jobs.has_failed() {
            let last = self.step.end(self.room());
            self.jobs.blame_likeliest(last, None);
        } else if self.step.facts.count.total() > 0 || self.step.facts.has_failed {
            self.end_step();
        }
        if self.has_marking_runner {
            // `gh run view --log-failed` ends with the step that failed.
            self.jobs.blame_marked();
        }
        if matches!(self.ending, Ending::TidyingUp) {
            self.jobs.dismiss_unmarked();
        }
        let verdict = given.or(match self.ending {
            _ if self.jobs.has_failed() => Some(Verdict::Failed),
            _ if self.jobs.has_suspects() => None,
            Ending::TidyingUp | Ending::Passed { lines_since: ..=MAX_AFTERWORD } => {
                Some(Verdict::Passed)
            }
            _ => None,
        });
        let is_empty = self.step.is_idle() && self.change == Change::None;
        if verdict.is_none() && !self.jobs.has_suspects() && !is_empty {
            // The log has no error, so its last lines are quoted.
            self.jobs.suspect(self.step.end(self.room()));
        }
        self.jobs.report(verdict, self.lines)
    }
}
