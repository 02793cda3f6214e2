//! Following a live log with `Replay::tick`.

use std::io::Write;

use stylish::ansi::Replay;

use crate::recording::{Recording, new_replay};

/// Writes `input`, lets `ticks` pass, and returns all the text written so far.
fn after(replay: &mut Replay<Recording>, input: &str, ticks: usize) -> String {
    replay.write_all(input.as_bytes()).unwrap();
    for _ in 0..ticks {
        replay.tick().unwrap();
    }
    replay.get_ref().text()
}

#[test]
fn ordinary_lines_come_promptly_even_in_a_trickle() {
    let replay = &mut new_replay(None);
    assert_eq!(after(replay, "one\n", 1), "");
    assert_eq!(after(replay, "two\n", 1), "");
    assert_eq!(after(replay, "three\nunfinished", 1), "one\n");
    assert_eq!(after(replay, "", 99), "one\ntwo\nthree\n");
}

#[test]
fn a_slow_progress_display_leaves_only_its_last_frame() {
    let mut replay = new_replay(None);
    assert_eq!(after(&mut replay, "start\na 0%\nb waits\n", 10), "start\n");
    for _ in 0..5 {
        assert_eq!(after(&mut replay, "\x1b[2A\x1b[Ka works\n\x1b[Kb works\n", 20), "start\n");
    }
    let done = "start\na done\nb done\n";
    assert_eq!(after(&mut replay, "\x1b[2A\x1b[Ka done\n\x1b[Kb done\n", 25), done);
    assert_eq!(replay.finish().unwrap().text(), done);
}

#[test]
fn a_line_that_changes_after_all_is_written_again() {
    let mut replay = new_replay(None);
    assert_eq!(after(&mut replay, "a\nb waits\n", 3), "a\nb waits\n");
    after(&mut replay, "\x1b[A\x1b[2Cworks\n", 0);
    assert_eq!(replay.finish().unwrap().text(), "a\nb waits\nb works\n");
}
