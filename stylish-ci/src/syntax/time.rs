//! Dates and times.

use std::time::{Duration, SystemTime};

use super::text::{agrees, split_while, starts_with_any, visible};

/// The length of a stamp up to its seconds.
const SECONDS: usize = DATE_AND_TIME.len();
const DATE_AND_TIME: &[u8] = b"0000-00-00T00:00:00";
const OFFSET: &[u8] = b"00:00";

/// The text of an RFC 3339 time, such as `2026-01-01T00:00:00.000Z`.
#[derive(Clone, Copy)]
pub(crate) struct Stamp<'a>(&'a [u8]);

impl<'a> Stamp<'a> {
    /// The stamp at the start of `text`, and what follows it.
    pub(crate) fn split(text: &'a [u8]) -> Option<(Self, &'a [u8])> {
        let (_, rest) = text.split_at_checked(SECONDS).filter(|_| agrees(text, DATE_AND_TIME))?;
        let (fraction, zone) = match rest {
            [b'.', rest @ ..] => split_while(rest, u8::is_ascii_digit),
            _ => (&[][..], rest),
        };
        let rest = match zone {
            [b'Z', rest @ ..] => rest,
            [b'+' | b'-', rest @ ..] if agrees(rest, OFFSET) => rest.get(OFFSET.len()..)?,
            _ => return None,
        };
        (fraction.len() <= 9).then_some((Self(&text[..text.len() - rest.len()]), rest))
    }

    /// Whether it is in UTC with this many digits after the point.
    pub(crate) fn has_digits(self, digits: usize) -> bool {
        self.0.ends_with(b"Z") && self.0.len() == SECONDS + digits + ".Z".len()
    }

    pub(crate) fn time(self) -> Option<SystemTime> {
        parse(self.0)
    }
}

pub(crate) fn parse(text: &[u8]) -> Option<SystemTime> {
    let time = jiff::fmt::temporal::DateTimeParser::new().parse_timestamp(text).ok()?;
    since_epoch(time.as_duration().try_into().ok()?)
}

pub(crate) fn since_epoch(duration: Duration) -> Option<SystemTime> {
    /// The start of the year 10000, which no clock shows.
    const END: Duration = Duration::from_secs(253_402_300_800);
    SystemTime::UNIX_EPOCH.checked_add(duration).filter(|_| duration < END)
}

/// Whether what follows a stamp is a log level, which shows the stamp to be an application's own.
pub(crate) fn is_level(after_stamp: &[u8]) -> bool {
    const LEVELS: [&str; 13] = [
        "TRACE", "DEBUG", "INF", "WARN", "ERR", "FATAL", "DBG", "WRN", "Info", "Debug", "trace",
        "debug", "info",
    ];
    let (_, word) = split_while(visible(after_stamp), |byte| b" \t[-|".contains(byte));
    starts_with_any(visible(word), &LEVELS)
}
