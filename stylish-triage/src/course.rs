//! Follows the course of a job: where its steps start and end, and what becomes of each.

use stylish_core::io::Mark;

use crate::forms::{Kind, Signal};
use crate::job::Jobs;
use crate::line::Line;
use crate::outline::Outline;
use crate::report::{Report, Verdict};
use crate::step::{Ended, Step};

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
    /// How many lines have come since the latest job passed, if it did.
    afterword: Option<u64>,
    /// The failures of the steps that have ended.
    earlier_failures: u64,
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

impl Course {
    pub(crate) fn new(lines: usize) -> Self {
        Self { lines, ..Self::default() }
    }

    pub(crate) fn failures(&self) -> u64 {
        self.earlier_failures + self.step.facts.count.total()
    }

    pub(crate) fn end_section(&mut self) {
        self.outline.end_section();
        self.note(if self.outline.is_in_section() { Change::Inner } else { Change::Left });
    }

    /// Takes a line that has no text. A marker ends a list of settings.
    pub(crate) fn take_marker(&mut self) {
        self.is_in_settings = false;
    }

    pub(crate) fn take_title(&mut self, line: &mut Line) {
        // `gh` may put the steps of GitHub inside a section for their job.
        let is_step = !self.outline.is_in_section() || line.words().starts_with(b"Run ");
        self.outline.enter(&line.text);
        self.is_in_settings = false;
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
        if let Some(afterword) = &mut self.afterword {
            *afterword += 1;
        }
        let is_ordinary =
            line.kind() == Kind::Text && !line.is_marked && self.change == Change::None;
        if is_ordinary && !self.is_in_settings && !self.outline.is_in_clean_up() {
            self.step.take(line);
            return None;
        }
        self.take_special(line)
    }

    fn take_special(&mut self, line: &mut Line) -> Option<Mark> {
        self.is_in_settings &= line.indent() > 0 || line.words() == b"env:";
        if self.is_in_settings && !line.is_marked {
            return None;
        }
        let is_continued = self.step.reconsider(line);
        let mark = line.kind().mark().filter(|_| !is_continued);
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
            Kind::Command => {
                // Travis runs a job's commands after the folds that set it up, which have passed.
                if self.change == Change::Left && line.words().starts_with(b"$") {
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

    fn take_output(&mut self, line: &mut Line) {
        let has_cause = self.step.facts.count.has_cause();
        match self.change {
            Change::Announced => {
                self.outline.set_command(line.words());
                return self.start_step();
            }
            Change::Entered => self.start_step(),
            Change::Left if line.kind().is_cause() && self.step.facts.count.total() > 0 => {
                self.start_step();
            }
            Change::Left if !line.kind().is_cause() => return self.step.take(line),
            Change::Inner | Change::Left if !has_cause => {
                self.step.facts.title = self.outline.path();
            }
            _ => {}
        }
        self.change = Change::None;
        self.step.take(line);
    }

    fn take_signal(&mut self, signal: Signal, line: &mut Line) {
        match signal {
            Signal::Settings | Signal::ScriptSettings if self.outline.is_in_section() => {
                let is_script = signal == Signal::ScriptSettings;
                if self.change == Change::Entered {
                    self.start_step();
                } else if is_script && !self.step.facts.is_marked {
                    // What the step has printed so far is its script.
                    self.earlier_failures += self.step.facts.count.total();
                    self.step.forget();
                    self.outline.end_command();
                    self.step.facts.title = self.outline.path();
                } else {
                    return self.take_output(line.as_text());
                }
                self.jobs.acquit();
                (self.step.facts.is_script, self.is_in_settings) = (is_script, true);
            }
            Signal::Settings | Signal::ScriptSettings => self.take_output(line.as_text()),
            Signal::StepEnded if !self.outline.is_in_section() => self.take_output(line.as_text()),
            Signal::StepEnded | Signal::StepPassed | Signal::CommandFollows => {
                self.step.facts.is_marked &= signal == Signal::StepEnded;
                self.outline.end_command();
                self.end_step();
                self.jobs.acquit();
                self.note(if signal == Signal::CommandFollows {
                    Change::Announced
                } else {
                    Change::Inner
                });
            }
            // Runners repeat a verdict, and that is no second failure.
            Signal::LateFailure | Signal::JobFailed if self.jobs.has_culprit() => {}
            Signal::StepFailed | Signal::StepStopped
                if self.jobs.has_culprit()
                    && (self.step.is_idle() || self.outline.is_in_clean_up()) => {}
            Signal::StepFailed | Signal::StepStopped | Signal::LateFailure | Signal::JobFailed => {
                self.blame_step(line);
            }
            Signal::PostStep => {
                self.start_step();
                self.jobs.acquit();
                if self.jobs.has_culprit() {
                    self.step.forget();
                    self.outline.start_clean_up();
                }
            }
            Signal::CleanUp => self.outline.start_clean_up(),
            Signal::JobEnded if !self.outline.has_sections => {}
            Signal::JobEnded => {
                self.end_step();
                self.jobs.acquit();
                if self.jobs.has_culprit() {
                    self.end_job(Verdict::Failed);
                } else if !self.jobs.has_suspects() {
                    self.end_job(Verdict::Passed);
                }
            }
            Signal::JobPassed => self.end_job(Verdict::Passed),
        }
        if signal == Signal::JobFailed {
            self.end_job(Verdict::Failed);
        }
    }

    /// How many lines of a step could still be quoted.
    fn room(&self) -> usize {
        if self.jobs.is_full() { 0 } else { self.lines }
    }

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
        let failures = self.step.facts.count.total();
        self.earlier_failures += failures;
        if self.step.facts.has_failed {
            self.jobs.blame(self.step.end(self.room()));
        } else if failures > 0 {
            self.jobs.suspect(self.step.end(self.room()));
        } else {
            self.step.forget();
        }
    }

    /// Ends the step, which the `verdict` says has failed.
    fn blame_step(&mut self, verdict: &mut Line) {
        // A step that printed nothing has not been started yet.
        if self.change == Change::Entered && !self.outline.is_in_clean_up() {
            self.start_step();
        }
        self.step.drop_quoted_command(verdict);
        let names_no_step = verdict.kind() == Kind::Signal(Signal::LateFailure);
        let was_stopped = verdict.kind() == Kind::Signal(Signal::StepStopped);
        // The lines of parallel branches are mixed, so their sections may be another branch's.
        if let Some(branch) = verdict.words().strip_prefix(b"Failed in branch ") {
            let branch = String::from_utf8_lossy(branch);
            if !self.step.facts.title.contains(&*branch) {
                self.step.facts.title = branch.into();
            }
        }
        self.step.take(verdict);
        self.earlier_failures += self.step.facts.count.total();
        let step = Ended { was_stopped, ..self.step.end(self.room()) };
        if names_no_step {
            self.jobs.blame_last(step);
        } else {
            self.jobs.blame(step);
        }
        self.outline.end_command();
        self.note(Change::Inner);
    }

    fn end_job(&mut self, verdict: Verdict) {
        self.earlier_failures += self.step.facts.count.total();
        self.step.forget();
        self.jobs.settle(verdict);
        self.outline.end_job();
        self.afterword = (verdict == Verdict::Passed).then_some(0);
    }

    /// Ends the log. The `given` verdict counts, whatever the log says.
    pub(crate) fn report(mut self, given: Option<Verdict>) -> Report {
        let has_errors = self.step.facts.count.total() > 0 || self.jobs.has_suspects();
        if given == Some(Verdict::Failed) && !self.jobs.has_failed() {
            self.step.facts.has_failed = true;
        }
        if has_errors || self.step.facts.has_failed {
            self.end_step();
        }
        let verdict = given.or(match self.afterword {
            _ if self.jobs.has_failed() => Some(Verdict::Failed),
            Some(..=MAX_AFTERWORD) if !has_errors => Some(Verdict::Passed),
            _ => None,
        });
        if !has_errors && verdict.is_none() && !self.step.sample.is_empty() {
            self.jobs.suspect(self.step.end(self.room()));
        }
        self.jobs.report(verdict, self.lines)
    }
}
