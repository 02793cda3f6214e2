//! Counts of errors and warnings.

use core::fmt::{Display, Formatter, Result};
use core::ops::AddAssign;
use std::format;
use std::string::String;

use stylish_core::io::Mark;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Tally {
    /// Whether any line is marked as an error.
    pub(super) has_error: bool,
    /// How many different failures those lines tell of.
    failures: u64,
    warnings: u64,
}

impl Tally {
    /// Counts a line that has `mark`, and tells of this many new `failures`.
    pub(super) fn add(&mut self, mark: Mark, failures: u64) {
        let warnings = (mark == Mark::Warning).into();
        *self += Self { has_error: mark == Mark::Error, failures, warnings };
    }

    /// The markup for the counts beside the title of a section.
    pub(super) fn badges(self) -> String {
        let badge = |count @ Count(number, noun)| match number {
            0 => String::new(),
            _ => format!("<span class=\"{noun}s\" title=\"{count}\">{number}</span> "),
        };
        let errors = if self.has_error { self.failures.max(1) } else { 0 };
        badge(Count(errors, "error")) + &badge(Count(self.warnings, "warning"))
    }
}

impl AddAssign for Tally {
    fn add_assign(&mut self, other: Self) {
        self.has_error |= other.has_error;
        self.failures += other.failures;
        self.warnings += other.warnings;
    }
}

/// A number and its noun: `1 error`, `2 errors`.
#[derive(Clone, Copy)]
pub(super) struct Count(pub(super) u64, pub(super) &'static str);

impl Display for Count {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        write!(f, "{} {}{}", self.0, self.1, if self.0 == 1 { "" } else { "s" })
    }
}
