//! A log that is still being written.

use std::io::Write;

use stylish_ci::{Options, Reader};

use crate::samples::{ALL, COMPOSE, GH};
use crate::support::{KEEP, TIDY, gzip, text};

/// What is shown a second after `log` has arrived.
fn shown(log: impl AsRef<[u8]>, options: Options) -> String {
    let mut reader = Reader::new(stylish::io::plain(Vec::new()), options);
    reader.write_all(log.as_ref()).unwrap();
    (0..5).for_each(|_| reader.tick().unwrap());
    String::from_utf8(reader.get_ref().get_ref().clone()).unwrap()
}

#[test]
fn detection_holds_up_no_line() {
    for log in ["a\n", "first line\n", "{\"a\":1}\n", "{\n  \"name\": 1,\n", "[1] x\n"] {
        assert_eq!(shown(log, KEEP), log);
    }
    assert_eq!(shown("2026-01-01T00:00:00.0000000Z a\n", TIDY), "a\n");
    assert_eq!(shown("2026-01-01T00:00:00.000000Z 00O a\n", TIDY), "a\n");
    assert_eq!(
        shown("{\"version\":2,\"width\":80,\"height\":24}\n[0,\"o\",\"a\\n\"]\n", KEEP),
        "a\n"
    );
    let unfinished = gzip("a line\nand another\n");
    assert_eq!(shown(&unfinished[..unfinished.len() - 8], KEEP), "a line\nand another\n");
}

#[test]
fn without_replay_an_unfinished_line_is_shown() {
    assert_eq!(shown("Password: ", KEEP.replay(false)), "Password: ");
    assert_eq!(shown("[2026-01-01T00:00:00.000Z] 1%\r2%\r3", TIDY.replay(false)), "1%\n2%");
}

#[test]
fn a_stall_in_a_stamp_or_record_changes_nothing() {
    let options = TIDY.replay(false);
    // The first column of `gh` or compose is like any other text until it has ended.
    for (_, log) in ALL.into_iter().filter(|&(_, log)| log != GH && log != COMPOSE) {
        let whole = text(log, options);
        for at in 0..log.len() {
            let mut reader = Reader::new(stylish::io::plain(Vec::new()), options);
            reader.write_all(&log.as_bytes()[..at]).unwrap();
            reader.tick().unwrap();
            reader.write_all(&log.as_bytes()[at..]).unwrap();
            let stalled = reader.finish().unwrap().0.finish().unwrap();
            assert_eq!(String::from_utf8(stalled).unwrap(), whole, "at {at}");
        }
    }
}
