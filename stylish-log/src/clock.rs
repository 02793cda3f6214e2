use std::time::{Duration, SystemTime, UNIX_EPOCH};

/// The end of the year 9999, past which RFC 3339 has no spelling.
const LAST_SECOND: u64 = 253_402_300_799;
/// The length of `2025-03-01T12:00:00`.
const UP_TO_SECONDS: usize = 19;

/// A moment and its spelling, most of which the next moment shares.
#[derive(Clone, Debug)]
pub(crate) struct Clock {
    pub(crate) time: SystemTime,
    pub(crate) text: String,
    second: Option<u64>,
}

impl Clock {
    pub(crate) const fn new() -> Self {
        Self { time: UNIX_EPOCH, text: String::new(), second: None }
    }

    pub(crate) fn set(&mut self, time: SystemTime) {
        self.time = time;
        let elapsed = time.duration_since(UNIX_EPOCH).unwrap_or_default();
        let second = elapsed.as_secs().min(LAST_SECOND);
        if self.second.replace(second) != Some(second) {
            let whole = UNIX_EPOCH + Duration::from_secs(second);
            self.text = humantime::format_rfc3339_millis(whole).to_string();
        }
        self.text.truncate(UP_TO_SECONDS + ".".len());
        for unit in [100, 10, 1] {
            self.text.push(char::from(b'0' + (elapsed.subsec_millis() / unit % 10) as u8));
        }
        self.text.push('Z');
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_moment_is_spelled_whatever_came_before() {
        let mut clock = Clock::new();
        for (millis, text) in [
            (1_709_251_199_007, "2024-02-29T23:59:59.007Z"),
            (1_709_251_199_980, "2024-02-29T23:59:59.980Z"),
            (1_709_251_200_000, "2024-03-01T00:00:00.000Z"),
            (300_000_000_000_000, "9999-12-31T23:59:59.000Z"),
        ] {
            clock.set(UNIX_EPOCH + Duration::from_millis(millis));
            assert_eq!(clock.text, text);
        }
        clock.set(UNIX_EPOCH - Duration::from_secs(1));
        assert_eq!(clock.text, "1970-01-01T00:00:00.000Z");
    }
}
