//! The answer.

/// Whether a job failed, and the lines that say why.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Report {
    /// How the job ended, if the log says.
    pub verdict: Option<Verdict>,
    /// How many tests failed in the steps that are to blame.
    pub failed_tests: u64,
    /// How many different errors those steps have, apart from the reports of failed tests.
    pub errors: u64,
    /// The steps that are to blame. There are none if the job passed, and if the log has neither
    /// a verdict nor an error, there is one with its last lines.
    pub excerpts: Vec<Excerpt>,
    /// How many more steps failed, for which there was no room.
    pub omitted_steps: u64,
}

impl Report {
    /// Whether any error or failed test was found.
    pub fn has_errors(&self) -> bool {
        self.failed_tests + self.errors > 0
    }

    /// What was found, as in `2 failing tests`, `1 error` or `no error recognised`.
    pub fn finding(&self) -> String {
        let count =
            |number: u64, noun| format!("{number} {noun}{}", if number == 1 { "" } else { "s" });
        let found = match (self.failed_tests, self.errors) {
            (0, 0) => "no error recognised".into(),
            (0, errors) => count(errors, "error"),
            (tests, 0) => count(tests, "failing test"),
            (tests, errors) => {
                format!("{}, {}", count(tests, "failing test"), count(errors, "error"))
            }
        };
        match self.omitted_steps {
            0 => found,
            steps => format!("{found}, and {} not shown", count(steps, "failed step")),
        }
    }
}

/// How a job ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// It succeeded, whatever errors it printed on the way.
    Passed,
    /// It failed, or was stopped.
    Failed,
}

/// The lines that were chosen from one step.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Excerpt {
    /// The titles of its sections and its command, joined by `›`. It is empty if it has neither.
    pub title: String,
    /// Whether it failed. If not, it is quoted only because it has errors or ends the log.
    pub has_failed: bool,
    /// The lines, in the order of the log.
    pub quotes: Vec<Quote>,
}

impl Excerpt {
    /// The title, or words that can stand for an empty one.
    pub fn heading(&self) -> &str {
        if self.title.is_empty() { "a step with no title" } else { &self.title }
    }
}

/// A line of the log.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Quote {
    /// The first line of the log is 1.
    pub number: u64,
    /// Its first 1,024 bytes, in their styles. They may hold control characters.
    pub text: stylish_core::String,
    /// Whether it reports an error, rather than explaining one.
    pub is_error: bool,
    /// How often the step reported this error.
    pub times: u64,
}
