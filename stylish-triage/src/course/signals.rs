//! What the words of a CI system mean for the step and the job.

use super::{Change, Course, Ending};
use crate::forms::{Kind, Signal};
use crate::line::Line;
use crate::report::Verdict;
use crate::step::Ended;

impl Course {
    /// Whether a program has printed the words of a CI system, as one does that shows another log.
    pub(super) fn only_resembles_signal(&self, line: &Line) -> bool {
        let Kind::Signal(signal) = line.kind() else { return false };
        match signal {
            Signal::PostStep | Signal::JobEnded => false,
            Signal::Settings | Signal::ScriptSettings => !self.outline.is_in_section(),
            Signal::StepEnded => self.depth_of_finished(line).is_none(),
            Signal::Retry => !self.step.is_idle(),
            Signal::Foretold(_) => self.outline.is_in_section(),
            _ => self.is_in_marked_step() && !line.is_marked && !line.words().starts_with(b"##["),
        }
    }

    /// The depth of the open step that Azure's `line` finishes.
    fn depth_of_finished(&self, line: &Line) -> Option<usize> {
        self.outline.depth_of(line.words().strip_prefix(b"Finishing: ")?)
    }

    pub(super) fn take_signal(&mut self, signal: Signal, line: &mut Line) {
        match signal {
            Signal::Settings | Signal::ScriptSettings => self.take_settings(signal, line),
            Signal::StepEnded => {
                self.close_step();
                // Azure also gives the log of a single step.
                if self.depth_of_finished(line) == Some(0) {
                    self.close_job();
                }
            }
            Signal::StepPassed => {
                self.step.facts.is_marked = false;
                self.close_step();
            }
            Signal::CommandFollows => {
                self.close_step();
                (self.change, self.ending) = (Change::Announced, Ending::None);
            }
            Signal::StepFailed | Signal::StepStopped | Signal::BranchFailed => {
                let is_repeat = self.jobs.has_culprit()
                    && (self.step.is_idle() || self.outline.is_in_clean_up());
                if !is_repeat {
                    self.blame_step(line);
                }
            }
            // Jenkins may go on after a failure, and it may also repeat its verdict.
            Signal::LateFailure if self.jobs.has_culprit() => self.mention_step(),
            Signal::LateFailure => self.blame_step(line),
            Signal::JobFailed => {
                if !self.jobs.has_culprit() {
                    self.blame_step(line);
                } else if !self.jobs.has_errors() {
                    self.mention_step();
                }
                // Inside a section, it may be that of another job whose log this one shows.
                if !self.outline.is_in_section() {
                    self.end_job(Verdict::Failed);
                }
            }
            Signal::Retry => self.jobs.pardon(),
            Signal::PostStep => {
                self.start_step();
                self.jobs.acquit();
                if self.jobs.has_culprit() {
                    self.step.forget();
                    self.outline.start_clean_up();
                }
            }
            Signal::CleanUp if matches!(self.ending, Ending::Passed { .. }) => {
                self.ending = Ending::TidyingUp;
            }
            Signal::CleanUp => self.outline.start_clean_up(),
            // With no sections the log has lost its marks too, so their absence proves nothing.
            Signal::JobEnded if !self.outline.has_sections => {}
            Signal::JobEnded | Signal::PassedSoFar => self.close_job(),
            Signal::JobPassed => self.end_job(Verdict::Passed),
            Signal::Foretold(verdict) => self.foretold = Some(verdict),
        }
    }

    /// Takes the line with which GitHub starts to list the settings of a step.
    fn take_settings(&mut self, signal: Signal, line: &mut Line) {
        let is_script = signal == Signal::ScriptSettings;
        if self.change == Change::Entered {
            self.start_step();
        } else if is_script && !self.step.facts.is_marked {
            // What the step has printed so far is its script.
            self.step.forget();
            self.outline.end_command();
            self.step.facts.title = self.outline.path();
        } else {
            return self.take_output(line.as_text());
        }
        self.jobs.acquit();
        (self.step.facts.is_script, self.is_in_settings) = (is_script, true);
        (self.has_marking_runner, self.ending) = (true, Ending::None);
    }

    /// Quotes the errors of a step that ran after the one that failed.
    fn mention_step(&mut self) {
        if self.step.facts.count.has_cause() && !self.step.facts.title.is_empty() {
            self.jobs.mention(self.step.end(self.room()));
        }
    }

    /// The step is over. It has failed only if the log marked an error in it.
    fn close_step(&mut self) {
        self.outline.end_command();
        self.end_step();
        self.jobs.acquit();
        self.note(Change::Inner);
    }

    /// The job is over. It has passed only if the log marked no error in it.
    fn close_job(&mut self) {
        self.end_step();
        self.jobs.acquit();
        if self.jobs.has_culprit() {
            self.end_job(Verdict::Failed);
        } else if !self.jobs.has_suspects() {
            self.end_job(Verdict::Passed);
            if self.outline.is_in_section() {
                self.ending = Ending::TidyingUp;
            }
        }
    }

    /// Ends the step, which the `verdict` says has failed.
    fn blame_step(&mut self, verdict: &mut Line) {
        // A step that printed nothing has not been started yet.
        if self.change == Change::Entered && !self.outline.is_in_clean_up() {
            self.start_step();
        }
        self.step.drop_quoted_command(verdict);
        let signal = verdict.kind();
        let names_step = match signal {
            Kind::Signal(Signal::LateFailure | Signal::BranchFailed) => false,
            Kind::Signal(Signal::JobFailed) => !self.step.facts.title.is_empty(),
            _ => true,
        };
        let branch = verdict.words().strip_prefix(b"Failed in branch ");
        let branch = branch.map(|name| String::from_utf8_lossy(name).into_owned());
        self.step.take(verdict);
        let was_stopped = signal == Kind::Signal(Signal::StepStopped);
        let step = Ended { was_stopped, ..self.step.end(self.room()) };
        if names_step {
            self.jobs.blame(step);
        } else {
            self.jobs.blame_likeliest(step, branch);
        }
        self.outline.end_command();
        self.note(Change::Inner);
    }

    fn end_job(&mut self, verdict: Verdict) {
        self.step.forget();
        self.jobs.settle(verdict);
        self.outline.end_job();
        self.has_marking_runner &= self.outline.is_in_section();
        self.ending = match verdict {
            Verdict::Passed => Ending::Passed { lines_since: 0 },
            Verdict::Failed => Ending::None,
        };
    }
}
