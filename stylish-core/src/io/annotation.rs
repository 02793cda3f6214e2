//! What a log says about its lines, besides their text.

use std::time::{Duration, SystemTime};

/// A fact about a line, which a writer takes through [`annotate`](super::Write::annotate).
///
/// It applies to the line being written, so it may come at any point before that line's line feed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Annotation {
    /// When the line was written.
    Time(Time),
    /// A section starts inside those that are open, and this line is its title.
    SectionStart(Fold),
    /// The innermost open section ends before this line, and took this long if that is known.
    SectionEnd(Option<Duration>),
    /// The innermost open section should be shown unfolded after all.
    Unfold,
    /// What kind of message the line is.
    Mark(Mark),
    /// The line held only a marker. It keeps its number, but need not be shown.
    Hidden,
}

/// When a line was written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Time {
    /// By the clock.
    At(SystemTime),
    /// Since the recording started.
    Elapsed(Duration),
}

/// How a section is shown at first, unless it holds an error.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fold {
    /// As its title alone.
    #[default]
    Closed,
    /// With its lines.
    Open,
}

/// A kind of message.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Mark {
    /// Something failed.
    Error,
    /// Something may be wrong.
    Warning,
    /// Something is worth knowing.
    Notice,
    /// Detail for those who debug the job.
    Debug,
    /// A command that was run.
    Command,
}
