//! Counts of errors and warnings.

use core::fmt::{Display, Formatter, Result};
use core::ops::AddAssign;
use std::format;
use std::string::String;

use stylish_core::io::Mark;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Tally {
    pub(super) errors: u64,
    pub(super) warnings: u64,
}

impl Tally {
    pub(super) fn of(mark: Mark) -> Self {
        Self { errors: (mark == Mark::Error).into(), warnings: (mark == Mark::Warning).into() }
    }

    /// The markup for the counts beside the title of a section.
    pub(super) fn badges(self) -> String {
        let badge = |count @ Count(number, noun)| match number {
            0 => String::new(),
            _ => format!("<span class=\"{noun}s\" title=\"{count}\">{number}</span> "),
        };
        badge(Count(self.errors, "error")) + &badge(Count(self.warnings, "warning"))
    }
}

impl AddAssign for Tally {
    fn add_assign(&mut self, other: Self) {
        self.errors += other.errors;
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
