//! Times and durations as the page shows them.

use core::fmt::{Display, Formatter, Result};
use std::time::{Duration, UNIX_EPOCH};

use stylish_core::io::Time;

/// `time` as `HH:MM:SS`: the time of day in UTC, or the time elapsed, up to 99 hours.
pub(super) fn clock(time: Time) -> Option<[u8; 8]> {
    let seconds = match time {
        Time::At(at) => at.duration_since(UNIX_EPOCH).ok()?.as_secs() % (24 * 3600),
        Time::Elapsed(elapsed) => elapsed.as_secs().min(100 * 3600 - 1),
        _ => return None,
    };
    let digits = |number: u64| [b'0' + (number / 10) as u8, b'0' + (number % 10) as u8];
    let ([h1, h2], [m1, m2], [s1, s2]) =
        (digits(seconds / 3600), digits(seconds / 60 % 60), digits(seconds % 60));
    Some([h1, h2, b':', m1, m2, b':', s1, s2])
}

/// A duration in its two largest units: `0.4s`, `26s`, `3m 05s`, `1h 02m`.
pub(super) struct Took(pub(super) Duration);

impl Display for Took {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let tenths = (self.0.as_millis() + 50) / 100;
        let seconds = (self.0.as_millis() + 500) / 1000;
        match seconds {
            _ if tenths < 100 && !tenths.is_multiple_of(10) => {
                write!(f, "{}.{}s", tenths / 10, tenths % 10)
            }
            ..60 => write!(f, "{seconds}s"),
            60..3600 => write!(f, "{}m {:02}s", seconds / 60, seconds % 60),
            _ => write!(f, "{}h {:02}m", seconds / 3600, seconds / 60 % 60),
        }
    }
}
