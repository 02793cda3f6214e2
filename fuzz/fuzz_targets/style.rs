//! Whatever parses as a style survives a round trip, and whatever does not gets a one-line error.

#![no_main]

use stylish::{Style, StyleDiff};

libfuzzer_sys::fuzz_target!(|text: &str| {
    match text.parse::<StyleDiff>() {
        Ok(diff) => {
            assert_eq!(diff.to_string().parse(), Ok(diff));
            let style: Style = text.parse().unwrap();
            assert_eq!(style.to_string().parse(), Ok(style));
        }
        Err(error) => assert!(!error.to_string().contains(char::is_control)),
    }
    for parsed in [Style::parse_git(text), Style::parse_sgr(text)] {
        match parsed {
            Ok(style) => assert_eq!(style.to_string().parse(), Ok(style)),
            Err(error) => assert!(!error.to_string().contains(char::is_control)),
        }
    }
});
