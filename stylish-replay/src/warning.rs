//! What a reader of the output should be told about the input.

use std::fmt;

/// A place where the output holds less than the input did.
///
/// ```
/// use std::io::Write;
/// use stylish::ansi::Replay;
///
/// let mut replay = Replay::new(stylish::io::plain(Vec::new()));
/// replay.write_all(b"one\ntwo \x1b]0;a title that was cut\n")?;
/// assert_eq!(
///     replay.warnings()[0].to_string(),
///     "line 2: an escape sequence is never ended, so what it holds is not shown",
/// );
/// # Ok::<(), std::io::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Warning {
    /// The first line of the input that has the problem, counted from 1.
    pub line: u64,
    /// How often the problem has come up so far.
    pub count: u64,
    /// What is wrong.
    pub problem: Problem,
}

/// What a [`Warning`] is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Problem {
    /// An escape sequence was given up, because something else came before its end.
    UnterminatedSequence,
    /// A link of more than 8 KiB was skipped.
    LinkTooLong,
    /// A link was ended, because 64 KiB of its URL had been repeated from line to line.
    LinkLeftOpen,
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}: {}", self.line, self.problem)?;
        if self.count > 1 {
            write!(f, " (the first of {})", self.count)?;
        }
        Ok(())
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::UnterminatedSequence => {
                "an escape sequence is never ended, so what it holds is not shown"
            }
            Self::LinkTooLong => "a link is longer than 8 KiB, so it is left out",
            Self::LinkLeftOpen => "a link stays open for too long, so its later text is not linked",
        })
    }
}

/// One warning for each problem, in order of first sight.
#[derive(Debug, Default)]
pub(crate) struct Warnings(pub(crate) Vec<Warning>);

impl Warnings {
    pub(crate) fn add(&mut self, problem: Problem, line: u64) {
        match self.0.iter_mut().find(|warning| warning.problem == problem) {
            Some(warning) => warning.count += 1,
            None => self.0.push(Warning { line, count: 1, problem }),
        }
    }
}
