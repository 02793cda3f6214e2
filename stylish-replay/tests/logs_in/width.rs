//! Rows that wrapped, with the width given and with it inferred.

use crate::recording::{numbered_lines, replay, replay_at};

const WIDTHS: [usize; 7] = [40, 60, 80, 97, 120, 132, 200];

/// Draws as indicatif does: every line padded to the width, and no line feeds.
struct Padder {
    columns: usize,
    rows: usize,
    log: String,
}

impl Padder {
    fn new(columns: usize) -> Self {
        Self { columns, rows: 0, log: "before\r\n".into() }
    }

    fn draw(&mut self, printed: &[&str], bars: &[&str]) {
        if self.rows > 0 {
            let up = if self.rows > 1 { format!("\x1b[{}A", self.rows - 1) } else { String::new() };
            self.log += &format!("{up}{}{up}", vec!["\r\x1b[2K"; self.rows].join("\x1b[1B"));
        }
        for line in printed.iter().chain(bars) {
            let width = line.chars().count().max(1).next_multiple_of(self.columns);
            self.log += &format!("{line:width$}");
        }
        self.rows = bars.len();
    }

    #[track_caller]
    fn assert_shows(&self, expected: &str) {
        for columns in [None, Some(self.columns as u16)] {
            let text = replay_at(columns, format!("{}after\r\n", self.log)).text();
            assert_eq!(text, format!("before\n{expected}after\n"), "{columns:?} {}", self.columns);
        }
    }
}

#[test]
fn one_bar_with_lines_printed_above() {
    for mut padder in WIDTHS.map(Padder::new) {
        let long = "word ".repeat(70) + "end";
        padder.draw(&[], &["[          ] 0/3"]);
        padder.draw(&["first"], &["[###       ] 1/3"]);
        padder.draw(&["", "   indented", &long], &["[######    ] 2/3"]);
        padder.draw(&[], &["[##########] 3/3"]);
        padder.assert_shows(&format!("first\n\n   indented\n{long}\n[##########] 3/3\n"));
    }
}

#[test]
fn the_first_frame_already_has_several_rows() {
    for printed in [&[][..], &["one"], &["one", "two"]] {
        for bars in 1..5 {
            for mut padder in WIDTHS.map(Padder::new) {
                padder.draw(printed, &vec!["job [          ] 0%"; bars]);
                padder.draw(&[], &vec!["job done"; bars]);
                let printed: String = printed.iter().map(|line| format!("{line}\n")).collect();
                padder.assert_shows(&(printed + &"job done\n".repeat(bars)));
            }
        }
    }
}

#[test]
fn other_ways_back_to_the_top_of_a_frame() {
    let ways = [
        "\x1b[2A\r",
        "\r\x1b[2A",
        "\r\x1b[2A\x1b[J",
        "\x1b[2F",
        "\r\n\x1b[3A",
        "\r\x1b[2K\x1b[A\x1b[2K\x1b[A\x1b[2K",
        "\x1b[2K\x1b[A\x1b[2K\x1b[A\x1b[2K\x1b[G",
    ];
    for (columns, back) in WIDTHS.into_iter().flat_map(|columns| ways.map(|way| (columns, way))) {
        let frame = |state: &str| format!("{:columns$}", format!("  job {state}")).repeat(3);
        let log = ["waits", "works", "done"].map(frame).join(back);
        let text = replay(format!("before\n{log}\n")).text();
        let lines: Vec<_> = text.lines().map(str::trim).collect();
        assert_eq!(lines, ["before", "job done", "job done", "job done"], "{columns} {back:?}");
    }
}

#[test]
fn bars_that_fill_their_rows() {
    for mut padder in WIDTHS.map(Padder::new) {
        let bar = |fill: &str| format!("job {} 9/9", fill.repeat(padder.columns - 8));
        let (empty, full) = (bar("░"), bar("█"));
        padder.draw(&[], &[&empty]);
        padder.draw(&[], &[&empty, &empty]);
        padder.draw(&["note"], &[&full, &full]);
        padder.draw(&[], &[&full, &full]);
        padder.assert_shows(&format!("note\n{full}\n{full}\n"));
    }
}

#[test]
fn a_message_longer_than_a_row_can_hold() {
    let mut padder = Padder::new(120);
    let message = numbered_lines(1000);
    padder.draw(&[], &["0%"]);
    padder.draw(&message.lines().collect::<Vec<_>>(), &["50%"]);
    padder.draw(&[], &["done"]);
    padder.assert_shows(&format!("{message}done\n"));
}

#[test]
fn an_inferred_width_leaves_ordinary_lines_alone() {
    let mut padder = Padder::new(80);
    padder.draw(&[], &["a", "b"]);
    padder.draw(&[], &[]);
    let table = format!("{:80}second column\n", "first column");
    assert_eq!(replay(format!("{}\n\n{table}", padder.log)).text(), format!("before\n\n\n{table}"));
}

#[test]
fn gaps_in_a_single_row_are_not_taken_for_padding() {
    for columns in 60..240 {
        let frame = |done| {
            format!("{:columns$}\r", format!("    Building [{:27}] 1/9: a", "=".repeat(done)))
        };
        let log: String = (0..27).map(|done| frame(done) + &frame(done) + "\x1b[K").collect();
        assert_eq!(replay(log + "done\n").text(), "done\n", "{columns}");
    }
}

#[test]
fn a_gap_that_ends_halfway_is_not_taken_for_padding() {
    for columns in 60..=250 {
        let stretched = columns - 40;
        let layouts = [
            format!("{:stretched$}0/9: 0 running, 0 passed, 0 skipped", "     Running [ 00:00:00]"),
            format!("{:stretched$} 0/9", "fetch"),
            format!("- [00:00:00] [{:40}] 0/9", ""),
            format!("{:20}---------- 0 B/1 MiB", "numpy"),
            format!("{:30}---------- 0 B/1 MiB", "numpy"),
        ];
        for bar in layouts {
            let mut padder = Padder::new(columns);
            padder.draw(&[], &[&bar]);
            padder.draw(&["note"], &[&bar]);
            padder.draw(&[], &[&bar, &bar]);
            padder.draw(&[], &["done"]);
            padder.assert_shows("note\ndone\n");
        }
    }
}

#[test]
fn padded_rows_of_no_known_width_are_not_erased() {
    let rows: String = (0..9).map(|row| format!("{:1$}", format!("row {row}"), 90 + row)).collect();
    for erase in ["\r\x1b[2K", "\x1b[2A\r\x1b[J"] {
        let text = replay(format!("before\n{rows}{erase}done")).text();
        assert_eq!(text, format!("before\n{rows}\ndone"));
    }
}

#[test]
fn clearing_a_wrapped_spinner_spares_the_log() {
    // As ora does on 80 columns.
    let frame = format!("- {}\x1b[1G\x1b[0K\x1b[1A\x1b[0K\x1b[1A\x1b[0K", "x".repeat(200));
    let log = format!("one\ntwo\n\x1b[?25l{}done\n", frame.repeat(5));
    assert_eq!(replay(&log).text(), "one\ntwo\ndone\n");
    assert_eq!(replay_at(Some(80), &log).text(), "one\ntwo\ndone\n");
}

#[test]
fn a_line_editor_stays_in_its_line() {
    let long = "x".repeat(100);
    let recalled = format!("one\n\x1b[?2004h$ {long}\x1b[A\r$ ls\x1b[K\r\n\x1b[?2004l");
    assert_eq!(replay(recalled).text(), "one\n$ ls\n");
    let typed = format!("\x1b[?2004h{long} \rmore\r\n\x1b[?2004l");
    assert_eq!(replay(typed).text(), format!("{long}more\n"));
}

#[test]
fn a_given_width_is_exact() {
    assert_eq!(replay_at(Some(4), "abcdef\rX").text(), "abcdXf");
    assert_eq!(replay_at(Some(4), "abcd\r\nef").text(), "abcd\nef");
    assert_eq!(replay_at(Some(4), "abc名\tx").text(), "abc名\tx");
    assert_eq!(replay_at(Some(4), "abcdef\r\x1b[2KX").text(), "abcd\nX");
    assert_eq!(replay_at(Some(4), "\x1b[?7labcdef\rX").text(), "Xbcdef");
}
