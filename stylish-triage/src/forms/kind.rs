//! The kinds of line.

use stylish_core::io::Mark;

use crate::report::Verdict;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Kind {
    /// Nothing special.
    #[default]
    Text,
    /// A command that a shell or a runner echoes before it runs it.
    Command,
    /// Something passed, which also ends the message before it.
    Success,
    /// An error, which the lines after it may explain.
    Error,
    /// The opening or the close of an error, which is not counted as another.
    Part,
    /// The heading of a failed test's report.
    Test,
    /// An item of a list. After a [`Summary`](Self::Summary) or a [`Suite`](Self::Suite), it is a
    /// [`Test`](Self::Test).
    Listed,
    /// A file of tests, of which some failed.
    Suite,
    /// A failed test in a list of results.
    TestResult,
    /// An error that a program logged, and may have survived.
    Logged,
    /// A count of failures, or the heading of their list.
    Summary,
    /// It says only that something else failed.
    Messenger,
    /// An error from tidying up after a step.
    Aftermath,
    /// It gives an exit code. If the log marks it as an error, its step has failed.
    ExitCode,
    Warning,
    /// It says that warnings fail the build.
    WarningsFail,
    /// Words of the CI system itself.
    Signal(Signal),
}

/// What a CI system says about a step or the job.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Signal {
    /// The settings of a step follow, so the steps before it are over.
    Settings,
    /// The same, for a step that has just echoed its script.
    ScriptSettings,
    /// The step is over, and failed if the log marked an error in it.
    StepEnded,
    StepPassed,
    /// The steps so far have passed, and the next line is the command of another.
    CommandFollows,
    StepFailed,
    /// Some step has failed. Jenkins says so only after all its stages, and names none.
    LateFailure,
    /// A parallel branch has failed, whose lines are mixed with those of others.
    BranchFailed,
    /// What has just failed is tried again.
    Retry,
    /// The step was stopped from outside, for the reason that the line gives.
    StepStopped,
    /// The rest of this section only tidies up.
    CleanUp,
    /// A step of its own that tidies up. It can fail a job that has not failed yet.
    PostStep,
    /// The job is over, and passed if the log marked no error in it.
    JobEnded,
    /// A step has passed. So has the job, if no step failed before and none follows.
    PassedSoFar,
    JobPassed,
    JobFailed,
    /// The verdict of the job whose log follows.
    Foretold(Verdict),
}

impl Kind {
    pub(crate) fn mark(self) -> Option<Mark> {
        use Signal::{BranchFailed, JobFailed, LateFailure, StepFailed, StepStopped};
        match self {
            _ if self.is_cause() => Some(Mark::Error),
            Self::Suite | Self::Logged | Self::Messenger | Self::Aftermath | Self::WarningsFail => {
                Some(Mark::Error)
            }
            Self::Signal(StepFailed | LateFailure | BranchFailed | StepStopped | JobFailed) => {
                Some(Mark::Error)
            }
            Self::Warning => Some(Mark::Warning),
            _ => None,
        }
    }

    pub(crate) fn is_error(self) -> bool {
        self.mark() == Some(Mark::Error)
    }

    /// Whether it could be the reason that a step failed.
    pub(crate) fn is_cause(self) -> bool {
        matches!(self, Self::Error | Self::Part | Self::Test | Self::TestResult)
    }
}
